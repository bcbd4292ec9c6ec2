"""A sidecar or recipe document as the model."""

from __future__ import annotations

import difflib
import functools
import json
from typing import Any

from prism_catalog.model.fields import keyed_fields
from prism_catalog.model.finding import pointer_to
from prism_catalog.model.instrument import Instrument
from prism_catalog.model.item import Item, Scale
from prism_catalog.model.recipe import Recipe
from prism_catalog.model.rights import Rights
from prism_catalog.model.spellings import fold, is_language
from prism_catalog.read.document import MAX_ITEMS, Document, refuse
from prism_catalog.read.load import load, take
from prism_catalog.read.tidy import is_empty, tidy
from prism_catalog.spec.schemas import working_schema

BLOCKS = ("Technical", "I18n", "Study", "Scoring", "Normative", "Metadata")
_FOLDED_BLOCKS = {fold(name): name for name in BLOCKS}
_ITEM_KEYS = {"description", "levels", "aliasof"}
_SCALE_KEYS = {field.key for field in keyed_fields(Scale)} - {"VariantID"}

#: By its spelling, a scale and the keys that it left unread.
_Scales = dict[str, tuple[Scale, dict[str, Any]]]


def is_item(key: str, value: Any) -> bool:
    """Whether a top-level entry is an item, and not a block, a misspelt block or a plain value."""
    if key in BLOCKS or not key or not isinstance(value, dict):
        return False
    if "Description" in value and key != "Administration":
        return True
    if _is_misplaced(key, value):
        return False
    looks_like_block = difflib.get_close_matches(fold(key), [*_FOLDED_BLOCKS, "administration"], 1, 0.8)
    return not looks_like_block or (key != "Administration" and any(fold(name) in _ITEM_KEYS for name in value))


def _is_misplaced(key: str, value: dict[str, Any]) -> bool:
    """Whether it is a block's field, such as `Terms`, both by its name and by what it holds."""
    schema = working_schema("official")
    block = block_of(key)
    if not block or not value.keys().isdisjoint(schema["$defs"]["item"]["properties"]):
        return False
    own = schema["properties"][block]["properties"][key]
    return any(name in own.get("properties", ()) or (own.get("x-language-map") and is_language(name)) for name in value)


def block_of(field: str) -> str:
    """The block that has a field of this name, if any."""
    blocks = working_schema("official")["properties"]
    return next((name for name in reversed(BLOCKS) if field in blocks[name]["properties"]), "")


def tidy_sidecar(document: Document) -> dict[str, Any]:
    """The document's data in the schema's spelling. Raises UnusableFile if it cannot be an instrument."""
    data, schema = document.data, working_schema("official")
    count = sum(isinstance(value, dict) for key, value in data.items() if key not in BLOCKS)
    if count > MAX_ITEMS:
        refuse(document.file, "too-large", f"The file has {count:,} items and the limit is {MAX_ITEMS:,}. Split it.")
    result: dict[str, Any] = {}
    for key, value in data.items():
        name = key if is_item(key, value) and fold(key) != "study" else _FOLDED_BLOCKS.get(fold(key), key)
        if name != key and (name in data or name in result):
            name = key
        elif name != key:
            document.renamed[pointer_to(name)] = key
        if is_item(name, value):
            item = _older_item(name, value, document)
            result[name] = tidy(item, schema["$defs"]["item"], document.renamed, (name,)) or {}
        elif name in BLOCKS:
            block = tidy(value, schema["properties"][name], document.renamed, (name,))
            if block is not None or isinstance(value, dict):
                result[name] = {} if block is None else block
        elif not is_empty(value):
            result[name] = value
    if not isinstance(result.get("Study"), dict):
        pointer, line = document.locate("/Study")
        message = (
            "The file has no “Study” block in curly brackets, so its name and its rights are unknown. "
            'Add "Study": {"OriginalName": "…"}, or check how the word is spelt.'
        )
        refuse(document.file, "schema", message, line, pointer)
    return result


def _older_item(name: str, item: dict[str, Any], document: Document) -> dict[str, Any]:
    """Older libraries mark a reversed item with `"Scoring": "reverse"`."""
    marker = item.get("Scoring")
    if not isinstance(marker, str) or fold(marker) not in ("reverse", "reversed", "inverted"):
        return item
    document.renamed[pointer_to(name, "Reversed")] = "Scoring"
    return {key: value for key, value in item.items() if key != "Scoring"} | {"Reversed": True}


