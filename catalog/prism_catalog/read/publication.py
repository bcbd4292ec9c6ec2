"""What a citation says after its authors and year: the title, and where the work appeared."""

from __future__ import annotations

import dataclasses
import re

from prism_catalog.model.work import Work
from prism_catalog.read.names import parse_authors

YEAR = r"(?P<year>1[6-9]\d\d|20\d\d)"
PAGES = r"(?:(?:pp?|S)\. ?)?(?P<pages>(?:Article )?[A-Za-z]?\d+(?: ?[-–] ?[A-Za-z]?\d+(?:\.e\d+)?)?)"
ISSUE = r"(?: ?\((?P<issue>[^()]{1,20})\)|(?::|, )(?P<bare_issue>\d{1,2})(?=, (?:pp?\. ?)?\d))?"
IMPRINT = r"(?:(?P<place>[^.:;]{2,40}): )?(?P<publisher>[^.:;()\[\]\d]{3,80})"
EDITORS = r"\((?:[Ee]ds?|Hrsg)\.\)"
EDITION = r"(?P<edition>\d{1,2})(?:st|nd|rd|th|\.) (?:[Ee]d\.|[Ee]dition|Aufl\.)"

_ARTICLE = re.compile(rf"(?P<head>.+?), ?(?P<volume>\d{{1,4}}){ISSUE}(?:[,:] ?{PAGES})?\.?")
_NO_VOLUME = re.compile(
    r"(?P<title>[^.]+(?:\.|(?<=[?!]))) (?P<source>[^.:?!()\[\]\d]+?)"
    r"(?P<advance>(?:, \d+[-–]\d+)?\. Advance online publication|, online first(?:, \d+[-–]\d+)?)?\.?"
)
_CHAPTER = re.compile(
    rf"(?P<title>.+?)(?:\.|(?<=[?!])) In:? (?P<editors>.+?) {EDITORS},? (?P<container>.+?)"
    rf"(?: \((?:{EDITION}(?:, )?)?(?:Vol\. (?P<volume>\d+)(?:, )?)?(?:{PAGES})?\))?\. {IMPRINT}\.?"
)
# A title of several sentences is read only where one of these marks its end.
_MARKED = re.compile(
    rf"(?P<title>.+?)(?: \((?:{EDITION}|(?P<number>[^()]*\b(?:No|Nr)\. [^()]+))\)|(?P<version> \(Version [\d.]+\)))?"
    rf"(?: \[(?P<genre>[^\[\]\d]+)\])?(?<=[)\]])(?:\. {IMPRINT})?\.?"
)
# How the sixth edition of APA's style describes a work, which the seventh does in square brackets.
_UNPUBLISHED = re.compile(
    r"(?:\. | \()(Unpublished [a-z'’ ]+|(?:Doctoral|Master['’]s) (?:dissertation|thesis))(?:, |\)?\. )"
)
_BOOK = re.compile(rf"(?P<title>[^.?!()]+(?:\([^()]*\)[^.?!()]*)*)\. {IMPRINT}\.?")
_PAGE = re.compile(r"(?P<title>[^.?!]+[?!]?)(?:\.? (?<=[.?!] )(?P<site>[^.:;()\d]{3,80}))?\.?")
_PUBLISHER = re.compile(
    r"\b(?:Press|Verlag|Publish\w+|Publications|Books|Corporation|Sons|Hogrefe|Springer|Wiley|Routledge|Foundation"
    r"|Organi[sz]ation|Institute?|Universit\w+|Cent(?:er|re) for)\b"
)
_JOURNAL = re.compile(
    r"\b(?:Journals?|Zeitschrift|Revue|Revista|Review|Bulletin|Quarterly|Annals|Proceedings|Archives)\b"
)
_MANUAL = re.compile(r"\b(?:[Mm]anual(?: (?:for|supplement)\b|$| \()|user(?:['’]s)? guide\b)")
_GENRES = {
    "report": r"report|working paper",
    "thesis": r"thesis|dissertation",
    "presentation": r"poster|presentation|conference session",
    "manual": r"manual",
}
_VOLUME_AND_PAGES = re.compile(r", ?\d+(?: ?\([^()]+\))?[,:] ?[\d,]+ ?[-–] ?\d")
_SECTION = re.compile(r"(?:Series|Section|Part|Serie|Reihe) [A-Z]\b")
_SENTENCE_END = re.compile(r"(?<!\b[A-Z])(?<!\bvs)(?<!\bal)[.?!][\"”’]? (?=[A-ZÀ-Þ]|[a-z]+[A-Z])")


def after_year(work: Work, rest: str) -> Work:
    """The work with what an APA sentence goes on to say; unchanged where that leaves doubt."""
    if chapter := _CHAPTER.fullmatch(rest):
        return _chapter(work, chapter)
    if article := _ARTICLE.fullmatch(rest.replace(f", {work.year}, ", ", ")):
        return as_article(work, article)
    if re.search(rf"\. In:? |{EDITORS}", rest):
        return work
    return _marked(work, rest) or _without_volume(work, rest) or _book(work, rest) or _web_page(work, rest) or work


