"""Wording reduced to what stays the same however it is typed."""

from __future__ import annotations

import html
import re
import unicodedata

from prism_catalog.model.numbers import parse_number

#: Scripts without spaces between words. One of their characters says as much as three letters.
UNSPACED = re.compile("[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff]")

_SIGN = re.compile(r".{0,2}|[A-Za-z#]{1,2}[0-9]{1,4}")
_TAG = re.compile(r"</?[a-zA-Z][^<>]{0,200}>")
_NO_LETTER = re.compile(r"[\W_]+")
_SENTENCE_END = re.compile(r"[.?!:;…]\s|[。？！\n]|<br\s*/?>", re.I)
# `1.`, `Q12)`, `(a)`, `3 -` or `0 =` before the words.
_NUMBERING = re.compile(
    r"\W*(?:[^\W\d_]{0,4}\s?\d{1,3}[a-z]?\s*[.):=\]–-]|\d{1,3}\s|(?:[a-z]|[ivx]{2,4})[.)]\s)\s*", re.I
)


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    return "".join([each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each)])


def letters_of(text: str) -> str:
    """Letters and digits alone, in lower case and without accents, tags or entities."""
    if "<" in text or "&" in text:
        text = html.unescape(_TAG.sub("", text))
    if text.isascii():
        return _NO_LETTER.sub("", text).lower()
    # An apostrophe may be typed as this letter.
    letters = _NO_LETTER.sub("", unicodedata.normalize("NFKD", text.replace("ʼ", "")).casefold())
    return UNSPACED.sub(r"\g<0>\g<0>\g<0>", letters)


def unnumbered(text: str) -> str:
    """The letters of a question, without its number."""
    plain = _TAG.sub("", text) if "<" in text else text
    numbering = _NUMBERING.match(plain)
    return letters_of(plain[numbering.end() :] if numbering else plain)


def sentences_of(text: str) -> set[str]:
    """The letters of a text, and of each of its sentences. A lone word such as "Note:" is no sentence."""
    sentences = (each for each in _SENTENCE_END.split(text) if " " in each.strip() or UNSPACED.search(each))
    return {letters_of(text), *map(unnumbered, (text, *sentences))} - {""}


def is_code(value: str | float) -> bool:
    """A number, a short sign or a tool's code such as `AO01` is structure. A word in its place is a response label."""
    return not isinstance(value, str) or bool(_SIGN.fullmatch(value)) or parse_number(value) is not None
