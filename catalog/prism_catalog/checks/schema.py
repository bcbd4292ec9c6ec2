"""Validation against our JSON Schemas, reported in plain words."""

from __future__ import annotations

import difflib
import functools
import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from jsonschema import Draft202012Validator, FormatChecker, ValidationError

from prism_catalog.checks.fault import Fault
from prism_catalog.model import spellings
from prism_catalog.model.finding import pointer_to
from prism_catalog.model.links import safe_url
from prism_catalog.model.spellings import fold
from prism_catalog.read.sidecar import BLOCKS, block_of, is_item
from prism_catalog.spec.schemas import working_schema

Path = tuple[str | int, ...]

_PROJECT_ONLY = ("SoftwarePlatform", "SoftwareVersion", "AdministrationMethod")
_TYPE_NAMES = {
    "string": "a text in quotes",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "array": "a list in square brackets",
    "object": "a block in curly brackets",
}
_FOUND = {str: "a text", bool: "true or false", int: "a number", float: "a number", list: "a list", dict: "a block"}
_FORMAT_ADVICE = {
    "date": "is no date, or can be read in two ways. Write it as year-month-day, such as 2026-02-28.",
    "web-address": "is no web or mail address, so it is not linked. Begin it with https:// or mailto:.",
    "license": "is no SPDX license ID. Use one such as CC-BY-4.0, or Proprietary, or Other.",
}
_FORMATS = FormatChecker(formats=())
for _name, _test in (("date", spellings.iso_date), ("web-address", safe_url), ("license", spellings.license_id)):
    _FORMATS.checks(_name)(functools.partial(lambda test, value: not isinstance(value, str) or test(value), _test))


def check_sidecar(data: dict[str, Any], profile: str) -> Iterator[Fault]:
    """The departures from a profile in tidied data."""
    items = {key: value for key, value in data.items() if is_item(key, value)}
    blocks = {key: value for key, value in data.items() if key in BLOCKS}
    yield from _faults(profile, blocks)
    yield from _top_level({key: value for key, value in data.items() if key not in items and key not in BLOCKS}, data)
    worded = data["Study"].get("WordingIncluded") is not False
    for key, item in items.items():
        for fault in _item_faults(json.dumps(_without_wording(item, worded))):
            yield Fault(fault.code, pointer_to(key) + fault.pointer, fault.message, fault.facts)
    technical = data.get("Technical")
    for name in _PROJECT_ONLY if profile == "official" and isinstance(technical, dict) else ():
        if name in (technical or {}):
            message = (
                f"“{name}” tells how one study gave the instrument, so it belongs in a project copy. "
                "Empty it here, or check this file with --profile project."
            )
            yield Fault("schema", pointer_to("Technical", name), message)


def check_recipe(data: dict[str, Any]) -> Iterator[Fault]:
    for fault in _faults("recipe", data):
        yield Fault(fault.code, fault.pointer, fault.message, in_recipe=True)


def _without_wording(item: dict[str, Any], worded: bool) -> dict[str, Any]:
    """Items that differ only in their wording get the same faults, so each shape is validated once."""

    def blank(text: Any) -> Any:
        plain = isinstance(text, str) or (isinstance(text, dict) and all(isinstance(t, str) for t in text.values()))
        return "" if plain else text

    shape = dict(item)
    if "Description" in item or not worded:
        shape["Description"] = blank(item.get("Description", ""))
    if isinstance(item.get("Levels"), dict):
        shape["Levels"] = {code: blank(label) for code, label in item["Levels"].items()}
    return shape


@functools.lru_cache(maxsize=2048)
def _item_faults(shape: str) -> tuple[Fault, ...]:
    return tuple(_faults("item", json.loads(shape)))


@functools.cache
def _validator(name: str) -> tuple[Draft202012Validator, dict[str, Any]]:
    schema = working_schema("official")["$defs"]["item"] if name == "item" else working_schema(name)
    return Draft202012Validator(schema, format_checker=_FORMATS), schema


def _faults(name: str, data: dict[str, Any]) -> Iterator[Fault]:
    validator, schema = _validator(name)
    seen = set()
    for error in validator.iter_errors(data):
        for fault in _explained(error, name):
            if (fault.pointer, fault.message) not in seen:
                seen.add((fault.pointer, fault.message))
                yield fault
    yield from _unknown_keys(data, schema, ())


