"""REDCap: an instrument ZIP, which adds one form to a project, or a data dictionary, which replaces its design."""

from __future__ import annotations

import csv
import functools
import html
import io
import math
from collections.abc import Iterable, Iterator, Sequence

from prism_catalog.checks.fault import listing
from prism_catalog.formats import FORMATS
from prism_catalog.formats.survey.battery import Frame, Piece, joined, named
from prism_catalog.formats.survey.form import Calculation, Form, Passage, Question, Response, Run, Survey, Written
from prism_catalog.formats.survey.logic import Answer, Call, Chosen, Filled, Node, Number, Result, Unsupported
from prism_catalog.formats.survey.naming import Names
from prism_catalog.formats.survey.rewriting import digits
from prism_catalog.formats.survey.styles import as_entities
from prism_catalog.model.text import Text

NAMING = FORMATS["redcap"].naming
_COLUMNS = {
    "name": "Variable / Field Name",
    "form": "Form Name",
    "section": "Section Header",
    "type": "Field Type",
    "label": "Field Label",
    "choices": "Choices, Calculations, OR Slider Labels",
    "note": "Field Note",
    "validation": "Text Validation Type OR Show Slider Number",
    "min": "Text Validation Min",
    "max": "Text Validation Max",
    "identifier": "Identifier?",
    "branching": "Branching Logic (Show field only if...)",
    "required": "Required Field?",
    "alignment": "Custom Alignment",
    "number": "Question Number (surveys only)",
    "matrix": "Matrix Group Name",
    "ranking": "Matrix Ranking?",
    "annotation": "Field Annotation",
}
# Square brackets pipe in an answer, curly ones embed a field, and a bar ends a choice.
_without_signs = as_entities("[]{}|")
_SPELLINGS = {"==": "=", "!=": "<>"}
_OPPOSITES = {"==": "<>", "!=": "=", "<": ">=", "<=": ">", ">": "<=", ">=": "<", "and": "or", "or": "and"}
Row = dict[str, str]


def _csv(rows: Iterable[Row]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer).writerows([*map(row.get, _COLUMNS)] for row in rows)
    return buffer.getvalue()


FRAME = Frame("\ufeff" + _csv([_COLUMNS]), member="instrument.csv", beside={"OriginID.txt": "prism-catalog"})


def write(survey: Survey) -> Written:
    """A battery is one form with a section for each instrument, so that it is one survey with one link."""
    return joined(survey, FRAME, functools.partial(piece, alone=not survey.is_battery), NAMING)


def piece(form: Form, names: Names, languages: Sequence[str], *, alone: bool = False) -> Piece:
    fields = _Fields(form, names, "" if alone else "battery")
    texts = {language: _csv(fields.rows(language)) for language in languages}
    return Piece(form.id, "", names.all(), texts, fields.left_behind)


def write_dictionary(survey: Survey) -> Written:
    """A whole project: the record ID, and a form for each instrument."""
    forms = [_Fields(form, names) for form, names in named(survey, NAMING)]
    first = {"name": "record_id", "form": forms[0].form_name, "type": "text", "label": "Record ID"}
    text = FRAME.head + _csv([first, *(row for each in forms for row in each.rows(survey.languages[0]))])
    return Written(text.encode(), tuple((each.form.id, lost) for each in forms for lost in each.left_behind))


def _inert(markup: str) -> str:
    """Text for REDCap, and for a spreadsheet in which the file may be opened."""
    markup = _without_signs(markup)
    return f"&#{ord(markup[0])};{markup[1:]}" if markup.startswith(("=", "+", "-", "@")) else markup


