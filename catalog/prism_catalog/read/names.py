"""People and groups from author lists, including lists that were split at every comma."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

from prism_catalog.model.work import Name

_PARTICLES = frozenset(
    "van von der den de del della di da das dos du la le ten ter te zu zur af al el bin ibn st".split()  # noqa: SIM905
)
_SUFFIX = re.compile(r"(Jr|Sr)\.?|II|III|IV|2nd|3rd")
_GROUP = re.compile(
    r"\b(?:consortium|konsortium|group|gruppe|team|organi[sz]ation|association|institutes?|institut|universit\w+"
    r"|society|gesellschaft|committee|council|cent(?:er|re)s?|zentrum|network|collaboration|collaborators"
    r"|foundation|stiftung|department|ministry|agency|office|project|initiative|laboratory|lab|inc|ltd|gmbh"
    r"|corporation|task force|investigators|contributors|authors|working|arbeitsgruppe|services?|board|panel"
    r"|commission|hospital|clinic|academy|programme|program|software|bureau|for|of)\b",
    re.I,
)
_ET_AL = re.compile(r",?\s*\b(?:et\.? al\.?|and others|u\. ?a\.)\s*$")
_GAP = re.compile(r"…|\.(?: ?\.){2,}")
_ABBREVIATION = re.compile(r"(?:Inc|Ltd|Co|Corp|Jr|Sr|al)\.|.*\..+")
# A title, a degree or a footnote's mark would be taken for a given name, and cut to an initial.
_NO_PART_OF_A_NAME = re.compile(r"[\d:()\[\]/*†‡]|[¹²³⁴-⁹]$|\b(?:Dr|Prof|Professor|Ph\.?D|Psy\.?D|MSc|Dipl)\b")
_JOIN = re.compile(r"\s*(?:[,;&]|(?<!\S)(?:and|und)\s)\s*")


class Authors(NamedTuple):
    """`more` is set for "et al." and for an ellipsis, after which `last` may stand.

    `certain` is false where some of the list could not be read as names.
    """

    names: tuple[Name, ...]
    more: bool = False
    certain: bool = True
    last: Name | None = None


def was_split(entries: Sequence[str]) -> bool:
    """Whether a list has fragments or several people in an entry, instead of one name in each."""
    return any(
        (_initials(entry) and (len(entries) > 1 and (len(entry) < 3 or "." in entry)))
        or re.match(r"&|and\s", entry)
        or (not _is_group(entry) and len(parse_authors([entry]).names) > 1)
        for entry in entries
    )


def parse_byline(byline: str) -> Authors:
    """The names before a citation's year, where a person has initials or a comma and a group has neither."""
    closed = byline.endswith(".")
    if not _initials(last := byline.rpartition(" ")[2]) and not _ABBREVIATION.fullmatch(last):
        byline = byline.removesuffix(".")
    entries = byline.split(", ") if ", & " in byline and _GROUP.search(byline) else [byline]
    authors = parse_authors(entries)
    inverted = any(name.given and f"{name.family}, " + name.given[0] in byline for name in authors.names)
    return _as_groups(authors, byline) if inverted or (closed and not _has_initials(byline)) else authors


def stated_names(entries: Sequence[str]) -> Authors:
    """One name to an entry: a person's with a comma, a group's without."""
    names = []
    for entry in (entry for entry in entries if not _ET_AL.fullmatch(entry)):
        family, given, suffix = [*(part.strip() for part in entry.split(",", 2)), "", ""][:3]
        names.append(Name(family, given, suffix) if given and not _is_group(entry) else Name(literal=entry))
    return Authors(tuple(names), len(names) < len(entries))


def _has_initials(text: str) -> bool:
    return any(_initials(word) and "." in word for word in text.split())


def _as_groups(authors: Authors, text: str) -> Authors:
    """`Mind Meadow` stays as it is written."""

    def one(name: Name) -> Name:
        written = f"{name.given} {name.family}"
        return Name(literal=written) if name.given and written in text and not _has_initials(written) else name

    return authors._replace(names=tuple(map(one, authors.names)))


def parse_authors(entries: Sequence[str]) -> Authors:
    """The names in a list of entries, however they were split or joined."""
    for index, entry in enumerate(entries):
        if gap := _GAP.search(entry):
            head = _parse(tuple(filter(None, (*entries[:index], entry[: gap.start()].strip(" ,&")))))
            tail = _parse(tuple(filter(None, (entry[gap.end() :].strip(" ,"), *entries[index + 1 :]))))
            certain = head.certain and tail.certain and bool(head.names) and len(tail.names) < 2 and not tail.more
            return Authors(head.names, True, certain, next(iter(tail.names), None))
    return _parse(tuple(entries))


@functools.lru_cache(maxsize=256)
def _parse(entries: tuple[str, ...]) -> Authors:
    fragments: list[tuple[int, str]] = []
    more = False
    for index, entry in enumerate(entries):
        entry, found = _ET_AL.subn("", " ".join(entry.split()))
        more |= bool(found)
        entry = re.sub(r"^(?:&|and\s)\s*", "", entry)
        if _is_group(entry):
            fragments.append((index, entry))
        else:
            fragments += [(index, part) for part in _JOIN.split(entry) if part.strip(" .")]
    fragments = _unglued(fragments)
    names: list[Name] = []
    position = 0
    while position < len(fragments):
        index, fragment = fragments[position]
        next_index, following = fragments[position + 1] if position + 1 < len(fragments) else (-1, "")
        if _SUFFIX.fullmatch(fragment) and names and names[-1].given:
            names[-1] = Name(names[-1].family, names[-1].given, _suffix(fragment))
        elif following and _pairs(fragment, following, entries[index] if index == next_index else ""):
            names.append(_inverted(fragment, following))
            position += 1
        else:
            names.append(_whole(fragment))
        position += 1
    authors, text = Authors(tuple(names), more, all(map(_plausible, names))), " ".join(entries)
    mostly_groups = 2 * sum(_is_group(entry) for entry in entries) > len(entries)
    return _as_groups(authors, text) if mostly_groups else authors


