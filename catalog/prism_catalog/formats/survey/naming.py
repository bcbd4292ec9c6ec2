"""The one rule by which names and codes are fitted to a tool.

A name stays as it is where the tool takes it. Otherwise its accents go, other signs become `_` or go, and a `q` comes
before a leading digit. What is then too long, reserved or no longer unique is cut, and ends in four signs computed
from the instrument's ID and the name. In a battery the instrument's ID comes before each item's, and it always comes
before the name of a score.

So a name depends on its instrument alone, not on the variant, the languages or the other instruments, and
`item_names` and `codes` tell `score` what a column or a value stood for.
"""

from __future__ import annotations

import base64
import functools
import hashlib
import itertools
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from prism_catalog.formats.survey.form import Form, Response
from prism_catalog.model.instrument import Instrument
from prism_catalog.model.numbers import code_value, format_number
from prism_catalog.model.wording import is_code, without_accents

#: The fields that a writer may need besides questions, runs and calculations.
PARTS = ("form", "intro", "notes")
_MARK = 4
_NO_LETTERS = re.compile(r"[^A-Za-z0-9]+")


@dataclass(frozen=True)
class Names:
    """A tool's names by the IDs of a form's questions, calculations, runs and passages, and by `PARTS`. All differ."""

    items: dict[str, str]
    calculations: dict[str, str]
    runs: dict[str, str]
    parts: dict[str, str]

    def all(self) -> list[str]:
        return [name for group in (self.items, self.calculations, self.runs, self.parts) for name in group.values()]


@dataclass(frozen=True)
class Naming:
    """What a tool takes. Names are ASCII letters and digits, and begin with a letter.

    `reserved` and `code` are patterns for a whole name, in any letter case, and for a whole answer code.
    """

    longest: int
    lower: bool = False
    underscores: bool = True
    reserved: str = ""
    code: str = r".+"

    def names(self, form: Form, *, in_battery: bool) -> Names:
        items = self.item_names(form.instrument, in_battery=in_battery)
        # `score` knows both spellings of an item, so no other field may have either.
        other = self.item_names(form.instrument, in_battery=not in_battery)
        taken = {name.lower() for name in (*items.values(), *other.values())}
        between = [*(run.id for run in form.runs), *(passage.id for passage in form.passages)]
        groups = ([each.id for each in form.calculations], between, PARTS)
        calculations, runs, parts = (self._fit_all(form.id, group, taken, prefixed=True) for group in groups)
        return Names({name: items[name] for name in form.questions}, calculations, runs, parts)

    def item_names(self, instrument: Instrument, *, in_battery: bool) -> dict[str, str]:
        """The name of each item of any variant, by its ID."""
        ids = tuple(item.id for item in instrument.items)
        aliases = {name.lower() for entry in instrument.entries for name in (entry.id, *entry.aliases)}
        return dict(
            _item_names(self, instrument.id, ids, frozenset(aliases.difference(map(str.lower, ids))), in_battery)
        )

    def codes(self, response: Response) -> dict[str, str]:
        """The tool's code by each option's own.

        `-1` becomes `m1` and `1.5` `1p5`. If that does not do, the third option is `c3`, or 9003 for want of letters.
        """
        return dict(_codes(self.code, tuple(option.code for option in response.options)))

    def reserves(self, name: str) -> bool:
        return bool(self._reserved.fullmatch(name))

    @functools.cached_property
    def _reserved(self) -> re.Pattern[str]:
        return re.compile(self.reserved, re.I)

    def _fit_all(self, owner: str, ids: Iterable[str], taken: set[str], *, prefixed: bool) -> dict[str, str]:
        prefix = self._cleaned(f"{owner}_") if prefixed else ""
        wanted = {each: self._lettered(prefix + self._cleaned(each).strip("_")) for each in ids}
        counts = Counter(name.lower() for name in wanted.values())
        # Two IDs that differ only in what was cleaned away must not give the same prefix.
        blurred = prefixed and not re.fullmatch(r"[a-z][a-z0-9]*" + r"(-[a-z0-9]+)*" * self.underscores, owner)
        fitted = {
            each: name
            for each, name in wanted.items()
            if not blurred and (counts[name.lower()] == 1 or name == each) and self._claim(name, taken)
        }
        for each in (each for each in wanted if each not in fitted):
            room = self.longest - _MARK - self.underscores
            own = self._cleaned(each).strip("_")[: room - min(len(prefix), 5)]
            start = prefix[: room - len(own) - self.underscores].rstrip("_") + "_" * (self.underscores and prefixed)
            stem = self._lettered(start + own)[:room].rstrip("_") + "_" * self.underscores
            # A stem may be reserved whatever follows it.
            marked = (("q" * (n > 9) + stem)[: len(stem)] + _mark(owner, each, n) for n in itertools.count())
            fitted[each] = next(name for name in marked if self._claim(name, taken))
        return {each: fitted[each] for each in wanted}

    def _cleaned(self, name: str) -> str:
        name = _NO_LETTERS.sub("_" * self.underscores, without_accents(name))
        return name.lower() if self.lower else name

    @staticmethod
    def _lettered(name: str) -> str:
        name = name.strip("_")
        return name if name[:1].isalpha() else f"q{name}"

    def _claim(self, name: str, taken: set[str]) -> bool:
        folded = name.lower()
        if len(name) > self.longest or folded in taken or self.reserves(name):
            return False
        taken.add(folded)
        return True


@functools.lru_cache(maxsize=64)
def _item_names(
    naming: Naming, owner: str, ids: tuple[str, ...], aliases: frozenset[str], in_battery: bool
) -> dict[str, str]:
    """No item gets a name that `score` would take for another's."""
    others = (*ids, *_item_names(naming, owner, ids, aliases, False).values()) if in_battery else ()
    return naming._fit_all(owner, ids, {*aliases, *map(str.lower, others)}, prefixed=in_battery)


def _mark(owner: str, name: str, attempt: int) -> str:
    """Ends in a letter, so that it is not taken for an item's number."""
    digest = hashlib.sha256(f"{owner}\n{name}\n{attempt}".encode(errors="replace")).digest()
    return base64.b32encode(digest).decode().lower()[: _MARK - 1] + chr(ord("a") + digest[-1] % 26)


@functools.lru_cache(maxsize=1024)
def _codes(pattern: str, codes: tuple[str, ...]) -> dict[str, str]:
    def fits(code: str) -> bool:
        return bool(re.fullmatch(pattern, code, re.ASCII))

    taken, fitted = {code_value(code.lower()) for code in codes}, {}
    # Words are withheld with the wording, and the others must have the same place with them and without.
    words_last = sorted(codes, key=lambda code: code.startswith("#") or not is_code(code))
    for position, code in enumerate(words_last, 1):
        value = code_value(code)
        same = code if isinstance(value, str) else format_number(value)
        if fits(same):
            fitted[code] = same
            continue
        spelt = [] if isinstance(value, str) else [same.replace("-", "m").replace(".", "p")]
        numbered = (f"{start}{n}" for n in itertools.count(position, len(codes)) for start in ("c", "900"))
        fitted[code] = next(
            each for each in itertools.chain(spelt, numbered) if fits(each) and code_value(each) not in taken
        )
        taken.add(code_value(fitted[code]))
    return {code: fitted[code] for code in codes}
