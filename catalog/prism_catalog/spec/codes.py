"""Every code that a finding can have. Codes are stable: sites and scripts refer to them."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from prism_catalog.model.finding import Finding, Severity, pointer_to


class Code(NamedTuple):
    """`severity` is the usual one. `section` is set for a contradiction or a departure, which a page shows there."""

    name: str
    severity: Severity
    meaning: str
    section: str = ""


GROUPS: dict[str, tuple[Code, ...]] = {
    "Files": (
        Code("unreadable", "error", "The file cannot be opened, or is not what its name says: broken JSON, say."),
        Code("too-large", "error", "The file is past one of the limits."),
        Code("duplicate-key", "error", "A key stands twice in one object, so that programs drop the first."),
        Code("duplicate-id", "error", "Two files in one library have the same ID, in any letter case."),
        Code("encoding", "warning", "The file is not Unicode, and does not read well as Windows-1252 either."),
        Code(
            "not-a-sidecar",
            "note",
            "A JSON file in the library is neither a sidecar nor a recipe. A warning for one that ends in `.json.txt`.",
        ),
        Code("overridden", "note", "An instrument replaces one with the same ID from an earlier library folder."),
        Code("orphan-recipe", "warning", "A recipe belongs to no sidecar."),
        Code("duplicate-recipe", "warning", "A second recipe claims an instrument, and is not used."),
        Code("recipe-name", "note", "A recipe's `TaskName` or `Reference` names another instrument than its own."),
    ),
    "Format": (
        Code(
            "schema",
            "warning",
            "A field is missing, misspelt, misplaced, of the wrong type or has a value that the format does not "
            "know. An error where there is no `Study` block.",
        ),
        Code("unknown-field", "note", "A field is not part of the format. It is kept."),
        Code("markup", "note", "Wording holds HTML tags, which survey tools may show as typed."),
        Code("garbled-text", "warning", "Letters were damaged by a wrong encoding, as in `Ã¼` for `ü`."),
    ),
    "Items": (
        Code("no-items", "warning", "The sidecar has no items."),
        Code("item-count", "warning", "The items differ in number from a stated count or from the name.", "items"),
        Code("level-bounds", "warning", "An item's levels, allowed values and bounds do not fit together.", "items"),
        Code(
            "no-answer-code",
            "warning",
            "An undeclared code is plainly no answer and counts as a gap, or may be none and stops the score. "
            "A note where no score uses the item.",
            "items",
        ),
        Code("option-scores", "warning", "An item's options and its `OptionScores` do not fit together.", "items"),
        Code("alias-cycle", "warning", "Aliases lead to each other and never to an item.", "items"),
        Code("ambiguous-name", "warning", "One ID or alias, in any letter case, stands for two items.", "items"),
        Code("undeclared-variant", "warning", "A variant is used but not declared in `Study`.", "items"),
        Code("unclear-relevance", "note", "`Relevance` is not a condition that a program can follow."),
        Code("wording-flag", "warning", "`WordingIncluded` is false, yet items have wording."),
    ),
    "Scoring": (
        Code("range-mismatch", "warning", "A stated range is not the one that the items give.", "scoring"),
        Code(
            "unknown-item",
            "warning",
            "A score, reverse key, alias, section, condition or tick names nothing.",
            "scoring",
        ),
        Code(
            "reverse-conflict", "warning", "The files disagree on what is reversed, or within which scale.", "scoring"
        ),
        Code("score-conflict", "warning", "A score is defined in two ways, or counts an item twice.", "scoring"),
        Code("cutoff-overlap", "warning", "Two bands claim the same score.", "scoring"),
        Code("cutoff-gap", "warning", "A possible score lies between two bands.", "scoring"),
        Code("cutoff-range", "warning", "A cut-off lies outside the scores that are possible.", "scoring"),
        Code(
            "total-items", "warning", "A total that lists no items meets an age, a quantity or a category.", "scoring"
        ),
        Code("prism-differs", "note", "PRISM's own scorer may give another number."),
        Code("bad-formula", "warning", "A formula cannot be calculated.", "scoring"),
        Code("not-calculable", "note", "A score's method is one that we show but do not calculate."),
    ),
    "Against the reference record": (
        Code("record-items", "warning", "The file has another number of items.", "items"),
        Code(
            "record-direction", "warning", "Its codes run the other way. A note where its key makes that good.", "items"
        ),
        Code("record-codes", "warning", "Its codes are shifted, or it has another number of steps.", "items"),
        Code(
            "record-key",
            "warning",
            "It has other reversed items, subscales or method. A note where it has a right total and no subscales.",
            "scoring",
        ),
        Code("record-citation", "warning", "It gives another work as its source, or a wrong DOI.", "cite"),
        Code("record-terms", "warning", "Its terms are more generous.", "license"),
        Code("record-unknown", "warning", "`Record` or `AdaptationOf` names no record."),
        Code(
            "record-unclear",
            "warning",
            "It has no record and no `Access`, and is named like a restricted instrument. Its wording is withheld "
            "unless its full name tells the two apart.",
        ),
    ),
    "Languages": (
        Code("missing-translation", "warning", "Part of the wording is absent in one of the file's languages."),
        Code("untranslated", "warning", "The same sentences stand under two languages."),
        Code("language-tag", "warning", "A language is not named by a tag such as `de` or `pt-BR`."),
        Code("translation-provenance", "note", "The file has translations and does not say where they come from."),
    ),
    "Rights": (
        Code(
            "license-unclear",
            "warning",
            "Neither `Access` nor a well-known license tells whether one may use it. A note where the file "
            "itself says `Access: unknown`.",
        ),
        Code("access-missing", "note", "There is a license ID or `Terms`, but no `Access`."),
        Code("access-conflict", "warning", "`Access`, the license and `Terms` contradict each other.", "license"),
        Code("republish-unclear", "warning", "A sentence seems to forbid republishing, and `Terms` does not say."),
        Code("wording-in-name", "warning", "An ID or alias repeats withheld wording, so the site shows another."),
        Code(
            "wording-shared",
            "warning",
            "A public file has a restricted one's wording. A note where it is withheld too.",
        ),
    ),
    "Authors and references": (
        Code("authors-split", "warning", "Author names are cut into pieces, or several share one entry."),
        Code("authors-missing", "note", "The file names no authors."),
        Code("doi-format", "warning", "A DOI is not bare. A note where it stands only inside the citation."),
        Code("citation-leftovers", "warning", "A citation holds line breaks or the text of a link."),
        Code("citation-missing", "warning", "`Citation` names no work. A note where the field is absent."),
    ),
    "Workbooks": (
        Code("workbook", "error", "A sheet or cell cannot be imported. A warning where something is passed over."),
        Code("file-exists", "error", "The file to be written is there already."),
    ),
    "Importing": (
        Code("source-format", "error", "The file is no source that we can read, or is broken."),
        Code("not-imported", "warning", "The source has something that a sidecar cannot carry."),
        Code("score-left-out", "warning", "A score cannot be reproduced exactly, so it is left out."),
        Code("import-note", "note", "Tells how something in the source was read."),
    ),
    "Responses": (
        Code("file-name", "error", "A data file's name breaks the convention."),
        Code("deprecated-name", "note", "A data file has the older `_task-<label>_beh.tsv` name."),
        Code("no-sidecar", "error", "No sidecar was found for a data file."),
        Code("unknown-variant", "warning", "The file's `acq-` label is no variant of the instrument."),
        Code(
            "unknown-column",
            "warning",
            "A column is no item of the instrument, or of this variant. One note for all such columns of an export.",
        ),
        Code("missing-column", "warning", "An item has no column. A note where the item is optional."),
        Code("no-item-columns", "error", "No column of the table holds an item of the instrument."),
        Code("reversed-column", "warning", "A column's name ends in R, so its answers may be reversed already."),
        Code("matched", "note", "Tells which columns, labels and rows were read as something else than they say."),
        Code("no-identifier", "note", "No column tells whose answers a row holds. A warning for the Trial table."),
        Code("duplicate-row", "warning", "A person stands twice with the same session and run."),
        Code("unfinished-row", "note", "The survey tool marks a row as not finished."),
        Code("duplicate-column", "error", "Two columns hold the same item."),
        Code("row-length", "error", "A row has more cells than the header. A warning where it has fewer."),
        Code("no-rows", "warning", "The table has a header and no answers."),
        Code("value-type", "error", "A value is not of the column's type."),
        Code("value-not-allowed", "error", "A value is none of those listed for its column."),
        Code("value-out-of-bounds", "error", "A value lies outside the hard bounds."),
        Code("value-unusual", "warning", "A value lies outside the soft bounds."),
        Code("value-ambiguous", "error", "A value can be read in two ways: `1,2` as two ticks, `12,000` as thousands."),
        Code("value-between-steps", "warning", "A value such as 2.5 lies between the steps of its scale."),
        Code("missing-answer", "warning", "An item with `Mandatory: true` applies and has no answer."),
        Code("not-relevant", "warning", "An item has an answer where its `Relevance` says it was not asked."),
        Code("session-mismatch", "warning", "An item has answers in another session or run than its hint."),
        Code(
            "key-misfit",
            "warning",
            "The answers do not fit the key: shifted codes, items already reversed, another order. An error where "
            "the codes are plainly shifted.",
        ),
        Code("few-answers", "warning", "A mean rests on under half of its items, so it gets no band."),
        Code("score-out-of-range", "warning", "A score lies outside the range that its key states."),
        Code("score-without-band", "warning", "A score lies between two bands."),
        Code("scoring-note", "note", "What the key or the reference record says about coding, order and scoring."),
        Code("duplicate-trial", "error", "Two rows of a Trial table have the same `id`."),
    ),
}
CODES = {code.name: code for group in GROUPS.values() for code in group}


def finding(
    code: str, file: str, message: str, *, pointer: str = "", line: int | None = 1, severity: Severity | None = None
) -> Finding:
    """A finding with its code's usual severity."""
    return Finding(file, pointer, line, code, severity or CODES[code].severity, message)


