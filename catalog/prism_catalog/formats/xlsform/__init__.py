"""XLSForm: the workbook that ODK and KoboToolbox make a form of."""

from __future__ import annotations

import functools
import html
import math
import zlib
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal

from babel import Locale, UnknownLocaleError

from prism_catalog.formats import FORMATS
from prism_catalog.formats.spreadsheet import Row, SheetLayout, xlsx_bytes
from prism_catalog.formats.survey.battery import named, nearest
from prism_catalog.formats.survey.form import (
    Form,
    Passage,
    Question,
    Response,
    Run,
    Survey,
    Written,
    condition_left_out,
)
from prism_catalog.formats.survey.logic import Unsupported
from prism_catalog.formats.survey.naming import Names
from prism_catalog.formats.survey.rewriting import digits
from prism_catalog.formats.xlsform.labels import label
from prism_catalog.formats.xlsform.xpath import XPath
from prism_catalog.model.text import Text, base_language

NAMING = FORMATS["xlsform"].naming
#: Each sheet's columns with their widths. One that ends in `::` is there for each language. Tools ignore `about`.
_SHEETS = {
    "survey": {
        "type": 30, "name": 28, "label::": 50, "hint::": 24, "required": 10, "relevant": 30, "constraint": 22,
        "constraint_message::": 22, "appearance": 14, "parameters": 26, "calculation": 120,
    },
    "choices": {"list_name": 28, "name": 10, "label::": 40},
    "settings": {"form_title": 50, "form_id": 30, "version": 14, "default_language": 22},
    "about": {"instrument": 22, "note": 110},
}  # fmt: skip
#: The answers are named only above a grid, so a long one is parted.
_MOST_ROWS = 12
Cells = dict[str, str]


def write(survey: Survey) -> Written:
    languages = {_language(tag): tag for tag in survey.languages}
    parts = [_Part(form, names, languages) for form, names in named(survey, NAMING)]
    rows = {
        "survey": [row for part in parts for row in part.survey],
        "choices": [row for part in parts for row in part.choices],
    }
    ids = " ".join(form.id for form in survey.forms)
    settings = {
        "form_title": survey.title.replace("${", "$\u2060{"),
        "form_id": f"battery_{_checksum(ids)}" if survey.is_battery else parts[0].names.parts["form"],
        # A server takes a changed form only under a new version.
        "version": _checksum("".join(cell for sheet in rows.values() for row in sheet for cell in row.values())),
        "default_language": next(iter(languages)),
    }
    notes = [(part.form.id, note) for part in parts for note in (*part.form.notes, *part.left_behind)]
    rows |= {"settings": [settings], "about": [{"instrument": owner, "note": note} for owner, note in notes]}
    content = xlsx_bytes([_sheet(title, each, list(languages)) for title, each in rows.items()])
    return Written(content, tuple((part.form.id, lost) for part in parts for lost in part.left_behind))


def _sheet(title: str, rows: Sequence[Cells], languages: Sequence[str]) -> tuple[SheetLayout, list[Row]]:
    columns = {
        heading + language: width
        for heading, width in _SHEETS[title].items()
        for language in (languages if heading.endswith("::") else [""])
    }
    body = (tuple([row.get(heading, "") for heading in columns]) for row in rows)
    return SheetLayout(title, tuple(columns.values())), [tuple((heading, "heading") for heading in columns), *body]


def _checksum(text: str) -> str:
    return str(zlib.crc32(text.encode(errors="replace")) % 10**9)


@functools.lru_cache(maxsize=1024)
def _language(tag: str) -> str:
    """`Deutsch (de)`: respondents choose among these."""
    try:
        name = Locale(base_language(tag)).language_name or tag
    except (UnknownLocaleError, ValueError):
        name = tag
    return f"{name[:1].upper()}{name[1:]} ({tag})"


