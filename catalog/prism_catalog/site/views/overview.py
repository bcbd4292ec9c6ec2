"""The pages about the whole library: browse, compare, quality, and the way in."""

from __future__ import annotations

import dataclasses
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from prism_catalog.model.finding import SEVERITIES, Finding
from prism_catalog.site.bundle import Digest
from prism_catalog.site.render import Page, Renderer
from prism_catalog.site.views.filters import alphabetical, filters_of, topics_of
from prism_catalog.site.views.findings import grouped
from prism_catalog.site.views.related import Row, by_instrument
from prism_catalog.site.views.rows import RowView, row_views
from prism_catalog.site.views.use import battery_tools
from prism_catalog.spec.codes import CODES

PAGE_SIZE = 200
_QUALITY_PAGE_SIZE = 500


def sorted_rows(digests: Sequence[Digest], language: str) -> list[Row]:
    """By name, and the files of one instrument together, under the name of the soundest."""
    instruments = by_instrument(digest.rows[language] for digest in digests)
    instruments.sort(key=lambda files: (alphabetical(files[0]["name"]), files[0]["id"]))
    return [row for files in instruments for row in files]


def _paged(entries: Sequence[Any], size: int, folder: str) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each page's path and what its template needs to know."""
    count = max(1, -(-len(entries) // size))
    for number in range(1, count + 1):
        path = f"{folder}page/{number}/" if number > 1 else folder
        yield (
            path,
            {"rows": entries[(number - 1) * size : number * size], "number": number, "pages": count, "folder": folder},
        )


def browse_pages(rows: Sequence[Row], renderer: Renderer, commits: Sequence[dict[str, str]]) -> Iterator[Page]:
    """`commits` are those of the libraries that came from a git address."""
    text, instruments = renderer.translator.text, by_instrument(rows)
    filters = filters_of(instruments, renderer.translator)
    lead = text("browse.lead", count=len(instruments))
    context: dict[str, Any] = {
        "filters": filters,
        "topics": topics_of(filters),
        "without_topic": sum(each.unplaced for each in filters if each.name == "topic"),
        "total": len(instruments),
        "file_count": len(rows),
        "blank": RowView(),
        "commits": commits,
    }
    for path, paging in _paged(rows, PAGE_SIZE, ""):
        paging["rows"] = row_views(paging["rows"], renderer.translator)
        yield renderer.page("browse.html", path, text("browse.title"), lead, **context, **paging)
    yield _compare_page(renderer)


def _compare_page(renderer: Renderer) -> Page:
    tools = battery_tools(renderer)
    frames = {
        each.name: {
            "tool": each.name,
            "file": each.file_name("battery", "{language}"),
            "frame": dataclasses.asdict(each.frame),
        }
        for each in (tool.format for tool in tools)
    }
    title = renderer.translator.text("compare.title")
    return renderer.page("compare.html", "compare/", title, tools=tools, frames=frames)


def quality_pages(digests: Sequence[Digest], others: Sequence[Finding], renderer: Renderer) -> Iterator[Page]:
    """`others` are the findings for files that have no page."""
    everything = [*(found for digest in digests for found in digest.findings), *others]
    by_code = Counter((found.code, found.severity) for found in everything)
    files = Counter(code for code, _ in {((found.code, found.severity), found.file) for found in everything})
    codes = [
        {"code": CODES[code], "severity": severity, "count": count, "files": files[code, severity]}
        for (code, severity), count in sorted(
            by_code.items(), key=lambda pair: (SEVERITIES.index(pair[0][1]), -pair[1], pair[0])
        )
    ]
    instruments = [
        {"row": digest.rows[renderer.language], "counts": Counter(found.severity for found in digest.findings)}
        for digest in sorted(digests, key=lambda each: _worst_first(each, renderer.language))
        if any(found.severity != "note" for found in digest.findings)
    ]
    worded = [digest.coverage for digest in digests if digest.coverage]
    complete = Counter(language for each in worded for language, whole in each.items() if whole)
    present = Counter(language for each in worded for language in each)
    errors = [found for found in everything if found.severity == "error"]
    context: dict[str, Any] = {
        "total": len(digests),
        "clean": sum(not digest.entry["contradictions"] for digest in digests),
        "states": Counter(digest.entry["comparison"] for digest in digests),
        "counts": Counter(found.severity for found in everything),
        "codes": codes,
        "left_out": grouped(errors),
        "left_out_count": len({found.file for found in errors}),
        "other_findings": grouped(found for found in others if found.severity != "error"),
        "coverage": [
            (tag, complete[tag], count - complete[tag], len(worded) - count) for tag, count in present.most_common()
        ],
    }
    for path, paging in _paged(instruments, _QUALITY_PAGE_SIZE, "quality/"):
        yield renderer.page("quality.html", path, renderer.translator.text("quality.title"), **context, **paging)


def _worst_first(digest: Digest, language: str) -> tuple[int, int, int, str]:
    tones = Counter(tone for _, tone in digest.rows[language]["flags"])
    return -tones["grave"], -tones["serious"], -tones["light"], digest.id


def entry_page(renderer: Renderer) -> Page:
    return renderer.page("entry.html", "/", renderer.translator.text("browse.title"))