def cell_finding(
    file: str, code: str, line: int, column: str, message: str, severity: Severity | None = None
) -> Finding:
    """A finding in a table's cell or, with no column, in its row."""
    place = f"Row {line}, column {column}" if column else f"Row {line}"
    pointer = pointer_to(column) if column else ""
    return finding(code, file, f"{place}: {message}", pointer=pointer, line=line, severity=severity)


def is_ignored(found: Finding, codes: Collection[str]) -> bool:
    """An error cannot be ignored."""
    return found.code in codes and found.severity != "error"


def section_of(found: Finding) -> str:
    """The page section that a contradiction or a departure concerns; empty for a lesser finding."""
    if found.severity == "note":
        return ""
    return dict(found.facts).get("section", CODES[found.code].section)


def is_departure(found: Finding) -> bool:
    """Whether a finding says that the file is not the published instrument, as against contradicting itself."""
    return found.code.startswith("record-") and bool(section_of(found))


def is_contradiction(found: Finding) -> bool:
    return bool(section_of(found)) and not is_departure(found)


#: How much a finding weighs: the file is unusable; its scores are wrong; they cannot be compared or its terms mislead;
#: something is off that harms no study; it is only advice.
UNUSABLE, GRAVE, SERIOUS, LIGHT, ADVICE = range(5, 0, -1)
_WEIGHTS = {
    **dict.fromkeys(("record-items", "record-direction", "record-key", "item-count", "unknown-item"), GRAVE),
    **dict.fromkeys(("range-mismatch", "record-citation"), LIGHT),
    "republish-unclear": SERIOUS,
}


def weight_of(found: Finding) -> int:
    if found.severity != "warning":
        return UNUSABLE if found.severity == "error" else ADVICE
    if ("kind", "method") in found.facts:
        return SERIOUS
    return _WEIGHTS.get(found.code, SERIOUS if section_of(found) else LIGHT)
