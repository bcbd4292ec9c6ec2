"""An instrument as the template's tables of text.

A value gets a cell only if reading that cell gives the value back. All else goes into `OtherFields` as JSON.
"""

from __future__ import annotations

import functools
import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import msgspec

from prism_catalog.formats.json_text import compact_json
from prism_catalog.formats.prism.sidecar import dump, sidecar_data
from prism_catalog.formats.workbook import layout
from prism_catalog.formats.workbook.codecs import PAIRS, BadCell, Cells, Codec
from prism_catalog.formats.workbook.layout import MAX_CELL, OTHER_FIELDS, Field
from prism_catalog.formats.workbook.records import put
from prism_catalog.model.instrument import Instrument
from prism_catalog.model.spellings import is_language
from prism_catalog.model.text import UNTAGGED

_EXCEL_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)|(?<=x005F)_")
_OTHER = Field(OTHER_FIELDS, "@other", usual=False)


class Column(NamedTuple):
    heading: str
    field: Field
    values: list[str]


@dataclass
class Tables:
    """The columns of each sheet; those of `General` are written as rows. `notices` tell what no cell could hold."""

    sheets: dict[str, list[Column]] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)


def blank_tables(languages: Sequence[str]) -> Tables:
    general: dict[str, Any] = {}
    for path, value in layout.DEFAULTS.items():
        put(general, path, value)
    rows: dict[str, list[dict[str, Any]]] = {
        "Items": [],
        "General": [general],
        "Variants": [],
        "Sections": [],
        "Scores": [],
        "References": [],
    }
    return _tables(rows, languages)


def filled_tables(instrument: Instrument, languages: Sequence[str] = ()) -> Tables:
    """`languages` adds empty columns for further translations."""
    # Through JSON, since fields are taken out of the data as they find their cells.
    data = msgspec.json.decode(
        compact_json(sidecar_data(instrument) | ({"@recipe": dump(instrument.recipe)} if instrument.recipe else {}))
    )
    group = {"@group": instrument.id}
    items = [{"@id": entry.id, **group, **data.pop(entry.id)} for entry in instrument.entries]
    variants = [group | each for each in _take(data, "Study/VariantDefinitions") or ()]
    variants += [{**group, "@id": item["@id"], **each} for item in items for each in item.pop("VariantScales", ())]
    if instrument.study.wording_included is False:
        for item in items:
            if "AllowedValues" in item:
                item.setdefault("Levels", {str(code): "" for code in item["AllowedValues"]})
    rows = {
        "Items": items,
        "General": [data],
        "Variants": variants,
        "Sections": [group | each for each in _take(data, "Study/Sections")] if instrument.study.sections else [],
        "Scores": [group | each for each in _scores(data)],
        "References": [group | each for each in _take(data, "Study/References") or ()],
    }
    own = instrument.languages or instrument.i18n.languages or instrument.study.description.languages
    plain = any(item.description.get(UNTAGGED) for item in instrument.items)
    wanted = dict.fromkeys([*([UNTAGGED] if plain else filter(is_language, own)), *languages]) or ["en"]
    return _tables({name: each for name, each in rows.items() if each or name == "Items"}, list(wanted))


def _scores(data: dict[str, Any]) -> Iterator[dict[str, Any]]:
    for subscale in _take(data, "Scoring/Subscales") or ():
        yield {"@kind": "subscale", **subscale}
    steps = [({"@kind": "derived"}, step) for step in _take(data, "@recipe/Transforms/Derived") or ()]
    steps += [({"@kind": "recipe"}, step) for step in _take(data, "@recipe/Scores") or ()]
    for variant, listed in (_take(data, "@recipe/VersionedScores") or {}).items():
        steps += [({"@kind": "recipe", "@variant": variant}, step) for step in listed]
    for kind, step in steps:
        if "Interpretation" in step and "Cutoffs" not in step:
            step["Cutoffs"] = step.pop("Interpretation")
        yield kind | step


def _peek(data: Any, path: str) -> Any:
    for key in path.split("/"):
        data = data.get(key) if isinstance(data, dict) else None
    return data


