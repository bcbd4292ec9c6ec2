"""A JSON file as data, with the line of every value and a plain explanation when it is broken.

No message quotes the file: a broken file's rights are unknown, so its wording may be restricted.
"""

from __future__ import annotations

import bisect
import functools
import json
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

from prism_catalog.model.finding import Finding, UnusableFile, pointer_parts, pointer_to
from prism_catalog.read.decode import decode, misread_line
from prism_catalog.read.inputs import note_read

MAX_BYTES = 20_000_000
MAX_DEPTH = 50
MAX_ITEMS = 10_000

_DECODER = json.JSONDecoder(parse_int=str)
_BETWEEN = re.compile(r"[\s,:]*")
_STRING_OR_BRACKET = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[\[\]{}]')
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f\ufeff\ufffe\uffff]")
_BREAK = re.compile("\r\n?|[\x0b\x0c\u2028\u2029]")
_SURROGATE = re.compile("[\ud800-\udfff]")


def refuse(file: str, code: str, message: str, line: int | None = 1, pointer: str = "") -> NoReturn:
    raise UnusableFile(Finding(file, pointer, line, code, "error", message))


def read_bytes(path: Path, file: str) -> bytes:
    """The content of a sidecar or recipe, refused at once if it is too large."""
    try:
        if not path.is_file():
            refuse(file, "unreadable", "There is no such file. Check its name and its folder.", None)
        size = path.stat().st_size
        if size > MAX_BYTES:
            message = f"The file has {size / 1e6:.1f} MB and the limit is 20 MB. Split it, or take out embedded data."
            refuse(file, "too-large", message)
        note_read(path)
        return path.read_bytes()
    except OSError as error:
        refuse(file, "unreadable", f"The file cannot be opened ({error.strerror}). Check its permissions.", None)


def clean_string(value: str) -> str:
    """Composed accents, plain line ends and no control characters."""
    if not value.isprintable():
        value = _SURROGATE.sub("\ufffd", _CONTROL.sub("", _BREAK.sub("\n", value)))
    return value if value.isascii() else unicodedata.normalize("NFC", value)


class Member(NamedTuple):
    """A key (or an index) in JSON text, where it stands, and where its value starts and ends."""

    key: str
    key_at: int
    start: int
    end: int


def members(text: str, position: int) -> Iterator[Member]:
    """Those of the object or array at `position` in valid JSON."""

    def skip(at: int) -> int:
        match = _BETWEEN.match(text, at)
        return match.end() if match else at

    opener, index = text[position], 0
    if opener not in "{[":
        return
    position = skip(position + 1)
    while text[position] not in "}]":
        key, key_at = str(index), position
        if opener == "{":
            key, position = _DECODER.raw_decode(text, position)
            key, position = clean_string(key).strip(), skip(position)
        end = _DECODER.raw_decode(text, position)[1]
        yield Member(key, key_at, position, end)
        position, index = skip(end), index + 1