class _Fields:
    def __init__(self, form: Form, names: Names, form_name: str = "") -> None:
        self.form, self.names = form, names
        self.form_name = form_name or names.parts["form"].removesuffix("_form")
        self.left_behind: list[str] = []
        self.codes = {run.response: NAMING.codes(run.response) for run in form.runs}
        self.calculations = list(form.spelt_calculations(self._calculation, self.left_behind))
        responses = ((each.id, each.response) for each in form.questions.values())
        if typed := listing(name for name, each in responses if each.kind == "slider" and not _slides(each)):
            self.left_behind.append(f"A number is typed for {typed}, since REDCap's slider gives only whole ones.")

    def rows(self, language: str) -> Iterator[Row]:
        def words(text: Text) -> str:
            return _inert(self.form.html(text, language))

        # In an annotation, `@` would begin an action tag.
        notes = "\n".join((*self.form.notes, *self.left_behind)).replace("@", "(at)")
        title = words(self.form.title)
        intro = {"name": self.names.parts["intro"], "type": "descriptive", "section": title, "annotation": notes}
        rows = [intro | {"label": words(self.form.instructions) or title}]

        def passage(each: Passage) -> Row:
            branching = self._spell(each.condition) if each.condition else ""
            name = self.names.runs[each.id]
            return {"name": name, "type": "descriptive", "label": words(each.text), "branching": branching}

        for run in self.form.runs:
            rows += map(passage, run.passages)
            shared = self._response(run, language)
            rows += (shared | self._question(each) | {"label": words(each.text)} for each in run.questions)
        rows += map(passage, self.form.closing)
        for calculation, formula in self.calculations:
            field = {"name": self.names.calculations[calculation.id], "type": "calc", "annotation": "@HIDDEN"}
            rows.append(field | {"label": words(calculation.label), "choices": formula})
        return (row | {"form": self.form_name} for row in rows)

    def _question(self, question: Question) -> Row:
        branching = self._spell(question.condition) if question.condition else ""
        return {"name": self.names.items[question.id], "required": "y" * question.required, "branching": branching}

    def _response(self, run: Run, language: str) -> Row:
        response = run.response
        if response.kind == "choice":
            codes = self.codes[response]
            choices = (
                f"{codes[each.code]}, {_without_signs(self.form.html(each.label, language))}"
                for each in response.options
            )
            kind = "checkbox" if response.multiple else "radio"
            return {"type": kind, "choices": " | ".join(choices), "matrix": self.names.runs[run.id] * run.is_grid}
        row = {"type": "text", "note": _inert(html.escape(self.form.hint(response, language), quote=False))}
        if response.kind == "text":
            return row
        ends = {"min": response.bounds.min, "max": response.bounds.max}
        row |= {name: digits(end) for name, end in ends.items() if end is not None}
        if _slides(response):
            labels = {each.value: _inert(self.form.html(each.label, language)) for each in response.anchors}
            low, high = response.bounds.ends or (0, 0)
            shown = [labels.pop(place, "") for place in (low, (low + high) / 2, high)]
            note = row["note"] if labels or response.unit else ""
            return row | {"type": "slider", "choices": " | ".join(shown) * any(shown), "note": note}
        return row | {"validation": "integer" if response.whole else "number"}

    def _calculation(self, calculation: Calculation) -> str:
        cases = "".join(f"if({self._spell(case.when)}, {self._spell(case.value)}, " for case in calculation.cases)
        return f"{cases}''{')' * len(calculation.cases)}"

    def _spell(self, node: Node, *, negated: bool = False) -> str:
        """REDCap has no `not`, so a negation is passed down to the comparisons."""
        match node:
            case Number(value):
                return f"({digits(value)})" if value < 0 else digits(value)
            case Answer(item):
                return f"[{self.names.items[item]}]"
            case Result(calculation):
                return f"[{self.names.calculations[calculation]}]"
            case Filled(of):
                return f"{self._spell(of)} {'=' if negated else '<>'} ''"
            case Chosen(item, code):
                response = self.form.questions[item].response
                own = self.codes[response][code]
                if response.multiple:
                    return f"[{self.names.items[item]}({own})] {'<>' if negated else '='} '1'"
                return f"[{self.names.items[item]}] {'<>' if negated else '='} '{own}'"
            case Call("not", (inner,)):
                return self._spell(inner, negated=not negated)
            case Call("pow", (base, exponent)):
                return f"(({self._spell(base)})^({self._spell(exponent)}))"
            case Call("exp", (exponent,)):
                return self._spell(Call("pow", (Number(math.e), exponent)))
            case Call("floor", (inner,)):
                # It is not documented which way `rounddown` takes a negative number.
                exact = self._spell(inner)
                return f"(rounddown({exact}, 0) - if(rounddown({exact}, 0) > {exact}, 1, 0))"
            case Call(operator, arguments):
                sign = _OPPOSITES[operator] if negated else _SPELLINGS.get(operator, operator)
                joins_tests = operator in ("and", "or")
                parts = [self._spell(each, negated=negated and joins_tests) for each in arguments]
                is_function = operator.isalpha() and not joins_tests
                return f"{sign}({', '.join(parts)})" if is_function else f"({f' {sign} '.join(parts)})"
        raise Unsupported("REDCap's calculated fields hold only numbers")


def _slides(response: Response) -> bool:
    """REDCap's slider gives whole numbers. Where they would be too coarse, the number is typed."""
    low, high = response.bounds.ends or (0, 0)
    return response.kind == "slider" and low % 1 == high % 1 == 0 and (response.whole or high - low >= 100)
