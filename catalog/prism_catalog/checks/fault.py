"""What a rule looks at, and what it yields."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from prism_catalog.model.finding import Finding, Severity
from prism_catalog.model.instrument import Instrument
from prism_catalog.model.numbers import format_number
from prism_catalog.model.score import Key
from prism_catalog.model.section import Section
from prism_catalog.model.wording import is_code
from prism_catalog.read.document import Document
from prism_catalog.records.match import Match
from prism_catalog.records.shelf import Shelf
from prism_catalog.spec.codes import CODES


@dataclass(frozen=True)
class Fault:
    """A finding that has no file and line yet. `facts["kind"]` picks the sentence that a page uses for it.

    `gap` points at a value that is absent. A JSON file has no line for that, but a workbook has an empty cell.
    """

    code: str
    pointer: str
    message: str
    facts: Mapping[str, object] = field(default_factory=dict)
    severity: Severity | None = None
    in_recipe: bool = False
    gap: str = ""

    def located(self, document: Document) -> Finding:
        pointer, line = document.locate(self.pointer)
        facts = tuple((name, str(value)) for name, value in self.facts.items())
        severity = self.severity or CODES[self.code].severity
        return Finding(document.file, pointer, line, self.code, severity, self.message, facts)


@dataclass(frozen=True)
class Subject:
    """An instrument, its keys, the tidied data that it was loaded from, and how it meets the records on the `shelf`."""

    instrument: Instrument
    keys: tuple[Key, ...]
    data: dict[str, Any]
    match: Match | None = None
    shelf: Shelf | None = None

    @property
    def sections(self) -> list[tuple[str, int, Section]]:
        """Each with its pointer and its number, by which messages name it: its title is wording."""
        sections = self.instrument.study.sections
        listed = self.data["Study"]["Sections"] if sections else ()
        places = [index for index, each in enumerate(listed) if isinstance(each, dict)]
        return [(f"/Study/Sections/{at}", at + 1, each) for at, each in zip(places, sections, strict=False)]


Rule = Callable[[Subject], Iterator[Fault]]


def listing(names: Iterable[str], most: int = 6) -> str:
    """`Q1, Q2, Q3`, cut short where there are many."""
    listed = list(dict.fromkeys(names))
    return ", ".join(listed) if len(listed) <= most else f"{', '.join(listed[: most - 1])}, … {listed[-1]}"


def listing_of_codes(codes: Iterable[float | str]) -> str:
    """A word in the place of a code is wording."""
    return listing((code if isinstance(code, str) else format_number(code)) if is_code(code) else "…" for code in codes)