def page_range(pages: str) -> str:
    """`606-613` for `606 – 13`."""
    pages = re.sub(r" ?(?:--?|–) ?", "-", pages).removeprefix("Article ")
    short = re.fullmatch(r"([A-Za-z]?\d+)-(\d+)", pages)
    if short and len(short[2]) < len(short[1]) and (last := short[1][: -len(short[2])] + short[2]) > short[1]:
        return f"{short[1]}-{last}"
    return pages


def as_book(work: Work, match: re.Match[str]) -> Work:
    return dataclasses.replace(
        work,
        kind="manual" if _MANUAL.search(match["title"]) else "book",
        title=match["title"],
        publisher=(match["publisher"] or "").strip(),
        place=match["place"] or "",
    )


def _chapter(work: Work, match: re.Match[str]) -> Work:
    editors = parse_authors([match["editors"]])
    # Without its pages, a book's title of several sentences cannot be told from a series.
    if not editors.certain or editors.more or (not match["pages"] and ". " in match["container"]):
        return work
    return dataclasses.replace(
        as_book(work, match),
        kind="chapter",
        container=match["container"],
        editors=editors.names,
        edition=match["edition"] or "",
        volume=match["volume"] or "",
        pages=page_range(match["pages"] or ""),
    )


def _marked(work: Work, rest: str) -> Work | None:
    """A work with an edition, a version, a report's number or a description in square brackets."""
    match = _MARKED.fullmatch(_UNPUBLISHED.sub(r" [\1]. ", rest))
    if not match or not any(match.group("edition", "number", "version", "genre")):
        return None
    book, genre = as_book(work, match), match["genre"] or ""
    if _JOURNAL.search(book.publisher):
        return None
    kind = next((kind for kind, words in _GENRES.items() if re.search(words, genre, re.I)), "")
    if not kind and genre and (len(genre.split()) > 3 or not book.publisher):
        return None  # It may be an article's title in translation.
    book = dataclasses.replace(
        book,
        kind=kind or ("report" if match["number"] else book.kind),
        title=match["title"] + (match["version"] or ""),
        edition=match["edition"] or "",
        number=match["number"] or "",
        genre=genre,
    )
    return dataclasses.replace(book, container=book.publisher, publisher="") if kind == "presentation" else book


def _without_volume(work: Work, rest: str) -> Work | None:
    match = _NO_VOLUME.fullmatch(rest)
    if not match or not (match["advance"] or re.search(r"\bJournal\b", match["source"])) or "," in match["source"]:
        return None
    title, advance = match["title"].removesuffix("."), bool(match["advance"])
    return dataclasses.replace(work, kind="article", title=title, container=match["source"], advance_online=advance)


def _book(work: Work, rest: str) -> Work | None:
    """`Title. Name.` may as well end in a journal, unless a place, the name, the title or the editors tell."""
    match = _BOOK.fullmatch(rest)
    if not match or _JOURNAL.search(match["publisher"]):
        return None
    book = as_book(work, match)
    by_its_author = book.publisher in ("Author", *(name.literal for name in work.authors))
    # An article may be about "a treatment manual".
    manual = book.kind == "manual" and not re.search(r"\b[Aa]n? (?:[\w-]+ ){0,3}(?:manual|user)", book.title, re.I)
    certain = book.place or work.editors or manual or by_its_author or _PUBLISHER.search(book.publisher)
    return book if certain else None


def _web_page(work: Work, rest: str) -> Work | None:
    """With a site's name it could be an article, unless it has no date."""
    match = _PAGE.fullmatch(rest)
    if not match or not work.url or work.doi or _JOURNAL.search(rest) or re.search(r"\d+[-–]\d|\d\(\d", rest):
        return None
    if work.year and (match["site"] or not work.authors or not work.authors[0].literal or work.url.endswith(".pdf")):
        return None
    return dataclasses.replace(work, kind="webpage", title=match["title"], container=match["site"] or "")


def as_article(work: Work, match: re.Match[str]) -> Work:
    """Title and journal stand before the volume. The last full stop parts them, unless the journal is abbreviated."""
    head = match["head"]
    ends = list(_SENTENCE_END.finditer(head))
    if not ends or re.fullmatch(YEAR, match["volume"]) or _VOLUME_AND_PAGES.search(head):
        return work
    end = ends[-1]
    title, journal = head[: end.end()].strip().removesuffix("."), head[end.end() :]
    # What stands between the last two full stops may begin the journal's name: `Soil Res.` or `Journal of Soil.`
    between = head[ends[-2].end() : end.start()] if len(ends) > 1 else ""
    is_journals = between and (len(between.split()) <= 2 or _JOURNAL.search(between) or _SECTION.match(journal))
    # A lone letter may begin a journal's name, as `J.` does. `I.` numbers a part of the article.
    has_initial = re.search(r"\. [A-HJ-Z]\. ", title)
    if is_journals or has_initial or re.search(r"\b\w\. \w+\.|\. \w\.$|\bIn\b|\(Eds?\.", journal):
        return work
    return dataclasses.replace(
        work,
        kind="article",
        title=title,
        container=journal,
        volume=match["volume"],
        issue=match["issue"] or match["bare_issue"] or "",
        pages=page_range(match["pages"] or ""),
    )
