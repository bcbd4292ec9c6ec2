"""The file: the survey's settings, and then all groups once for each language."""

from __future__ import annotations

import csv
import dataclasses
import functools
import html
import io
from collections.abc import Iterable, Sequence

from prism_catalog.formats.limesurvey.expressions import NAMING
from prism_catalog.formats.limesurvey.languages import TAGS, tags_for
from prism_catalog.formats.limesurvey.rows import Group, Row, inert
from prism_catalog.formats.survey.battery import LANGUAGE, OTHER_LANGUAGES, Frame, Piece, joined
from prism_catalog.formats.survey.form import Form, Survey, Written
from prism_catalog.formats.survey.naming import Names

# Those after `mandatory` are attributes of questions.
_COLUMNS = (
    *("class", "type/scale", "name", "relevance", "text", "help", "language", "mandatory", "hidden", "equation"),
    *("min_num_value_n", "max_num_value_n", "num_value_int_only"),
    *("slider_layout", "slider_showminmax", "slider_min", "slider_max", "slider_accuracy", "hide_tip"),
)
_SETTINGS = {
    "sid": "123456",  # The import needs one, and replaces it if it is taken.
    "language": LANGUAGE,
    "additional_languages": OTHER_LANGUAGES,
    "format": "G",  # A page for each instrument.
    "showgroupinfo": "B",  # With its title and instructions.
    "showqnumcode": "X",
    "shownoanswer": "N",  # That would be an option which the instrument does not have.
}
_LONGEST_TITLE = 200


def _table(rows: Iterable[Row]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, delimiter="\t", lineterminator="\n").writerows([*map(row.get, _COLUMNS)] for row in rows)
    return buffer.getvalue()


def _title(words: str) -> Row:
    words = words[:_LONGEST_TITLE]
    while len(text := inert(html.escape(words, quote=False))) > _LONGEST_TITLE:
        words = f"{words[:-2]}…"
    return {"class": "SL", "name": "surveyls_title", "text": text, "language": LANGUAGE}


FRAME = Frame(
    # Without the mark, LimeSurvey guesses the encoding from the first 10,000 bytes, and can fail.
    head="\ufeff"
    + _table([{column: column for column in _COLUMNS}])
    + _table({"class": "S", "name": name, "text": value} for name, value in _SETTINGS.items()),
    per_language=_table([_title("Questionnaires")]),
    tags=TAGS,
)


def write(survey: Survey) -> Written:
    first = survey.languages[0]
    tags = tags_for(survey.languages)
    lost = [f"LimeSurvey has no language “{first}”, so that wording is filed under English."] * (not tags)
    tags = tags or {first: "en"}
    if others := [each for each in survey.languages if each not in tags]:
        lost.append(f"The wording in {', '.join(others)} is left out, because LimeSurvey has no such language.")
    frame = dataclasses.replace(FRAME, tags=tags, per_language=FRAME.per_language * survey.is_battery)
    make = functools.partial(piece, alone=not survey.is_battery)
    content, left_behind = joined(Survey(survey.forms, tuple(tags)), frame, make, NAMING)
    return Written(content, (*left_behind, *((survey.forms[0].id, sentence) for sentence in lost)))


def piece(form: Form, names: Names, languages: Sequence[str], *, alone: bool = False) -> Piece:
    """An instrument that stands `alone` gives the survey its title."""
    group, texts = Group(form, names), {}
    for language in languages:
        title = [_title(form.words(form.title, language))] if alone else []
        texts[language] = _table(row | {"language": LANGUAGE} for row in (*title, *group.rows(language)))
    return Piece(form.id, "", names.all(), texts, group.left_behind)
