"""What finds a page. The words are read from the finished page, so the index has all that it shows and no more."""

from __future__ import annotations

import functools
import html
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from prism_catalog.model.markup import plain_text
from prism_catalog.model.text import Text, base_language
from prism_catalog.publish import Published
from prism_catalog.site.languages import Translator
from prism_catalog.site.render import Page
from prism_catalog.site.search.words import findable, with_umlauts, words
from prism_catalog.site.views.summary import topics

#: Languages that write compounds, or articles and prepositions, as one word with what follows.
_COMPOUNDING = {"af", "ar", "da", "de", "et", "fi", "he", "hu", "is", "lb", "nb", "nl", "nn", "no", "sv"}
_SHORTEST_COMPOUND = 5
_OFTEN = 3


def _until(end: str) -> str:
    """Like `.*?<end`, but it goes from tag to tag, which is several times faster."""
    return f"[^<]*+(?:<(?!{end})[^<]*+)*+<{end}"


_UNSEEN = re.compile(r"<(script|style|template)\b" + _until(r"/\1>"))
#: Controls, what stands aside, the downloads and the lesser findings say nothing of what an instrument is.
_NOT_THE_INSTRUMENTS = re.compile(
    r'<(nav\b|aside\b|button\b|select\b|section(?= id="pc-use")|ul(?= class="pc-findings"))' + _until(r"/\1>")
)
#: What the macro `tx` makes of a file's text.
_FILE_TEXT = re.compile(r'<span(?: lang="([^"]*)")? dir="\w+"[^>]*>(.*?)</span>', re.S)
_TAG = re.compile(r"<[^>]*>")

#: A text's language, which may be empty, and its wording.
Wording = tuple[str, str]


class Document(NamedTuple):
    """`row` is what a result shows. `words` has, for each field of the index, its words with spaces between them."""

    row: dict[str, Any]
    words: dict[str, str]


class _Interface:
    """Tells our own texts, which stand on every page and so should find none."""

    def __init__(self, translator: Translator) -> None:
        self.fixed, self.fallen_back, patterns = set[str](), set[str](), []
        for entry, tag in translator.entries.values():
            for text in entry.values() if isinstance(entry, dict) else (entry,):
                self.fixed.add(text)
                if base_language(tag) != base_language(translator.language):
                    self.fallen_back.add(text)
                if len(pieces := re.split(r"\{\w+\}", text)) > 1:
                    patterns.append("(.*?)".join(map(re.escape, pieces)))
        self.with_slots = re.compile("|".join(sorted(patterns, key=len, reverse=True)))
        self.strip = functools.lru_cache(maxsize=4096)(self._strip)

    def _strip(self, markup: str) -> str:
        """Of one of our texts, only what was filled into it stays."""
        text = html.unescape(markup).strip()
        if text.strip(" :·") in self.fixed or text in self.fixed:
            return ""
        match = self.with_slots.fullmatch(text)
        return " ".join(filter(None, match.groups())) if match else text

    def shown_in(self, body: str) -> Iterator[Wording]:
        parts = _FILE_TEXT.split(_NOT_THE_INSTRUMENTS.sub("<>", _UNSEEN.sub("<>", body)))
        for tag, markup in dict.fromkeys(zip(parts[1::3], parts[2::3], strict=True)):
            if (text := html.unescape(_TAG.sub(" ", plain_text(markup)))) not in self.fallen_back:
                yield tag or "", text
        yield "", " ".join(map(self.strip, set(_TAG.split("<>".join(parts[::3])))))


_interface = functools.lru_cache(maxsize=64)(_Interface)


def instrument_words(published: Published, page: Page, translators: Mapping[str, Translator]) -> dict[str, str]:
    """Names count in all their languages, and topics in all of the site's."""
    instrument, study = published.shown, published.shown.study

    def wordings(*texts: Text) -> list[Wording]:
        entries = (entry for text in texts for entry in text.entries)
        return [(tag or instrument.default_language, plain_text(wording)) for tag, wording in entries]

    names = wordings(instrument.name, study.short_name, *study.other_names)
    about = wordings(study.construct, study.category, *study.keywords)
    labels = [[(tag, each.text(f"topic.{topic}")) for tag, each in translators.items()] for topic in topics(published)]
    about += [label for own in labels for label in own]
    whole = [instrument.id, *(name for _, name in names)]
    whole += re.findall(r"\(([^()\s]+)\)", " ".join(whole))
    fields = _fields(page.language, names, about, _interface(translators[page.language]).shown_in(page.body))
    fields["namedTopic"] = _named_topics(labels, fields["name"])
    fields["author"] = with_umlauts(findable(" ".join(study.authors)))
    fields["abbreviation"] = {"".join(words(name)) for name in whole}
    return _packed(fields)


def _named_topics(labels: Iterable[list[Wording]], name: set[str]) -> set[str]:
    """The words, in all languages, of each topic that shares a word with the name. `and` is too short to count."""
    each = ({word for word in findable(" ".join(text for _, text in own)) if len(word) > 3} for own in labels)
    return set().union(*(found - name for found in each if found & name))


def host_document(address: str, title: str, body: str, language: str) -> Document:
    """A page of the site around the catalog. `address` is relative to the catalog."""
    title = html.unescape(_TAG.sub("", title))
    text = html.unescape(_TAG.sub(" ", plain_text(_UNSEEN.sub(" ", body))))
    fields = _fields(language, [("", title)], [], (("", sentence) for sentence in text.split(". ")))
    return Document({"address": address, "title": title}, _packed(fields))


def _fields(
    language: str, names: Iterable[Wording], about: Iterable[Wording], shown: Iterable[Wording]
) -> dict[str, set[str]]:
    """The fields that `assets/fulltext.js` weighs."""

    def read(wordings: Iterable[Wording]) -> tuple[Counter[str], set[str]]:
        counted, compounds = list[str](), set[str]()
        for tag, text in wordings:
            base = base_language(tag or language)
            found = with_umlauts(findable(text)) if base == "de" else findable(text)
            counted += found
            if base in _COMPOUNDING:
                compounds |= found
        return Counter(counted), {word for word in compounds if len(word) >= _SHORTEST_COMPOUND and not word.isdigit()}

    (name, name_parts), (topic, topic_parts), (text, parts) = read(names), read(about), read(shown)
    often = {word for word, count in text.items() if count >= _OFTEN}
    return {
        "name": with_umlauts(set(name)),
        "topic": topic.keys() - name.keys(),
        "often": often,
        "text": text.keys() - often,
        "nameCompound": name_parts | topic_parts,
        "compound": parts,
    }


def _packed(fields: dict[str, set[str]]) -> dict[str, str]:
    return {field: " ".join(sorted(found)) for field, found in fields.items()}
