"""Whether two files name the same instrument. A false match is worse than none, so doubt means no."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from prism_catalog.model.blocks import Study
from prism_catalog.model.wording import without_accents
from prism_catalog.read.citation import bare_doi, doi_in
from prism_catalog.read.names import parse_authors

_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_TOKEN = re.compile(r"[^\W\d_]+|\d+")
_ADAPTED = re.compile(
    r"\b(?:adapt(?:ed|ation|iert\w*|ée?|ad[ao])|modifi(?:ed|ziert\w*|ée?|cad[ao])|angepasst\w*)\b", re.I
)
_STEM = 5


def words_of(text: str) -> list[str]:
    """Words and numbers in lower case, without accents."""
    return _TOKEN.findall(without_accents(text.casefold()))


def _stems(words: str) -> frozenset[str]:
    return frozenset(word[:_STEM] for word in words_of(words))


# Words that tell one instrument from another no better than chance.
_COMMON = _stems(
    "scale scales questionnaire inventory index test measure survey checklist schedule assessment screener form version"
    " item items self general the and for with from skala skalen fragebogen inventar der die das des zur zum für und"
    " échelle inventaire escala cuestionario"
)
# Words that make a name that of another form of the instrument. Those in one group say the same.
_SHORT = _stems(
    "short shortened brief abbreviated abridged concise mini kurz kurze kurzer kurzform kurzversion verkürzt"
)
_OTHER_FORMS = (
    _SHORT,
    _stems("long extended expanded langform"),
    _stems("revised revision revidiert überarbeitet"),
    _stems("child children kids adolescent adolescents youth teen kinder jugendliche enfants niños"),
    _stems("parent parents informant proxy observer eltern"),
    _stems("teacher lehrer lehrkräfte"),
    _stems("ii iii"),
)


def is_form_word(word: str) -> bool:
    return any(word[:_STEM] in group for group in _OTHER_FORMS)


def keys_of(names: Iterable[str]) -> set[str]:
    """What names are looked up by: each with letters and digits only, and its bracketed parts by themselves."""
    return {key for name in names for part in parts_of(name) if (key := _key(part))}


def _key(part: str) -> str:
    words = words_of(part)
    return "".join(words[1:] if words[:1] in (["the"], ["a"]) and len(words) > 2 else words)


def parts_of(name: str) -> list[str]:
    """The name, then what it has in brackets. A mere "(short form)" stays part of the name."""
    name = _BRACKETED.sub(_unbracketed, _ADAPTED.sub(" ", name[:300]))
    inside = [part for group in _BRACKETED.findall(name) for part in re.split("[,;]", group)]
    return [part.strip() for part in (_BRACKETED.sub(" ", name), *inside) if part.strip()]


def _unbracketed(bracket: re.Match[str]) -> str:
    stems = _stems(bracket[1])
    return (
        f" {bracket[1]} " if stems <= _COMMON.union(*_OTHER_FORMS) and not is_abbreviation(bracket[1]) else bracket[0]
    )


def is_abbreviation(part: str) -> bool:
    words = re.findall(r"[^\W\d_]+", part)
    short = len(part) < 16 and (" " not in part or all(word.isupper() for word in words))
    return short and sum(map(str.isupper, part)) > 1


@dataclass(frozen=True)
class Names:
    """All that identifies an instrument. `whole` and `abbreviations` are keys; `words` are stems."""

    whole: frozenset[str]
    abbreviations: frozenset[str]
    phrases: tuple[frozenset[str], ...]
    words: frozenset[str]
    numbers: frozenset[int]
    authors: frozenset[str]
    doi: str
    adapted: bool

    @classmethod
    def of(cls, study: Study) -> Names:
        names = [value for text in (study.name, *study.other_names) for value in text.values]
        parts = [part for name in names for part in parts_of(name)]
        short = [part for value in study.short_name.values for part in parts_of(value)]
        spelt_out = [part for part in parts if not is_abbreviation(part)]
        # The 5 of the five-factor model is no length or edition.
        everything = re.sub(r"(?i)\bbig[ -]?5", "big five", " ".join((*parts, *short)))
        people = parse_authors(study.authors).names
        return cls(
            whole=frozenset(keys_of(spelt_out)),
            abbreviations=frozenset(keys_of([*short, *filter(is_abbreviation, parts)])),
            phrases=tuple(telling(part) for name in names for part in parts_of(name)[:1] if part in spelt_out),
            words=_stems(everything),
            numbers=frozenset(int(word) for word in words_of(everything) if word.isdecimal() and len(word) < 4),
            authors=frozenset(word for each in people for word in words_of(each.family or each.literal)[-1:]),
            doi=(bare_doi(study.doi) or doi_in(str(study.citation))).lower(),
            adapted=any(map(_ADAPTED.search, (*names, *study.short_name.values))),
        )

    @property
    def keys(self) -> frozenset[str]:
        return (self.whole | self.abbreviations | {self.doi}) - {""}


def telling(name: str) -> frozenset[str]:
    return frozenset(stem for stem in _stems(name) - _COMMON - _SHORT if len(stem) > 2 and not stem.isdecimal())


def known_words(record: Names, study: Study) -> frozenset[str]:
    return record.words | _stems(" ".join((*study.construct.values, *record.authors)))


def likeness(file: Names, record: Names, study: Study) -> tuple[bool, ...] | None:
    """How well a file's names fit those of a record with this `study`; greater is better. None where they do not."""
    shared = file.abbreviations & record.abbreviations
    numbered = any(not key.isalpha() for key in shared)
    if _is_another_form(file, record, study, length_is_named=numbered):
        return None
    same_name = bool(file.whole & record.whole)
    same_doi = bool(file.doi) and file.doi == record.doi
    # A file may name the authors of an earlier work that the record lists.
    cited = {word for each in study.references for word in words_of(str(each.citation))[:1]}
    same_author = bool(file.authors & (record.authors | cited))
    known = known_words(record, study)
    phrases = [phrase for phrase in file.phrases if phrase]
    says_no_more = any(phrase <= known for phrase in phrases)
    if shared:
        # Most short abbreviations have several meanings. One with a number, such as XYZ-9, hardly has.
        hint = numbered and (not file.authors or any(phrase & known for phrase in phrases))
        fits = same_name or same_doi or same_author or says_no_more or hint
    elif same_name:
        # So do plain names, such as "Resilience Scale".
        least = 3 if file.authors or file.abbreviations else 2
        fits = same_doi or same_author or any(len(phrase) >= least for phrase in phrases)
    else:
        # One paper may introduce several instruments.
        fits = same_doi and says_no_more
    return (file.numbers <= record.numbers, bool(shared), same_name, same_author or same_doi) if fits else None


def _is_another_form(file: Names, record: Names, study: Study, *, length_is_named: bool) -> bool:
    lengths = {study.item_count, *(each.item_count for each in study.form.lengths)}
    further = [group for group in _OTHER_FORMS if group & file.words and not group & record.words]
    if file.numbers - record.numbers - lengths or further not in ([], [_SHORT] * length_is_named):
        return True
    # XYZ-R or XYZ-SF, where the record is XYZ.
    return not file.abbreviations & record.abbreviations and any(
        own.startswith(other) and not own.removeprefix(other).isdecimal()
        for own in file.abbreviations
        for other in record.abbreviations
    )
