"""Text in one or more languages, and the choice between them."""

from __future__ import annotations

from typing import NamedTuple

import msgspec

#: The language of a text that its file gives as a plain string.
UNTAGGED = ""


def base_language(tag: str) -> str:
    """`de` for `de-AT`."""
    return tag.partition("-")[0]


class Choice(NamedTuple):
    """The version of a text that a reader gets. `language` is empty where the file does not tell."""

    text: str
    language: str
    fell_back: bool


class Text(msgspec.Struct, frozen=True, cache_hash=True, gc=False):
    """A text as (language, wording) pairs in file order. False when it says nothing.

    No dataclass, since a large build makes, compares and hashes millions of them.
    """

    entries: tuple[tuple[str, str], ...] = ()

    @classmethod
    def of(cls, value: str, language: str = UNTAGGED) -> Text:
        return cls(((language, value),) if value else ())

    def __bool__(self) -> bool:
        return bool(self.entries)

    def __str__(self) -> str:
        return self.pick("en").text

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple([language for language, _ in self.entries if language])

    @property
    def values(self) -> tuple[str, ...]:
        return tuple([value for _, value in self.entries])

    def get(self, language: str) -> str:
        """The text in exactly this language, or an empty string."""
        for tag, value in self.entries:
            if tag == language:
                return value
        return ""

    def pick(self, language: str, default: str = "") -> Choice:
        """Choose in this order: de-AT, de, another German, the file's default, English, any.

        A plain string counts as written in `default`.
        """
        if exact := self.get(language):
            return Choice(exact, language, False)
        if not self.entries:
            return Choice("", "", False)
        tagged = {tag or default: value for tag, value in self.entries}
        for wanted in (language, default, "en"):
            base = base_language(wanted)
            for tag in (wanted, base, *(tag for tag in tagged if base_language(tag) == base)):
                if tag and tag in tagged:
                    return Choice(tagged[tag], tag, tag != language)
        tag, value = next(iter(tagged.items()))
        return Choice(value, tag, bool(tag))


NO_TEXT = Text()
