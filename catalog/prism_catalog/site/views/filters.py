"""The browse page's filters. They count instruments, however many files each has."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from prism_catalog.model.rights import QUESTIONS
from prism_catalog.model.wording import without_accents
from prism_catalog.site.languages import Translator, language_name
from prism_catalog.site.views.needs import AGES, MINUTES
from prism_catalog.site.views.related import Row
from prism_catalog.site.views.standing import STATES
from prism_catalog.site.views.summary import LENGTHS

_MOST_VALUES = 150
_OFTEN_UNKNOWN = ("topic", "time", "age")

# In the order of the page, with the order of their values where that is fixed.
_FACETS: dict[str, Sequence[str]] = {
    **dict.fromkeys(QUESTIONS, ("yes",)),
    "record": STATES,
    "access": ("public", "open-license", "permission-required", "licensed", "restricted", "unknown"),
    "topic": (),
    "language": (),
    "held": ("yes",),
    "length": [label for _, label in LENGTHS],
    "time": [str(limit) for limit in MINUTES],
    "age": [*AGES],
    "scoring": ("yes",),
    "clean": ("yes",),
    "kind": ("worded", "record", "withheld", "demonstration"),
    "category": (),
    "construct": (),
    "license": (),
}


class Box(NamedTuple):
    facet: str
    value: str
    label: str
    instruments: int


class Filter(NamedTuple):
    """One that cannot narrow the list is hidden, but stays in the page for its labels and for addresses that use it.

    `unplaced` counts the instruments that none of its values can find, where readers would take the others for all.
    """

    name: str
    boxes: list[Box]
    narrows: bool
    unplaced: int


def alphabetical(text: str) -> str:
    return without_accents(text.casefold())


def _label(facet: str, value: str, translator: Translator) -> str:
    if facet == "language":
        return language_name(value, translator.language)
    if facet == "time":
        return translator.text("time.limit", count=int(value))
    if facet == "age":
        return translator.text("unit.years", range=value.replace("-", "–"))
    key = f"question.{facet}" if facet in QUESTIONS else f"{facet}.{value}"
    return translator.text(key) if key in translator.entries else value


def filters_of(instruments: Sequence[Sequence[Row]], translator: Translator) -> list[Filter]:
    """Those that the library has data for. The questions on the terms share a heading, and each narrows the others."""
    rows = [row for files in instruments for row in files]
    boxes, narrowing = defaultdict[str, list[Box]](list), set[str]()
    for facet, order in _FACETS.items():
        counts = Counter(
            value for files in instruments for value in {each for row in files for each in row["facets"].get(facet, ())}
        )
        common = [value for _, _, value in sorted((-count, alphabetical(each), each) for each, count in counts.items())]
        name = "allows" if facet in QUESTIONS else facet
        for value in [value for value in order if value in counts] or common[:_MOST_VALUES]:
            boxes[name].append(Box(facet, value, _label(facet, value, translator), counts[value]))
        if any(len(set(row["facets"].get(facet, ()))) < len(counts) for row in rows):
            narrowing.add(name)
    # This switch also leaves out translations that are published elsewhere, and has nothing to do without them.
    if all(row["languages"] == row["facets"].get("language", []) for row in rows):
        boxes.pop("held", None)
    unplaced = Counter(
        name for name in _OFTEN_UNKNOWN for files in instruments if not any(name in row["facets"] for row in files)
    )
    return [Filter(name, own, name in narrowing or name == "held", unplaced[name]) for name, own in boxes.items()]


def topics_of(filters: Sequence[Filter]) -> list[Box]:
    boxes = (box for each in filters if each.name == "topic" and each.narrows for box in each.boxes)
    return sorted(boxes, key=lambda box: alphabetical(box.label))
