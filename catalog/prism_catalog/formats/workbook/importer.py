"""Merge a workbook's sheets into validated sidecars, one per group."""

from __future__ import annotations

import copy
import dataclasses
import datetime
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from prism_catalog.checks.fault import Fault
from prism_catalog.checks.run import check_content
from prism_catalog.formats.json_text import json_bytes
from prism_catalog.formats.workbook import layout
from prism_catalog.formats.workbook.records import (
    Record,
    Report,
    at_cell,
    fill,
    general_record,
    header_row,
    put,
    table_records,
)
from prism_catalog.model.finding import Finding, UnusableFile, pointer_to
from prism_catalog.model.instrument import Instrument
from prism_catalog.model.spellings import fold
from prism_catalog.read.document import Document
from prism_catalog.read.files import id_from_name
from prism_catalog.read.sheets import Sheet, read_sheets
from prism_catalog.read.sidecar import BLOCKS

_RECIPE = "@recipe"
# A workbook with several groups can give each its own name, rights and so on in columns of `Items`.
_ITEM_COLUMNS = (*layout.ITEMS, *(each._replace(required=False) for each in layout.GENERAL))


@dataclass
class _Draft:
    """One group's sidecar, with its recipe under `@recipe`, and the cell behind each pointer."""

    id: str
    data: dict[str, Any] = field(default_factory=dict)
    items: dict[str, dict[str, Any]] = field(default_factory=dict)
    cells: dict[str, str] = field(default_factory=dict)

    def note(self, pointer: str, record: Record) -> None:
        for path, cell in (*record.cells.items(), *record.places.items()):
            self.cells.setdefault(f"{pointer}/{path}".rstrip("/"), cell)

    def append(self, parent: dict[str, Any], at: str, keys: tuple[str, ...], record: Record) -> None:
        for key in keys[:-1]:
            if not isinstance(parent.get(key), dict):
                parent[key] = {}
            parent = parent[key]
        if not isinstance(parent.get(keys[-1]), list):
            parent[keys[-1]] = []
        self.note(at + pointer_to(*keys, len(parent[keys[-1]])), record)
        parent[keys[-1]].append(_without_markers(record.data))

    def cell_of(self, pointer: str) -> str:
        while pointer and pointer not in self.cells:
            pointer = pointer.rpartition("/")[0]
        return self.cells.get(pointer, "")


def import_workbook(path: Path, file: str) -> tuple[list[Instrument], list[Finding]]:
    """A workbook's instruments and findings. With any error there are no instruments."""
    report = Report(file)
    try:
        drafts = _drafts(read_sheets(path, file), report)
    except UnusableFile as error:
        return [], [error.finding]
    instruments = [each for draft in drafts if (each := _validated(draft, report))]
    failed = any(found.severity == "error" for found in report.findings)
    return [] if failed else instruments, list(dict.fromkeys(report.findings))


def _without_markers(data: dict[str, Any]) -> dict[str, Any]:
    markers = ("@id", "@group", "@kind", "@variant", "@variants")
    return copy.deepcopy({key: value for key, value in data.items() if key not in markers})


def _drafts(sheets: list[Sheet], report: Report) -> list[_Draft]:
    named = {fold(sheet.name): sheet for sheet in sheets}
    known = (*map(fold, layout.SHEETS), "help")
    others = [sheet for name, sheet in named.items() if name not in known and sheet.rows]
    items = named.get("items") or next((sheet for sheet in others if header_row(sheet, layout.ITEMS)), None)
    for sheet in others:
        if sheet is not items:
            report.add(sheet.address(1, 1), "This sheet is not part of the template and is not imported.", "warning")
    drafts = _items(table_records(items, _ITEM_COLUMNS, report), report) if items else {}
    if not drafts:
        message = "There are no items. List them on a sheet “Items”, one to a row, under a heading “ItemID”."
        report.add(items.address(1, 1) if items else "", message)
        return []
    _general(named.get("general") or Sheet("General"), drafts, report)
    for name, add in {"Variants": _variant, "Sections": _section, "Scores": _score, "References": _reference}.items():
        for record in table_records(named[fold(name)], layout.SHEETS[name], report) if fold(name) in named else ():
            for draft in _owners(record, drafts, report):
                add(draft, record, report)
    return list(drafts.values())


def _items(records: list[Record], report: Report) -> dict[str, _Draft]:
    drafts: dict[str, _Draft] = {}
    groups = {str(record.data["@group"]) for record in records if "@group" in record.data} - {"skip"}
    for record in records:
        item_id, group = str(record.data.get("@id", "")), str(record.data.get("@group", ""))
        if group.lower() == "skip":
            continue
        if not item_id or item_id in BLOCKS:
            report.add(record.cells[""], "This row has no usable ItemID. Give it one, or set its Group to skip.")
            continue
        letters = re.match(r"[^\W\d_]*", item_id)
        group = group or (next(iter(groups)) if len(groups) == 1 else letters[0] if letters else "") or "survey"
        draft = drafts.setdefault(name := id_from_name(f"survey-{group}.json"), _Draft(name))
        if item_id in draft.items:
            first = draft.cells[pointer_to(item_id)]
            report.add(record.cells["@id"], f"The ID {item_id} stands in {first} too. Give each item its own.")
            continue
        data = _without_markers(record.data)
        general = {path: cell for path, cell in record.cells.items() if path.partition("/")[0] in (*BLOCKS, _RECIPE)}
        fill(draft.data, {key: data.pop(key) for key in {path.partition("/")[0] for path in general} if key in data})
        draft.note("", Record(cells=general))
        draft.items[item_id] = data if "AliasOf" in data else {"Description": ""} | data
        draft.note(pointer_to(item_id), record)
    return drafts


