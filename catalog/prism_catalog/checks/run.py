"""Read one instrument's files and run every check on them."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from prism_catalog.checks import schema
from prism_catalog.checks.fault import Fault, Subject
from prism_catalog.checks.repair import repaired_study
from prism_catalog.checks.rules import RULES, scoring
from prism_catalog.checks.rules.texts import garbled_in
from prism_catalog.model.finding import Finding, UnusableFile
from prism_catalog.model.instrument import Instrument
from prism_catalog.model.recipe import Recipe
from prism_catalog.model.score import Key
from prism_catalog.model.spellings import plain_label
from prism_catalog.read.decode import MISREAD
from prism_catalog.read.document import Document
from prism_catalog.read.files import Entry, LibraryFile, id_from_name
from prism_catalog.read.sidecar import load_instrument, load_recipe, tidy_recipe, tidy_sidecar
from prism_catalog.records.match import Match, find_match
from prism_catalog.records.shelf import Shelf
from prism_catalog.scoring.key import build_keys
from prism_catalog.spec.codes import finding


@dataclass(frozen=True)
class Checked:
    """An instrument and its findings. There is no instrument where an error makes the sidecar unusable."""

    instrument: Instrument | None
    findings: tuple[Finding, ...]
    match: Match | None = None
    keys: tuple[Key, ...] = ()


#: A file's bytes and the name by which findings call it.
Content = tuple[bytes, str]


def check_entry(entry: Entry, profile: str = "official", shelf: Shelf | None = None) -> Checked:
    findings: list[Finding] = []
    sidecar, recipe = _content(entry.sidecar, findings), _content(entry.recipe, findings)
    checked = check_content(*sidecar, entry.id, recipe, profile, shelf) if sidecar else Checked(None, ())
    return dataclasses.replace(checked, findings=(*findings, *checked.findings))


def _content(file: LibraryFile | None, findings: list[Finding]) -> Content | None:
    try:
        return (file.read(), file.shown) if file else None
    except UnusableFile as error:
        findings.append(error.finding)
        return None


def check_content(
    content: bytes,
    file: str,
    instrument_id: str,
    recipe_file: Content | None = None,
    profile: str = "official",
    shelf: Shelf | None = None,
    locate: Callable[[Fault, Document], Finding] = Fault.located,
) -> Checked:
    """Check a sidecar's bytes. A recipe that cannot be used costs the instrument its scores, not its page."""
    findings: list[Finding] = []
    recipe, recipe_document = _recipe(recipe_file, findings)
    try:
        document = _document(content, file, findings)
        data = tidy_sidecar(document)
    except UnusableFile as error:
        return Checked(None, (error.finding, *findings))
    instrument = load_instrument(data, instrument_id, recipe)
    keys, readable = build_keys(instrument), dataclasses.replace(instrument, study=repaired_study(instrument.study))
    subject = Subject(instrument, keys, data, find_match(readable, keys, shelf) if shelf else None, shelf)
    faults = [*(fault for rule in RULES for fault in rule(subject)), *schema.check_sidecar(data, profile)]
    if recipe:
        faults += _recipe_names(recipe, instrument)
    findings += (
        locate(fault, recipe_document if fault.in_recipe and recipe_document else document) for fault in faults
    )
    return Checked(None if document.duplicates else instrument, tuple(dict.fromkeys(findings)), subject.match, keys)


def check_recipe_alone(file: LibraryFile) -> Checked:
    """Check a recipe that has no sidecar. Its instrument has the recipe and no items."""
    findings: list[Finding] = []
    recipe, document = _recipe(_content(file, findings), findings)
    if recipe is None or document is None:
        return Checked(None, tuple(findings))
    instrument = Instrument(id=id_from_name(file.path.name), recipe=recipe)
    subject = Subject(instrument, build_keys(instrument), {})
    findings += (fault.located(document) for rule in scoring.RULES for fault in rule(subject))
    return Checked(instrument, tuple(dict.fromkeys(findings)))


def _document(content: bytes, file: str, findings: list[Finding]) -> Document:
    document = Document(content, file)
    findings += document.duplicates
    if document.misread_line:
        findings.append(finding("encoding", file, MISREAD, line=document.misread_line))
    return document


def _recipe(file: Content | None, findings: list[Finding]) -> tuple[Recipe | None, Document | None]:
    if file is None:
        return None, None
    try:
        document = _document(*file, findings)
    except UnusableFile as error:
        findings.append(error.finding)
        return None, None
    data: dict[str, Any] = tidy_recipe(document)
    findings += (fault.located(document) for fault in (*schema.check_recipe(data), *garbled_in(data)))
    return (None, None) if document.duplicates else (load_recipe(data), document)


def _recipe_names(recipe: Recipe, instrument: Instrument) -> Iterable[Fault]:
    own = {plain_label(instrument.id), plain_label(instrument.study.task_name)}
    for field, name in (("TaskName", recipe.survey.task_name), ("Reference", recipe.survey.reference)):
        if name and plain_label(id_from_name(name)) not in own:
            message = (
                f"“{field}” is “{name}”, but the recipe scores “{instrument.id}”. Correct it, so that PRISM finds it."
            )
            yield Fault("recipe-name", f"/Survey/{field}", message, in_recipe=True)
