"""The interface's texts in one language, and what Babel knows of languages."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml
from babel import Locale, UnknownLocaleError
from babel.core import get_global
from babel.numbers import get_decimal_symbol

from prism_catalog.model.finding import CatalogError
from prism_catalog.model.numbers import format_number
from prism_catalog.model.text import Choice, base_language
from prism_catalog.read.decode import decode

BUILT_IN = Path(__file__).parent / "translations"

_RIGHT_TO_LEFT_SCRIPTS = ("Arab", "Hebr", "Thaa", "Syrc", "Nkoo", "Adlm", "Rohg")
_SLOT = re.compile(r"\{(\w+)\}")

Entry = str | dict[str, str]


@functools.lru_cache(maxsize=1024)
def _locale(tag: str) -> Locale | None:
    for spelling in (tag, base_language(tag)):
        try:
            return Locale.parse(spelling, sep="-")
        except (UnknownLocaleError, ValueError):
            continue
    return None


@functools.lru_cache(maxsize=1024)
def direction(tag: str) -> str:
    """`ltr` or `rtl`; `auto` where the language is not known."""
    likely = str(get_global("likely_subtags").get(base_language(tag), ""))
    script = re.search(r"[-_]([A-Z][a-z]{3})(?![a-z])", f"{tag} {likely}")
    return "auto" if not script else "rtl" if script[1] in _RIGHT_TO_LEFT_SCRIPTS else "ltr"


def page_direction(tag: str) -> str:
    """A page, unlike a text in it, cannot leave its direction open."""
    return "rtl" if direction(tag) == "rtl" else "ltr"


@functools.lru_cache(maxsize=4096)
def language_name(tag: str, reader: str) -> str:
    """`German (Austria)` for `de-AT`, in the reader's language; the tag itself where that is not known."""
    locale = _locale(reader) or Locale("en")
    base, *rest = tag.split("-")
    name = locale.languages.get(base) or Locale("en").languages.get(base)
    if not name:
        return tag
    details = [str(locale.territories.get(part) or locale.scripts.get(part) or part) for part in rest]
    return f"{name[:1].upper()}{name[1:]}" + (f" ({', '.join(details)})" if details else "")


@functools.cache
def _read(path: Path, content: bytes) -> dict[str, Entry]:
    try:
        # The base loader takes every value for text, so that `no` stays a word.
        data: Any = yaml.load(decode(content)[0], getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {}
    except (yaml.YAMLError, UnicodeDecodeError) as error:
        mark = getattr(error, "problem_mark", None)
        place = f"{path}:{mark.line + 1}" if mark else path
        raise CatalogError(
            f"{place}: this is not valid YAML. Put quotes around a text with a colon or a brace."
        ) from None
    entries = data.items() if isinstance(data, dict) else [("", None)]
    for key, entry in entries:
        plural = isinstance(entry, dict) and "other" in entry and all(isinstance(form, str) for form in entry.values())
        if not isinstance(entry, str) and not plural:
            raise CatalogError(f"{path}: “{key}” must be a text, or plural forms that include “other”. Correct it.")
    return dict(data)


def fallbacks_of(language: str) -> list[str]:
    """de-AT, then de, then English."""
    return list(dict.fromkeys((language, base_language(language), "en")))


class Translator:
    """Looks a text up for each of a language's fallbacks: in the site's own files, then in ours."""

    def __init__(self, language: str, folders: Sequence[Path] = ()) -> None:
        self.language = language
        self.decimal = "," if get_decimal_symbol(_locale(language) or "en") == "," else "."
        self.entries: dict[str, tuple[Entry, str]] = {}
        for tag in fallbacks_of(language):
            for path in (folder / f"{tag}.yml" for folder in (*folders, BUILT_IN)):
                for key, entry in _read(path, path.read_bytes()).items() if path.is_file() else ():
                    self.entries.setdefault(key, (entry, tag))

    def choose(self, key: str, **values: object) -> Choice:
        """`count` picks the plural form. A text that is English on a page in another language has fallen back."""
        entry, tag = self.entries.get(key) or (key, "en")
        if isinstance(entry, dict):
            count = values.get("count")
            form = (_locale(tag) or Locale("en")).plural_form(count if isinstance(count, int | float) else 0)
            entry = entry.get(form, entry["other"])
        text = _SLOT.sub(lambda slot: str(values.get(slot[1], slot[0])), entry) if values else entry
        return Choice(text, tag, base_language(tag) != base_language(self.language))

    def text(self, key: str, **values: object) -> str:
        return self.choose(key, **values).text

    def number(self, value: object) -> str:
        """A number or a range, with the language's decimal sign."""
        shown = format_number(value, 3) if isinstance(value, int | float) else str(value)
        return shown.replace(".", self.decimal)

    def for_scripts(self) -> dict[str, tuple[Entry, str]]:
        """Each text with its language, whose plural rules apply."""
        return {key.removeprefix("js."): entry for key, entry in self.entries.items() if key.startswith("js.")}