def _general(sheet: Sheet, drafts: dict[str, _Draft], report: Report) -> None:
    record = general_record(sheet, layout.GENERAL, report)
    for path, value in layout.DEFAULTS.items():
        if path not in record.places:
            default: dict[str, Any] = {}
            put(default, path, value)
            fill(record.data, default)
    if len(drafts) > 1 and "Study/OriginalName" in record.cells:
        message = (
            f"The workbook has {len(drafts)} groups ({', '.join(drafts)}), and General describes them all alike. "
            "If they are one instrument, give all items one Group; otherwise add columns such as OriginalName to Items."
        )
        report.add(record.cells["Study/OriginalName"], message, "warning")
    for draft in drafts.values():
        fill(draft.data, copy.deepcopy(record.data))
        draft.note("", record)


def _owners(record: Record, drafts: dict[str, _Draft], report: Report) -> list[_Draft]:
    group, item_id = record.data.get("@group"), record.data.get("@id")
    owners = [each for name, each in drafts.items() if not group or name == id_from_name(f"survey-{group}.json")]
    owners = [each for each in owners if not item_id or item_id in each.items]
    if not owners and str(group).lower() != "skip":
        what = f"item {item_id}" if item_id else f"group “{group}”"
        report.add(record.cells[""], f"The sheet Items has no {what}. Correct this row, or delete it.")
    return owners


def _variant(draft: _Draft, record: Record, report: Report) -> None:
    names = [
        *filter(None, re.split(r"\s*;\s*", str(record.data.get("VariantID", "")))),
        *record.data.get("@variants", ()),
    ]
    if not names:
        report.add(record.cells[""], "This row has no VariantID. Give it one.")
    for name in dict.fromkeys(map(str, names)):
        row = dataclasses.replace(record, data=record.data | {"VariantID": name})
        if item_id := record.data.get("@id"):
            draft.append(draft.items[item_id], pointer_to(item_id), ("VariantScales",), row)
        else:
            draft.append(draft.data, "", ("Study", "VariantDefinitions"), row)


def _score(draft: _Draft, record: Record, report: Report) -> None:
    data, variant = dict(record.data), record.data.get("@variant")
    only_in_recipes = data.keys() & {"Formula", "Missing", "MinValid", "@variant"}
    kind = str(data.get("@kind") or ("recipe" if only_in_recipes else "subscale")).lower()
    if kind not in layout.SCORE_KINDS:
        report.add(record.cells.get("@kind", record.cells[""]), f"Choose one of: {', '.join(layout.SCORE_KINDS)}.")
    elif kind == "subscale":
        draft.append(draft.data, "", ("Scoring", "Subscales"), record)
    else:
        if "Cutoffs" in data and "Interpretation" not in data:
            data["Interpretation"] = data.pop("Cutoffs")
        keys = (
            ("Transforms", "Derived") if kind == "derived" else ("VersionedScores", variant) if variant else ("Scores",)
        )
        draft.append(draft.data, "", (_RECIPE, *keys), dataclasses.replace(record, data=data))


def _section(draft: _Draft, record: Record, report: Report) -> None:
    draft.append(draft.data, "", ("Study", "Sections"), record)


def _reference(draft: _Draft, record: Record, report: Report) -> None:
    draft.append(draft.data, "", ("Study", "References"), record)


def _finish(draft: _Draft) -> None:
    study, metadata = draft.data.setdefault("Study", {}), draft.data.get("Metadata")
    if isinstance(metadata, dict) and metadata.get("CreationDate") == layout.TODAY:
        metadata["CreationDate"] = datetime.date.today().isoformat()
    if not isinstance(study, dict) or study.get("WordingIncluded") is not False:
        return
    # A record's workbook offers `0=;1=;2=` to write the labels into. Left like that, it adds nothing.
    for item in draft.items.values():
        if item.get("Levels") == {str(code): "" for code in item.get("AllowedValues") or ()}:
            del item["Levels"]
    if any(item.get("Description") for item in draft.items.values()):
        del study["WordingIncluded"]


def _at_value(fault: Fault, document: Document) -> Finding:
    """Also where the value is absent, so that the finding can name its empty cell."""
    return dataclasses.replace(fault.located(document), pointer=fault.gap or fault.pointer)


def _validated(draft: _Draft, report: Report) -> Instrument | None:
    _finish(draft)
    recipe = draft.data.pop(_RECIPE, None)
    if isinstance(recipe, dict) and "Survey" not in recipe:
        name = f"survey-{draft.id}.json"
        fill(recipe, {"RecipeVersion": "1.0", "Kind": "survey", "Survey": {"Name": draft.id, "Reference": name}})
    recipe_file = (json_bytes(recipe), _RECIPE) if recipe else None
    checked = check_content(json_bytes(draft.data | draft.items), "", draft.id, recipe_file, locate=_at_value)
    for found in checked.findings:
        cell = draft.cell_of(f"/{_RECIPE}{found.pointer}" if found.file == _RECIPE else found.pointer)
        # A workbook may well describe one study's administration; `validate` tells where it is then put.
        if not (found.pointer.startswith("/Technical/") and "project copy" in found.message):
            report.findings.append(at_cell(found, report.file, cell))
    return checked.instrument