def initials_of(given: str) -> str:
    """`J.-P. M.` for `Jean-Paul M.`"""
    return " ".join("-".join(f"{part[0]}." for part in word.split("-") if part) for word in given.split())


@functools.lru_cache(maxsize=1024)
def _is_group(entry: str) -> bool:
    has_person = any(_initials(part) and "." in part for part in entry.split(",")[1:]) or ";" in entry
    return bool(_GROUP.search(entry)) and len(entry.split()) > 1 and not has_person and not _starts_with_initial(entry)


def _starts_with_initial(entry: str) -> bool:
    return bool(re.match(r"\w\. ?\w\. \w+$|\w\. \w+$", entry))


@functools.lru_cache(maxsize=1024)
def _initials(fragment: str) -> str:
    """`R. L.` for `R.L`, `R. L` or `RL`; empty for anything else."""
    letters = re.sub(r"[\s.-]", "", fragment)
    limit = 6 if "." in fragment else 3
    if not (0 < len(letters) <= limit and letters.isalpha() and letters.isupper()) or _SUFFIX.fullmatch(fragment):
        return ""
    return " ".join("-".join(f"{letter}." for letter in part.split("-")) for part in _letter_groups(fragment))


def _letter_groups(fragment: str) -> list[str]:
    return re.findall(r"\w(?:-\w)*", re.sub(r"[\s.]", "", fragment))


def _unglued(fragments: list[tuple[int, str]]) -> list[tuple[int, str]]:
    """Restore a lost comma: in `Lee, S. Chen, R.` the `S.` is Lee's, because Chen's initials follow."""
    result = []
    for position, (index, fragment) in enumerate(fragments):
        head, _, tail = fragment.rpartition(" ")
        inside = 0 < position < len(fragments) - 1 and _initials(fragments[position + 1][1])
        glued = inside and _initials(head) and not _initials(tail) and not _initials(fragments[position - 1][1])
        result += [(index, head), (index, tail)] if glued and tail.strip(".") else [(index, fragment)]
    return result


def _pairs(fragment: str, following: str, entry: str) -> bool:
    """Whether two fragments are the family name and the given names of one person."""
    if (_initials(fragment) and not _initials(following)) or _is_group(fragment) or _is_group(following):
        return False
    if _initials(following) or _initials(re.sub(r"\s+(?:Jr|Sr)\.?$", "", following)):
        return not any(_initials(word) for word in fragment.split()[1:])
    # `Hart, Christian L.` in one entry is one person; `Ann Lee, Bo Chen` and `Lee & Chen` are two.
    core = [word for word in fragment.split() if word.lower() not in _PARTICLES]
    joined_by_comma = re.search(rf"{re.escape(fragment)}\s*,\s*{re.escape(following)}", " ".join(entry.split()))
    if not joined_by_comma or _SUFFIX.fullmatch(following) or any(map(_initials, core)):
        return False
    return len(core) == 1 or len(following.split()) == 1 or bool(_initials(following.split()[-1]))


def _suffix(word: str) -> str:
    return word.rstrip(".") + "." if word[1:2] == "r" and word[0] in "JS" else word


def _given(words: Sequence[str]) -> str:
    return " ".join(_initials(word) or word for word in words if word != ".")


def _inverted(family: str, given: str) -> Name:
    words = given.split()
    suffix = _suffix(words.pop()) if len(words) > 1 and _SUFFIX.fullmatch(words[-1]) else ""
    family_words = family.split()
    if len(family_words) > 1 and _SUFFIX.fullmatch(family_words[-1]):
        suffix = _suffix(family_words.pop())
    return Name(" ".join(family_words), _initials(" ".join(words)) or _given(words), suffix)


def _whole(fragment: str) -> Name:
    """A name with no comma: `Christian L. Hart`, `Spitzer RL`, `Ferguson`, or a group."""
    if _is_group(fragment) or ":" in fragment:
        return Name(literal=fragment)
    words = fragment.split()
    suffix = _suffix(words.pop()) if len(words) > 1 and _SUFFIX.fullmatch(words[-1]) else ""
    if len(words) == 1:
        word = words[0].rstrip(".")
        return Name(literal=word) if word.isupper() or (not word.isascii() and not word.istitle()) else Name(word)
    if _initials(words[-1]) and not _initials(words[0]):
        cut = next(index for index, word in enumerate(words) if all(map(_initials, words[index:])))
        return Name(" ".join(words[:cut]).rstrip("."), _given(words[cut:]), suffix)
    cut = next((index for index, word in enumerate(words[:-1]) if word in _PARTICLES), len(words) - 1)
    if cut > 1 and words[cut - 1].lower() in _PARTICLES:
        cut -= 1
    return Name(" ".join(words[cut:]).rstrip("."), _given(words[:cut]), suffix)


def _plausible(name: Name) -> bool:
    if name.literal:
        return ":" not in name.literal and len(name.literal) > 2 and len(name.literal.split()) <= 12
    words = [word for word in f"{name.given} {name.family}".split() if word.lower() not in _PARTICLES]
    named = all(not word[0].islower() or word[1:] != word[1:].lower() for word in words)
    return named and len(words) <= 7 and len(name.family) > 1 and not any(map(_NO_PART_OF_A_NAME.search, words))