class _Part:
    """One instrument's rows. It has no group of its own, whose name would come before that of each column of data."""

    def __init__(self, form: Form, names: Names, languages: dict[str, str]) -> None:
        self.form, self.names, self.xpath = form, names, XPath(form, names, NAMING)
        self.languages = {column: nearest(tag, form.languages) for column, tag in languages.items()}
        self.left_behind: list[str] = []
        self.choices: list[Cells] = []
        self.lists: dict[Response, str] = {}
        self.survey = [{"type": "note", "name": names.parts["intro"]} | self._translated("label", self._intro)]
        for run in form.runs:
            self.survey += (*map(self._passage, run.passages), *self._run(run))
        self.survey += map(self._passage, form.closing)
        for calculation, formula in form.spelt_calculations(self.xpath.calculation, self.left_behind):
            row = {"type": "calculate", "name": names.calculations[calculation.id], "calculation": formula}
            self.survey.append(row | self._labels(calculation.label, calculation.id))

    def _translated(self, heading: str, markup: Callable[[str], str]) -> Cells:
        return {f"{heading}::{column}": label(markup(language)) for column, language in self.languages.items()}

    def _labels(self, text: Text, otherwise: str) -> Cells:
        cells = self._translated("label", functools.partial(self.form.html, text))
        return {heading: words or label(html.escape(otherwise)) for heading, words in cells.items()}

    def _intro(self, language: str) -> str:
        title = html.escape(self.form.words(self.form.title, language) or self.form.id)
        return f"<b>{title}</b><br>{self.form.html(self.form.instructions, language)}"

    def _run(self, run: Run) -> Iterator[Cells]:
        shared = self._choice(run) if run.response.kind == "choice" else self._input(run.response)
        rows = [shared | self._question(each) for each in run.questions]
        grids = math.ceil(len(rows) / _MOST_ROWS)
        for index in range(grids):
            members = rows[index * len(rows) // grids : (index + 1) * len(rows) // grids]
            conditions = {row.get("relevant", "") for row in members}
            # A grid's header would stand alone where all its rows are hidden.
            if not run.is_grid or ("" not in conditions and len(conditions) > 1):
                yield from members
                continue
            # No other name has two underscores in a row.
            name = self.names.runs[run.id] + f"__{index + 1}" * (grids > 1)
            yield {"type": "begin_group", "name": name, "appearance": "table-list", "relevant": min(conditions)}
            yield from (*members, {"type": "end_group"})

    def _passage(self, passage: Passage) -> Cells:
        row = {"type": "note", "name": self.names.runs[passage.id]} | self._labels(passage.text, "…")
        try:
            return row | {"relevant": self.xpath.condition(passage.condition) if passage.condition else ""}
        except Unsupported as reason:
            self.left_behind.append(condition_left_out(row["name"], reason))
            return row

    def _question(self, question: Question) -> Cells:
        row = {"name": self.names.items[question.id]} | self._labels(question.text, question.id)
        try:
            relevant = self.xpath.condition(question.condition) if question.condition else ""
        except Unsupported as reason:
            self.left_behind.append(condition_left_out(question.id, reason))
            return row
        return row | {"required": "yes" * question.required, "relevant": relevant}

    def _choice(self, run: Run) -> Cells:
        if run.response not in self.lists:
            name = self.lists[run.response] = self.names.runs[run.id]
            codes = NAMING.codes(run.response)
            self.choices += (
                {"list_name": name, "name": codes[each.code]} | self._labels(each.label, each.code)
                for each in run.response.options
            )
        return {"type": f"select_{'multiple' if run.response.multiple else 'one'} {self.lists[run.response]}"}

    def _input(self, response: Response) -> Cells:
        row = self._translated("hint", lambda language: html.escape(self.form.hint(response, language)))
        if response.kind == "text":
            return row | {"type": "text"}
        if parameters := _slider(response):
            return row | {"type": "range", "parameters": parameters, "appearance": "no-ticks"}
        ends = {">=": response.bounds.min, "<=": response.bounds.max}
        constraint = " and ".join(f". {sign} {digits(end)}" for sign, end in ends.items() if end is not None)
        row |= self._translated("constraint_message", lambda _: str(response.bounds))
        return row | {"type": "integer" if response.whole else "decimal", "constraint": constraint}


def _slider(response: Response) -> str:
    """Whole steps, or at least a hundred of them. Where they would not meet the ends, the number is typed."""
    if response.kind != "slider":
        return ""
    low, high = (Decimal(digits(end)) for end in response.bounds.ends or (0, 0))
    step = Decimal(1 if response.whole else 10) ** min(0, (high - low).adjusted() - 2)
    fits = low < high < low + 10**9 and all(end / step == int(end / step) for end in (low, high))
    return f"start={low:f} end={high:f} step={step:f}" * fits
