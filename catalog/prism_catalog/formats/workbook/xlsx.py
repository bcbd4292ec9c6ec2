"""Tables laid out as the sheets of a workbook, with its notes, drop-downs and help."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Sequence
from importlib.resources import files

import yaml
from openpyxl.utils import get_column_letter

from prism_catalog.formats.spreadsheet import Row, SheetLayout, xlsx_bytes
from prism_catalog.formats.workbook import layout
from prism_catalog.formats.workbook.codecs import TRUTH_VALUE
from prism_catalog.formats.workbook.tables import Column, Tables
from prism_catalog.read.document import MAX_ITEMS

_WIDE = ("Description", "Scale", "Items", "Cutoffs", "Note", "Citation", "URL", "OtherFields")


@functools.cache
def _texts() -> dict[str, dict[str, str]]:
    texts: dict[str, dict[str, str]] = yaml.safe_load(files(__package__).joinpath("help.yml").read_text("utf-8"))
    return texts


def workbook_bytes(tables: Tables) -> bytes:
    sheets = [_general(each) if title == "General" else _table(title, each) for title, each in tables.sheets.items()]
    return xlsx_bytes([*sheets, _help(tables.notices)])


def _table(title: str, columns: Sequence[Column]) -> tuple[SheetLayout, list[Row]]:
    header = tuple((each.heading, "required heading" if each.field.required else "heading") for each in columns)
    rows: list[Row] = [header, *zip(*(each.values for each in columns), strict=True)]
    letters = map(get_column_letter, range(1, len(columns) + 1))
    areas = (f"{letter}2:{letter}{MAX_ITEMS + 1}" for letter in letters)
    frozen_at = "B2" if title == "Items" else "A2"
    return SheetLayout(title, tuple(map(_width, columns)), frozen_at, _drop_downs(title, columns, areas)), rows


def _general(columns: Sequence[Column]) -> tuple[SheetLayout, list[Row]]:
    rows: list[Row] = [tuple((heading, "heading") for heading in ("Field", "Value", "Required", "Notes"))]
    previous = None
    for heading, known, values in columns:
        # A field with a row for each language is explained, and required, once.
        first, previous = known is not previous, known
        required = known.required and first
        name, note = (heading, "required" if required else "name"), _note(known) if first else ""
        rows.append((name, values[0], ("yes" if required else "", "required"), (note, "note")))
    cells = (f"B{number}" for number in range(2, len(rows) + 1))
    return SheetLayout("General", (26, 70, 11, 70), drop_downs=_drop_downs("General", columns, cells)), rows


@functools.cache
def _note(known: layout.Field) -> str:
    schema = layout.schema_of("General", known.path)
    note: str = _texts()["notes"].get(known.heading) or schema.get("description", "")
    choices = ", ".join(filter(None, schema.get("items", {}).get("enum", ())))
    return note.replace("`", "").removesuffix(" A field of ours.").replace("{choices}", choices)


def _help(notices: Sequence[str]) -> tuple[SheetLayout, list[Row]]:
    entries = [*_texts()["help"].items(), *(("In this file", notice) for notice in dict.fromkeys(notices))]
    header: Row = (("Topic", "heading"), ("Explanation", "heading"))
    return SheetLayout("Help", (22, 110)), [header, *(((topic, "name"), text) for topic, text in entries)]


def _width(column: Column) -> int:
    if column.field.heading.endswith(_WIDE):
        return 48
    return 28 if max(map(len, column.values), default=0) > 14 else max(16, len(column.heading) + 5)


def _drop_downs(title: str, columns: Sequence[Column], areas: Iterable[str]) -> tuple[tuple[tuple[str, ...], str], ...]:
    found = []
    for column, area in zip(columns, areas, strict=True):
        schema = layout.schema_of(title, column.field.path)
        listed = schema.get("enum") or schema.get("examples", ())
        if column.field.codec is TRUTH_VALUE:
            listed = ("yes", "no")
        elif column.field.path == "@kind":
            listed = layout.SCORE_KINDS
        if choices := tuple(filter(None, listed)):
            found.append((choices, area))
    return tuple(found)