class Document:
    """A parsed JSON object. Raises UnusableFile for anything else.

    `duplicates` has an error for each key that stands twice in one object. `renamed` is filled in by
    `read.tidy`: the file's own spelling of a key, by the pointer that the tidied data has for it.
    """

    def __init__(self, content: bytes, file: str) -> None:
        self.file = file
        self.renamed: dict[str, str] = {}
        self.duplicates: list[Finding] = []
        self._children: dict[int, dict[str, tuple[int, int]]] = {}
        self._repeats = False
        text, encoding = self._decode(content)
        self.text = text.replace("\r\n", "\n").replace("\r", "\n")
        self.misread_line = misread_line(self.text, encoding)
        self._start = len(self.text) - len(self.text.lstrip())
        self.data: dict[str, Any] = self._parse()
        if self._repeats:
            self.duplicates = list(self._find_duplicates(self._start, ()))

    def locate(self, pointer: str) -> tuple[str, int]:
        """The file's own pointer to a place in the tidied data, or to the nearest parent it has, and its line."""
        position = key_position = self._start
        tidied = found = ""
        for part in pointer_parts(pointer):
            tidied += pointer_to(part)
            part = self.renamed.get(tidied, part)
            if position not in self._children:
                self._children[position] = {
                    each.key: (each.key_at, each.start) for each in members(self.text, position)
                }
            if part not in self._children[position]:
                break
            key_position, position = self._children[position][part]
            found += pointer_to(part)
        return found, self._line(key_position)

    def _line(self, position: int) -> int:
        return bisect.bisect_left(self._line_ends, position) + 1

    @functools.cached_property
    def _line_ends(self) -> list[int]:
        return [match.start() for match in re.finditer("\n", self.text)]

    def _decode(self, content: bytes) -> tuple[str, str]:
        try:
            return decode(content)
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
            column = error.start - content.rfind(b"\n", 0, error.start)
            message = f"Line {line}, column {column}: this is not text in a known encoding. Save the file as UTF-8."
            refuse(self.file, "unreadable", message, line)

    def _parse(self) -> dict[str, Any]:
        if not self.text.strip():
            refuse(self.file, "unreadable", "The file is empty. Restore its content, or delete it.")
        try:
            data = self._clean(json.loads(self.text, object_pairs_hook=tuple, parse_int=_integer), 1)
        except json.JSONDecodeError as error:
            position, cause = _explain(error)
            line, column = self._line(position), position - self.text.rfind("\n", 0, position)
            refuse(self.file, "unreadable", f"Not valid JSON at line {line}, column {column}: {cause}", line)
        except RecursionError:
            message = f"Brackets are nested more than {MAX_DEPTH} deep, which is the limit. Flatten the structure."
            refuse(self.file, "too-large", message, self._first_too_deep())
        if not isinstance(data, dict):
            refuse(self.file, "unreadable", "The file must hold one JSON object. Begin it with { and end it with }.")
        return data

    def _clean(self, value: Any, depth: int) -> Any:
        """An object comes as a tuple of its pairs."""
        if isinstance(value, str):
            return clean_string(value)
        if isinstance(value, tuple | list):
            if depth > MAX_DEPTH:
                raise RecursionError
            if isinstance(value, list):
                return [self._clean(each, depth + 1) for each in value]
            result = {clean_string(key).strip(): self._clean(each, depth + 1) for key, each in value}
            self._repeats |= len(result) != len(value)
            return result
        # NaN, Infinity and numbers too large to add up become text, which a number field then reports.
        return str(value) if isinstance(value, float) and not abs(value) < 1e100 else value

    def _first_too_deep(self) -> int:
        depth = 0
        for token in _STRING_OR_BRACKET.finditer(self.text):
            depth += (token[0] in "[{") - (token[0] in "]}")
            if depth > MAX_DEPTH:
                return self._line(token.start())
        return 1

    def _find_duplicates(self, position: int, path: tuple[str, ...]) -> Iterator[Finding]:
        seen: dict[str, int] = {}
        for key, key_position, value_position, _ in members(self.text, position) if len(path) <= MAX_DEPTH else ():
            if key in seen:
                # Only a key that looks like a code or a field name is safe to repeat.
                named = re.fullmatch(r"[\w.-]{1,40}", key) and (path[-1:] != ("Levels",) or not key.isalpha())
                message = (
                    f"{f'“{key}”' if named else 'This key'} stands twice, first on line {self._line(seen[key])}. "
                    "Programs silently drop the first one. Rename or delete one of the two."
                )
                pointer = pointer_to(*path, key) if named else pointer_to(*path)
                yield Finding(self.file, pointer, self._line(key_position), "duplicate-key", "error", message)
            seen.setdefault(key, key_position)
            yield from self._find_duplicates(value_position, (*path, key))


def _integer(digits: str) -> int | str:
    return int(digits) if len(digits) < 100 else digits


def _explain(error: json.JSONDecodeError) -> tuple[int, str]:
    """The place and the likely cause of a syntax error."""
    text, position = error.doc, error.pos
    here, before = text[position : position + 1], text[:position].rstrip()
    if "trailing comma" in error.msg:
        return position, "a trailing comma stands before the closing bracket. Delete that comma."
    if here in ("}", "]") and before.endswith(","):
        return len(before) - 1, "a trailing comma stands before the closing bracket. Delete that comma."
    if not here:
        return len(before), "the file ends too early. Add the missing closing brackets, or restore the file."
    if here in "“”„‟«»‘’'":
        kind = "a single quote" if here == "'" else "a curly quote"
        return position, f'{kind} stands where JSON needs a straight double quote. Replace it with ".'
    if text.startswith(("//", "/*", "#"), position):
        return position, "JSON has no comments. Delete the comment."
    if "control character" in error.msg or "Unterminated" in error.msg:
        if re.search(r"[“”]\s*,?\s*$", text[max(0, position - 20) : position]):
            return position, 'a text ends with a curly quote where JSON needs a straight one. Replace it with ".'
        return position, "a text is not closed, or holds a raw line break or tab. Add the quote, or write \\n or \\t."
    if "escape" in error.msg:
        return position, "a single backslash stands in a text. Write it twice."
    if "Extra data" in error.msg:
        return position, "something follows the last closing bracket. Delete it, or the bracket that closes too early."
    if "','" in error.msg:
        if text[position - 1] == '"':
            return position, 'a quote inside a text ends it too early. Write such a quote as \\".'
        return position, "a comma is missing before this place, or a bracket does not match. Add it."
    if "':'" in error.msg:
        return position, "a colon is missing after the field's name. Add it."
    if "property name" in error.msg:
        return position, "a field's name in straight double quotes is expected here. Add the quotes."
    return position, "a value is expected here. Put text in straight double quotes; write true, false and null small."
