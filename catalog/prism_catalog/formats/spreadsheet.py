"""Rows to the bytes of an .xlsx file. Every cell is text, and the same rows always give the same bytes.

openpyxl takes about 20 ms for a workbook, more than the rest of an instrument's pages and downloads together.
Most instruments have the same layout, so it writes a frame once for each layout (sheets, styles, widths, frozen
headers and drop-downs), and the rows are filled in here.
"""

from __future__ import annotations

import datetime
import functools
import html
import io
import re
import zipfile
from collections.abc import Sequence
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.writer.excel import ExcelWriter

#: Each cell's text, with the name of its style unless that is `text`.
Row = tuple[str | tuple[str, str], ...]

_SHEET = "xl/worksheets/sheet{}.xml"
_FILLED_IN = re.compile(rb'<dimension ref="[^"]*"|<sheetData\s*/>|<sheetData>\s*</sheetData>')
_TEXT = {"number_format": "@", "alignment": Alignment(wrap_text=True, vertical="top")}
_font = functools.partial(Font, name="Calibri", size=11)
_STYLES: dict[str, dict[str, Any]] = {
    "text": {},
    # The quote prefix keeps `-1=never` a text even when someone edits the cell.
    "quoted": {"quotePrefix": True},
    "heading": {"font": _font(bold=True, color="FFFFFFFF"), "fill": PatternFill("solid", "FF1F3A5F")},
    "required heading": {"font": _font(bold=True, color="FFFFFFFF"), "fill": PatternFill("solid", "FFC00000")},
    "name": {"font": _font(bold=True)},
    "required": {"font": _font(bold=True, color="FFC00000"), "fill": PatternFill("solid", "FFFFC7CE")},
    "note": {"font": _font(color="FF595959")},
}


class SheetLayout(NamedTuple):
    """Each drop-down is its choices and the cells that offer them."""

    title: str
    widths: tuple[int, ...]
    frozen_at: str = "A2"
    drop_downs: tuple[tuple[tuple[str, ...], str], ...] = ()


class _Frame(NamedTuple):
    """`archive` has all but the sheets. Each of those is in `around`, cut where its extent and its rows go."""

    archive: bytes
    around: list[list[bytes]]
    styles: tuple[tuple[str, int], ...]


def xlsx_bytes(sheets: Sequence[tuple[SheetLayout, Sequence[Row]]]) -> bytes:
    frame = _frame_for(tuple(sheet for sheet, _ in sheets))
    parts = {}
    for number, ((sheet, rows), (start, middle, end)) in enumerate(zip(sheets, frame.around, strict=True), 1):
        extent = f'<dimension ref="A1:{get_column_letter(len(sheet.widths))}{len(rows)}"'
        cells = "".join([_row_xml(index, row, sheet.widths, frame.styles) for index, row in enumerate(rows, 1)])
        parts[_SHEET.format(number)] = (
            start + extent.encode() + middle + f"<sheetData>{cells}</sheetData>".encode() + end
        )
    return _added_to(frame.archive, parts)


def _added_to(archive: bytes, parts: dict[str, bytes]) -> bytes:
    output = io.BytesIO(archive)
    with zipfile.ZipFile(output, "a") as opened:
        for name, content in parts.items():
            member = zipfile.ZipInfo(name, (2000, 1, 1, 0, 0, 0))
            member.create_system = 0
            opened.writestr(member, content, zipfile.ZIP_DEFLATED, 2)
    return output.getvalue()


@functools.lru_cache(maxsize=1024)
def _row_xml(number: int, row: Row, widths: tuple[int, ...], styles: tuple[tuple[str, int], ...]) -> str:
    numbers, cells, lines = dict(styles), [], 1
    for column, (cell, width) in enumerate(zip(row, widths, strict=True), 1):
        text, style = (cell, "text") if isinstance(cell, str) else cell
        if text:
            style = "quoted" if style == "text" and text[0] in "=+-@" else style
            place, content = f'r="{get_column_letter(column)}{number}" s="{numbers[style]}"', html.escape(text, False)
            cells.append(f'<c {place} t="inlineStr"><is><t xml:space="preserve">{content}</t></is></c>')
            if len(text) >= width or "\n" in text:
                lines = max(lines, sum(1 + len(line) // width for line in text.split("\n")))
    # LibreOffice does not fit a row to its wrapped text on opening, so the height is estimated.
    return f'<row r="{number}" ht="{min(409, 3 + 15 * lines)}" customHeight="{int(lines > 1)}">{"".join(cells)}</row>'


@functools.lru_cache(maxsize=256)
def _frame_for(layouts: tuple[SheetLayout, ...]) -> _Frame:
    workbook = Workbook()
    scratch = workbook.worksheets[0]
    styles = {}
    for name, attributes in _STYLES.items():
        cell = Cell(scratch, row=1, column=1)
        for attribute, value in (_TEXT | attributes).items():
            setattr(cell, attribute, value)
        styles[name] = cell.style_id
    workbook.remove(scratch)
    workbook.properties.creator = "prism-catalog"
    workbook.properties.created = workbook.properties.modified = datetime.datetime(2000, 1, 1)
    for layout in layouts:
        _add_sheet(workbook, layout)
    output = io.BytesIO()
    # Not `workbook.save`, which would record the time.
    ExcelWriter(workbook, zipfile.ZipFile(output, "w")).save()
    with zipfile.ZipFile(output) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    around = [_FILLED_IN.split(parts.pop(_SHEET.format(number))) for number in range(1, len(layouts) + 1)]
    return _Frame(_added_to(b"", parts), around, tuple(styles.items()))


def _add_sheet(workbook: Workbook, layout: SheetLayout) -> None:
    sheet = workbook.create_sheet(layout.title)
    for index, width in enumerate(layout.widths, 1):
        # A column's style holds for each cell that someone types into later.
        for attribute, value in (_TEXT | {"width": width}).items():
            setattr(sheet.column_dimensions[get_column_letter(index)], attribute, value)
    sheet.freeze_panes = layout.frozen_at
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    for choices, cells in layout.drop_downs:
        formula = f'"{",".join(choices)}"'
        sheet.add_data_validation(DataValidation(type="list", formula1=formula, allow_blank=True, sqref=cells))
