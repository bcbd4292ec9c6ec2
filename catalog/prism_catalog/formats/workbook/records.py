"""Sheets as records: each row's cells, found by their headings and decoded to JSON."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from prism_catalog.formats.workbook.codecs import ALLOWED, EXTENT, BadCell
from prism_catalog.formats.workbook.layout import OTHER_FIELDS, Field
from prism_catalog.model.finding import Finding, Severity
from prism_catalog.model.spellings import fold, is_language, language_tag
from prism_catalog.model.text import UNTAGGED
from prism_catalog.read.sheets import Sheet
from prism_catalog.spec.codes import finding

_OTHER = Field(OTHER_FIELDS, "@other")


class Heading(NamedTuple):
    field: Field
    #: The language; for `OtherFields`, the number of the piece.
    part: str


#: A cell's heading, row and column.
_Place = tuple[Heading, int, int]


@dataclass
class Record:
    """A row's values, and the cell that each came from by its path. The empty path is the row itself.

    `places` has the cell of each path that has one, filled or not.
    """

    data: dict[str, Any] = field(default_factory=dict)
    cells: dict[str, str] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)


@dataclass
class Report:
    file: str
    findings: list[Finding] = field(default_factory=list)

    def add(self, cell: str, message: str, severity: Severity = "error") -> None:
        self.findings.append(at_cell(finding("workbook", self.file, message, severity=severity), self.file, cell))


def at_cell(found: Finding, file: str, cell: str) -> Finding:
    """A finding moved to a cell such as `Items!C4`, which becomes its pointer and opens its message."""
    row = re.search(r"![A-Z]+(\d+)$", cell)
    message = f"{cell}: {found.message}" if cell else found.message
    return Finding(file, cell, int(row[1]) if row else None, found.code, found.severity, message)


def recognise(heading: str, fields: Sequence[Field]) -> Heading | None:
    """The field and language in a heading such as `Description_de`, `description DE` or `Scale [pt-BR]`."""
    heading = heading.strip(" *:")
    if match := re.fullmatch(rf"{OTHER_FIELDS.lower()}(\d*)", fold(heading)):
        return Heading(_OTHER, match[1])
    names = {fold(name): each for each in reversed(fields) for name in (each.heading, *each.other_names)}
    if fold(heading) in names:
        return Heading(names[fold(heading)], UNTAGGED)
    for split in re.finditer(r"[\s_\-\[(]+", heading[:80]):
        known, tag = names.get(fold(heading[: split.start()])), language_tag(heading[split.end() :].rstrip("])"))
        if known and known.codec.per_language and tag and is_language(tag):
            return Heading(known, tag)
    return None


def header_row(sheet: Sheet, fields: Sequence[Field]) -> int | None:
    """The row, near the top, with the most known headings, among them the first required one."""
    key = next(each for each in fields if each.required)
    counts = {}
    for number in sorted(sheet.rows)[:30]:
        known = [heading.field for text in sheet.rows[number].values() if (heading := recognise(text, fields))]
        if key in known:
            counts[number] = len(known)
    return max(counts, key=lambda number: counts[number], default=None)


def table_records(sheet: Sheet, fields: Sequence[Field], report: Report) -> list[Record]:
    top = header_row(sheet, fields)
    if top is None:
        if len(sheet.rows) > 1:
            key = next(each for each in fields if each.required).heading
            report.add(sheet.address(min(sheet.rows), 1), f"The sheet has no column “{key}”. Add that heading.")
        return []
    body = {number: cells for number, cells in sorted(sheet.rows.items()) if number > top}
    columns = sorted({column for cells in body.values() for column in cells})
    titled = [(column, sheet.rows[top].get(column, ""), sheet.address(top, column)) for column in columns]
    headings = _headings(titled, fields, report)
    known = {column: heading for column, title in sheet.rows[top].items() if (heading := recognise(title, fields))}
    return [
        _record(
            sheet,
            [(headings[column], number, column) for column in cells if column in headings],
            [(heading, number, column) for column, heading in known.items()],
            report,
        )
        for number, cells in body.items()
        if headings.keys() & cells.keys() and cells != sheet.rows[top]
    ]


def general_record(sheet: Sheet, fields: Sequence[Field], report: Report) -> Record:
    """The `Field` and `Value` rows as one record."""
    top, names, values = 0, 1, 2
    for number in sorted(sheet.rows)[:30]:
        titles = {fold(text): column for column, text in sheet.rows[number].items()}
        if "value" in titles and titles.keys() & {"field", "key"}:
            top, names, values = number, titles.get("field") or titles["key"], titles["value"]
            break
    rows = {number: cells for number, cells in sorted(sheet.rows.items()) if number > top}
    known = [(each, number, values) for number in rows if (each := recognise(rows[number].get(names, ""), fields))]
    filled = [
        (number, cells.get(names, ""), sheet.address(number, names))
        for number, cells in rows.items()
        if values in cells and not cells.get(names, "").startswith("#")
    ]
    places = [(heading, number, values) for number, heading in _headings(filled, fields, report).items()]
    record = _record(sheet, places, known, report)
    record.cells[""] = sheet.address(top or 1, names)
    return record


def _headings(titled: Iterable[tuple[int, str, str]], fields: Sequence[Field], report: Report) -> dict[int, Heading]:
    found: dict[int, Heading] = {}
    for position, title, cell in titled:
        heading = recognise(title, fields)
        if heading is None:
            # A near-miss of Access or TermsRepublish would otherwise publish restricted wording.
            serious = bool(re.fullmatch(r"ac{1,3}e?s{1,3}(?:class|level|type)?|.*repub.*", fold(title)))
            message = f"“{title[:40]}” is no heading of the template, so what it holds is not imported. See Help."
            report.add(cell, message, "error" if serious else "warning")
        elif heading in found.values():
            report.add(cell, f"“{title}” means the same as an earlier heading. Delete one of the two.")
        else:
            found[position] = heading
    return found


def _by_path(sheet: Sheet, places: Sequence[_Place]) -> dict[str, str]:
    cells: dict[str, str] = {}
    for (known, part), row, column in places:
        cell = cells[f"{known.path}/{part}"] = sheet.address(row, column)
        cells.setdefault(known.path, cell)
    return cells


def _record(sheet: Sheet, filled: Sequence[_Place], places: Sequence[_Place], report: Report) -> Record:
    own = {"": sheet.address(*filled[0][1:])} if filled else {}
    record = Record({}, own | _by_path(sheet, filled), _by_path(sheet, places))
    grouped: dict[Field, dict[str, str]] = {}
    for (known, part), row, column in filled:
        if (row, column) in sheet.faults:
            report.add(sheet.address(row, column), sheet.faults[row, column])
        else:
            grouped.setdefault(known, {})[part] = _cell_text(sheet, known, row, column, report)
    for known, cells in grouped.items():
        try:
            if known is _OTHER:
                continue
            put(record.data, known.path, known.codec.decode(_without_rival(known, cells, record, report)))
        except BadCell as error:
            report.add(record.cells.get(f"{known.path}/{error.language}", record.cells[known.path]), str(error))
    if _OTHER in grouped:
        fill(record.data, _other_fields(grouped[_OTHER], record.cells[_OTHER.path], report))
    return record


def _cell_text(sheet: Sheet, known: Field, row: int, column: int, report: Report) -> str:
    text, cell, date = sheet.rows[row][column], sheet.address(row, column), sheet.dates.get((row, column))
    if (row, column) in sheet.doubts:
        report.add(cell, sheet.doubts[row, column], "warning")
    if date and not known.path.endswith("Date"):
        if known.codec in (ALLOWED, EXTENT):
            text = f"{min(date.day, date.month)}-{max(date.day, date.month)}"
        elif known.path.endswith("Year"):
            text = str(date.year)
        report.add(
            cell, f"Excel made a date of this cell; it is read as “{text}”. Check that, and set it to Text.", "warning"
        )
    return text


def _without_rival(known: Field, cells: dict[str, str], record: Record, report: Report) -> dict[str, str]:
    """A text is either plain or per language. Where a workbook has both, one gives way."""
    plain = cells.get(UNTAGGED)
    if plain is None or len(cells) == 1 or known.path in ("Levels", "Study/Keywords") or "Cutoffs" in known.path:
        return cells
    if known.path == "Study/Version":  # The plain one names the default variant.
        return {UNTAGGED: plain}
    if plain not in (text for tag, text in cells.items() if tag):
        message = (
            f"“{known.heading}” is also given per language, so this text is not imported. Move it to its language."
        )
        report.add(record.cells[f"{known.path}/"], message, "warning")
    return cells


def _other_fields(pieces: dict[str, str], cell: str, report: Report) -> dict[str, Any]:
    try:
        data = json.loads("".join(pieces[number] for number in sorted(pieces, key=lambda each: int(each or 1))))
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict):
        report.add(cell, f"“{OTHER_FIELDS}” is no longer valid JSON. Undo the change, or empty the cell.")
        return {}
    return data


def put(data: dict[str, Any], path: str, value: Any) -> None:
    *parents, last = path.split("/")
    for key in parents:
        if not isinstance(data.get(key), dict):
            data[key] = {}
        data = data[key]
    data[last] = value


def fill(data: dict[str, Any], others: dict[str, Any]) -> None:
    """Add what `data` lacks, at any depth."""
    for key, value in others.items():
        if isinstance(data.setdefault(key, value), dict) and isinstance(value, dict) and data[key] is not value:
            fill(data[key], value)
