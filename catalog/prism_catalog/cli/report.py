"""Findings as text, JSON or GitHub annotations. They are written as they come, so that memory stays flat."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Collection, Iterable, Sequence

import click

from prism_catalog.checks.fault import listing
from prism_catalog.model.finding import Finding, tally
from prism_catalog.spec.codes import GRAVE, is_ignored, weight_of

_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
_GITHUB_LEVELS = {"error": "error", "warning": "warning", "note": "notice"}
_MESSAGES_PER_CODE = 10
_LINES_PER_MESSAGE = 5
#: With findings in this many files, nobody reads them file by file.
MANY_FILES = 10


class Report:
    """Text is grouped by file: a repeated message is shown once, and at most ten messages for one code."""

    def __init__(self, form: str = "text", *, ignore: Collection[str] = (), to_stderr: bool = False) -> None:
        self.form, self.ignore, self.to_stderr = form, ignore, to_stderr
        self.counts: Counter[str] = Counter()
        self.codes: Counter[str] = Counter()
        self._file = ""
        self._groups: dict[tuple[str, str], list[Finding]] = {}
        self._repeats: Counter[tuple[str, str]] = Counter()
        self._shown: Counter[str] = Counter()
        self._cut: Counter[str] = Counter()

    def add(self, found: Finding) -> None:
        if is_ignored(found, self.ignore):
            return
        if self.form == "json":
            fields = {name: getattr(found, name) for name in ("file", "pointer", "line", "code", "severity", "message")}
            self._echo(("," if self.counts else '{"findings": [') + "\n  " + json.dumps(fields), newline=False)
        elif self.form == "github":
            self._echo(_annotation(found))
        else:
            self._group(found)
        self.count(found)

    def count(self, found: Finding) -> None:
        """For the summary and the exit status alone."""
        self.counts[found.severity] += 1
        self.codes[found.code] += 1

    def extend(self, findings: Iterable[Finding]) -> None:
        for found in findings:
            self.add(found)

    def worst_first(self, findings: Sequence[Finding], *, fold: bool = True) -> None:
        """Text for many files: the grave findings, then the rest, then once each those that stand in many files."""
        kept = [found for found in findings if not is_ignored(found, self.ignore)]
        by_kind: dict[tuple[int, str], list[Finding]] = {}
        for found in kept:
            by_kind.setdefault((weight_of(found), found.code), []).append(found)
        folded = {
            kind: group
            for kind, group in sorted(by_kind.items(), key=lambda pair: (-pair[0][0], -len(pair[1])))
            if fold and kind[0] < GRAVE and len({found.file for found in group}) >= MANY_FILES
        }
        listed = [found for found in kept if (weight_of(found), found.code) not in folded]
        self._part("Unusable files and wrong scores", [found for found in listed if weight_of(found) >= GRAVE])
        self._part("Other findings", [found for found in listed if weight_of(found) < GRAVE])
        if folded:
            self._heading("In many files (--all lists each)")
        for group in folded.values():
            first, files = group[0], list(dict.fromkeys(found.file for found in group))
            self._echo(
                f"  {click.style(first.severity, fg=_COLOURS[first.severity])}  {first.code}  in {len(files):,} files"
            )
            self._echo(f"      Such as {first}")
            self._echo(f"      {listing(file.rpartition('/')[2] for file in files)}\n")
            self.counts[first.severity] += len(group)
            self.codes[first.code] += len(group)

    def _heading(self, title: str) -> None:
        self._echo(click.style(f"== {title} ==\n", bold=True))

    def _part(self, title: str, findings: Sequence[Finding]) -> None:
        weights: dict[str, list[int]] = {}
        for found in sorted(findings, key=weight_of, reverse=True):
            weights.setdefault(found.file, []).append(-weight_of(found))
        if findings:
            self._heading(title)
        order = {file: (own[0], sum(own), file) for file, own in weights.items()}
        self.extend(sorted(findings, key=lambda found: (order[found.file], -weight_of(found))))
        self._flush()

    def failed(self, strict: bool = False) -> bool:
        return bool(self.counts["error"] or (strict and self.counts["warning"]))

    def finish(self, files: int | None = None) -> None:
        """Write what is pending and, given the number of files, a summary."""
        if self.form == "json":
            self._echo("\n]}" if self.counts else '{"findings": []}')
            return
        self._flush()
        if files is not None:
            if self.form == "text" and len(self.codes) > 1:
                self._echo("By code: " + ", ".join(f"{code} {count}" for code, count in self.codes.most_common()))
            self._echo(f"{files} {'file' if files == 1 else 'files'} checked: {tally(self.counts)}.")

    def table(self, rows: Sequence[Sequence[str]]) -> None:
        """Names to the left, figures to the right."""
        first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
        for name, *figures in rows:
            self._echo("  ".join([name.ljust(first), *map(str.rjust, figures, widths)]))

    def _echo(self, text: str, *, newline: bool = True) -> None:
        click.echo(text, nl=newline, err=self.to_stderr)

    def _group(self, found: Finding) -> None:
        if found.file != self._file:
            self._flush()
            self._file = found.file
        key = (found.code, found.message)
        if key not in self._groups and self._shown[found.code] >= _MESSAGES_PER_CODE:
            self._cut[found.code] += 1
            return
        self._shown[found.code] += key not in self._groups
        self._repeats[key] += 1
        if len(group := self._groups.setdefault(key, [])) < _LINES_PER_MESSAGE:
            group.append(found)

    def _flush(self) -> None:
        if not self._groups:
            return
        self._echo(click.style(self._file, bold=True))
        for key, group in self._groups.items():
            first, count = group[0], self._repeats[key]
            lines = list(dict.fromkeys(str(found.line) for found in group if found.line))
            place = f"line{'s' * (len(lines) > 1)} {', '.join(lines)}{' …' * (count > len(group))}" if lines else ""
            parts = (click.style(first.severity, fg=_COLOURS[first.severity]), first.code, place, first.pointer)
            self._echo("  " + "  ".join(filter(None, parts)) + (f"  ({count} times)" if count > 1 else ""))
            # A workbook's message opens with its cell, for the formats that have no pointer.
            self._echo(f"      {first.message.removeprefix(f'{first.pointer}: ')}")
        for code, count in self._cut.items():
            advice = "" if self.to_stderr else "; --format json lists them all"
            self._echo(f"  … and {count:,} more of {code}{advice}.")
        self._echo("")
        for pending in (self._groups, self._repeats, self._shown, self._cut):
            pending.clear()


def _annotation(found: Finding) -> str:
    def data(value: str) -> str:
        return value.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")

    file = data(found.file).replace(":", "%3A").replace(",", "%2C")
    line = f",line={found.line}" if found.line else ""
    return f"::{_GITHUB_LEVELS[found.severity]} file={file}{line},title={found.code}::{data(found.message)}"