def load_instrument(data: dict[str, Any], instrument_id: str, recipe: Recipe | None = None) -> Instrument:
    """The instrument in data that `tidy_sidecar` returned."""
    rest = {key: value for key, value in data.items() if not is_item(key, value)}
    study = rest["Study"] = dict(data["Study"])
    rights = Rights(**take(Rights, study), doubtful=_rights_in_doubt(data))
    scales: _Scales = {}
    entries = tuple(_item(key, value, scales) for key, value in data.items() if key not in rest)
    blocks = take(Instrument, rest)
    return Instrument(id=instrument_id, rights=rights, entries=entries, recipe=recipe, extra=rest, **blocks)


def _item(item_id: str, data: dict[str, Any], scales: _Scales) -> Item:
    """Items that spell their scale alike share one, so that what it works out of itself is worked out once."""
    stated = {key: value for key, value in data.items() if key in _SCALE_KEYS}
    if (spelling := repr(stated)) not in scales:
        scales[spelling] = Scale(**take(Scale, stated)), stated
    scale, unread = scales[spelling]
    rest = {key: data[key] for key in data if key in unread or (key not in _SCALE_KEYS and key != "VariantID")}
    values = take(Item, rest)
    if "VariantID" in data:
        rest["VariantID"] = data["VariantID"]
    return Item(id=item_id, scale=scale, extra=rest, **values)


def _rights_in_doubt(data: dict[str, Any]) -> bool:
    """Whether a restriction may hide in a value of the wrong type, under a misspelt key or in another block."""
    study = data["Study"]
    if not isinstance(study.get("Access", ""), str) or _ban_astray(data):
        return True
    stated = "Access" in study
    license_id = study.get("LicenseID", "")
    if not stated and (not isinstance(license_id, str) or _resembles(license_id, "proprietary")):
        return bool(license_id != "Proprietary")
    blocks = [value for key, value in data.items() if isinstance(value, dict) and "Description" not in value]
    for block in (data, study, *blocks):
        for key, value in block.items():
            if key[:1] not in "AaLl" or (block is study and key in ("Access", "LicenseID")):
                continue
            if block is data and is_item(key, value):
                continue
            if _may_restrict(key, value) or (not stated and _says_proprietary(key, value)):
                return True
    return False


def _ban_astray(data: dict[str, Any]) -> bool:
    """Whether an answer on republishing, other than yes, stands anywhere but as a word in `Study.Terms.Republish`."""
    terms = data["Study"].get("Terms")
    blocks = [data, *(data[name] for name in BLOCKS if isinstance(data.get(name), dict))]
    blocks += [value for block in blocks for key, value in block.items() if key[:1] in "Tt" and isinstance(value, dict)]
    return any(
        fold(json.dumps(value)).strip('"') not in ("yes", "true", "unknown")
        for block in blocks
        for key, value in block.items()
        if fold(key).startswith("repub") and not (block is data and is_item(key, value))
        if not (block is terms and key == "Republish" and isinstance(value, str))
    )


def _may_restrict(key: str, value: Any) -> bool:
    said = fold(json.dumps(value)).strip('"')
    if _resembles(key, "access"):
        return said not in ("public", "unknown") and not said[:1].isdigit()
    return fold(key).startswith("access") and any(word in said for word in ("licensed", "permission", "restricted"))


@functools.lru_cache(maxsize=256)
def _resembles(word: str, known: str) -> bool:
    matcher = difflib.SequenceMatcher(None, fold(word[:100]), known)
    return matcher.real_quick_ratio() >= 0.8 and matcher.ratio() >= 0.8


def _says_proprietary(key: str, value: Any) -> bool:
    return key != "License" and _resembles(key, "licenseid") and "proprietary" in json.dumps(value).lower()


def tidy_recipe(document: Document) -> dict[str, Any]:
    return tidy(document.data, working_schema("recipe"), document.renamed) or {}


def load_recipe(data: dict[str, Any]) -> Recipe:
    """The recipe in data that `tidy_recipe` returned."""
    return load(Recipe, data)