def _take(data: dict[str, Any], path: str) -> Any:
    """Remove a value, and the blocks that are empty without it."""
    key, _, rest = path.partition("/")
    if not rest:
        return data.pop(key, None)
    value = _take(data[key], rest) if isinstance(data.get(key), dict) else None
    if value is not None and not data[key]:
        del data[key]
    return value


@functools.lru_cache(maxsize=4096)
def _exact_cells(codec: Codec, value_json: bytes) -> Cells | None:
    value = msgspec.json.decode(value_json)
    try:
        cells = codec.encode(value)
        back = codec.decode(cells)
    except (BadCell, TypeError, AttributeError, KeyError):
        return None
    tidy = all(cell == cell.strip() and len(cell) <= MAX_CELL // 2 for cell in cells.values())
    readable = all(map(is_language, filter(None, cells))) and not any(map(_EXCEL_ESCAPE.search, cells.values()))
    return cells if tidy and readable and back == value else None


def _tables(rows: dict[str, list[dict[str, Any]]], languages: Sequence[str]) -> Tables:
    tables = Tables()
    for name, records in rows.items():
        columns = tables.sheets[name] = []
        for known in layout.SHEETS[name]:
            key = known.path.partition("/")[0]
            cells = [_cells(record, known, name, tables.notices) if key in record else {} for record in records]
            if any(cells):
                columns += _columns(known, cells, languages)
            elif known.usual or known.worded:
                columns += _empty_columns(known, len(records), tuple(languages))
        pieces = [_pieces(record) for record in records]
        for index in range(max(map(len, pieces), default=0)):
            values = [each[index] if index < len(each) else "" for each in pieces]
            columns.append(Column(OTHER_FIELDS + (str(index + 1) if index else ""), _OTHER, values))
    return tables


def _cells(record: dict[str, Any], known: Field, sheet: str, notices: list[str]) -> Cells:
    value = _peek(record, known.path)
    if value is None:
        return {}
    cells = _exact_cells(known.codec, compact_json(value))
    if cells is None:
        notices.append(f"{sheet}: a cell cannot hold a value of {known.heading} exactly, so it is in {OTHER_FIELDS}.")
        return {}
    _take(record, known.path)
    return {tag: cell for tag, cell in cells.items() if cell}


def _columns(known: Field, cells: list[Cells], languages: Sequence[str]) -> Iterator[Column]:
    used = dict.fromkeys(tag for each in cells for tag in each)
    unlabelled = known.codec is PAIRS and known.worded and used.keys() == {UNTAGGED}
    if unlabelled and not any(re.search(r"=[^;]", each.get(UNTAGGED, "")) for each in cells):
        # Codes with no labels go into each language's column, ready to be filled in.
        cells, used = [dict.fromkeys(languages, each.get(UNTAGGED, "")) for each in cells], {}
    stays_plain = used.keys() == {UNTAGGED} and UNTAGGED not in languages
    tags = [*dict.fromkeys([*languages, *used])] if known.worded and not stays_plain else [*used]
    for tag in tags or ([UNTAGGED] if known.usual else []):
        yield Column(f"{known.heading}_{tag}" if tag else known.heading, known, [each.get(tag, "") for each in cells])


@functools.lru_cache(maxsize=4096)
def _empty_columns(known: Field, rows: int, languages: tuple[str, ...]) -> tuple[Column, ...]:
    """Most of a workbook's fields are empty, and look the same for every instrument."""
    return tuple(_columns(known, [{}] * rows, languages))


def _pieces(rest: dict[str, Any]) -> list[str]:
    """What is left of a row, as JSON in pieces that each fit a cell."""
    if not rest:
        return []
    text = _EXCEL_ESCAPE.sub(r"\\u005f", json.dumps(rest, ensure_ascii=False))
    if len(text) <= MAX_CELL // 2:
        return [text]
    # The importer trims each cell, so no piece may begin or end with a space.
    text = json.dumps(rest, separators=(",", ":")).replace(" ", "\\u0020").replace("_", "\\u005f")
    return [text[start : start + MAX_CELL] for start in range(0, len(text), MAX_CELL)]