def _suggestion(word: str, known: Iterable[str], closeness: float) -> str:
    folded = {fold(name): name for name in known if name}
    matches = difflib.get_close_matches(fold(word[:100]), folded, 1, closeness)
    return folded[matches[0]] if matches else ""


def _explained(error: ValidationError, schema_name: str) -> Iterator[Fault]:
    fault = functools.partial(Fault, "schema", pointer_to(*error.absolute_path))
    names = [part for part in error.absolute_path if isinstance(part, str)]
    field = f"“{names[-1]}”" if names else "This item" if schema_name == "item" else "The file"
    if "Levels" in names[:-1]:
        field = "A label in “Levels”"
    elif error.absolute_path and isinstance(error.absolute_path[-1], int):
        field = f"An entry of {field}"
    value, rule = error.instance, error.validator_value
    shown = f"“{value[:60]}”" if isinstance(value, str) else _FOUND.get(type(value), "empty")
    if error.validator == "required" and isinstance(rule, list) and isinstance(value, dict):
        why = ", which a project copy needs" if "allOf" in error.absolute_schema_path else ""
        for name in (name for name in rule if name not in value):
            yield fault(f"{field} has no “{name}”{why}. Add it.", gap=pointer_to(*error.absolute_path, name))
    elif error.validator == "enum" and isinstance(rule, list):
        allowed = [each for each in rule if each]
        guess = _suggestion(value, allowed, 0.7) if isinstance(value, str) else ""
        advice = f"Did you mean “{guess}”?" if guess else f"Use one of: {', '.join(allowed)}."
        yield fault(f"{field} is {shown}, which the format does not know. {advice}")
    elif error.validator == "type" and isinstance(error.schema, dict):
        types = [rule] if isinstance(rule, str) else rule if isinstance(rule, list) else []
        expected = " or ".join(_TYPE_NAMES[each] for each in types if each != "null")
        if error.schema.get("x-language-map"):
            expected = "a text in quotes, or one text per language"
        message = f"{field} must be {expected}, but is {_FOUND.get(type(value), 'empty')}. Correct it or take it out."
        yield fault(message, {"kind": "wrong-type"})
    elif error.validator == "format":
        yield fault(f"{field} {_FORMAT_ADVICE[str(rule)]}")
    elif error.validator in ("minimum", "maximum"):
        side = "below" if error.validator == "minimum" else "above"
        yield fault(f"{field} is {value}, and cannot be {side} {rule}. Correct it.")


def _unknown_keys(value: Any, schema: dict[str, Any], path: Path) -> Iterator[Fault]:
    if isinstance(value, list) and "items" in schema:
        for index, each in enumerate(value):
            yield from _unknown_keys(each, schema["items"], (*path, index))
    if not isinstance(value, dict) or schema.get("x-language-map"):
        return
    known = schema.get("properties", {})
    for key, each in value.items():
        part = known.get(key) or schema.get("additionalProperties")
        if isinstance(part, dict):
            if isinstance(each, dict | list):
                yield from _unknown_keys(each, part, (*path, key))
        elif known and (guess := _suggestion(key, (name for name in known if name not in value), 0.82)):
            yield _misspelt(key, guess, pointer_to(*path, key))
        elif known and not schema.get("x-open"):
            yield _unknown(key, pointer_to(*path, key))


def _misspelt(key: str, guess: str, pointer: str) -> Fault:
    if re.fullmatch(rf"{guess}_[a-zA-Z-]{{2,5}}", key):
        message = f"“{key}” is a workbook's spelling. In a sidecar, write “{guess}” with one text per language."
        return Fault("schema", pointer, message)
    return Fault("schema", pointer, f"“{key}” is no field of the format, so it has no effect. Did you mean “{guess}”?")


def _unknown(key: str, pointer: str) -> Fault:
    message = f"“{key}” is no field of the format. It is kept, but programs will not use it."
    return Fault("unknown-field", pointer, message)


def _top_level(others: dict[str, Any], data: dict[str, Any]) -> Iterator[Fault]:
    for key in others:
        pointer = pointer_to(key)
        if fold(key) == "administration":
            message = "The format has no “Administration” block. Move its fields into “Technical”."
            yield Fault("schema", pointer, message)
        elif guess := _suggestion(key, (name for name in BLOCKS if name not in data), 0.8):
            yield _misspelt(key, guess, pointer)
        elif home := block_of(key):
            yield Fault("schema", pointer, f"“{key}” has no effect at the top level. Move it into “{home}”.")
        elif key != "$schema":
            yield _unknown(key, pointer)
