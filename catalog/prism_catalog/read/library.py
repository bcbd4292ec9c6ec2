"""List the instruments of one or more library folders."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from prism_catalog.model.finding import CatalogError, Finding, UnusableFile
from prism_catalog.model.spellings import plain_label
from prism_catalog.read.files import (
    RENAME,
    SIDECAR_NAME,
    Entry,
    Glancer,
    LibraryFile,
    full_path,
    glance_at,
    id_from_name,
    is_recipe_name,
    json_files,
    recipe_folders,
    saved_as_text,
)
from prism_catalog.read.glance import Glance
from prism_catalog.read.pairing import Seen, pair
from prism_catalog.spec.codes import finding


@dataclass
class Listing:
    """What a library holds. `shadowed` are sidecars that lost their ID to another; `orphans` are unused recipes."""

    entries: list[Entry] = field(default_factory=list)
    shadowed: list[Entry] = field(default_factory=list)
    orphans: list[LibraryFile] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def list_library(
    folders: Sequence[Path],
    recipes: Sequence[Path] = (),
    *,
    name: Callable[[Path], str] = str,
    look: Glancer = glance_at,
) -> Listing:
    """List one or more library folders; a later one overrides an earlier one by ID.

    `recipes` replaces the default recipe folders. An overriding sidecar does not inherit the earlier
    one's recipe, which was written for other items. A later recipe does replace an earlier one.
    """
    for folder in (*folders, *recipes):
        if not folder.is_dir():
            raise CatalogError(f"{folder}: there is no such folder. Give the folder that holds the JSON files.")
    result = Listing()
    entries: dict[str, Entry] = {}
    task_names: dict[str, str] = {}
    homes = [[] if recipes else recipe_folders(folder) for folder in folders]
    for index, folder in enumerate(folders):
        # Recipes that several folders share are paired last, when all their sidecars are known.
        own = [each for each in homes[index] if not any(each in later for later in homes[index + 1 :])]
        own += recipes if index == len(folders) - 1 else ()
        sidecars, found = _sort_files(folder, own, name, look, result)
        for entry, seen in _unique(sidecars, result):
            if entry.id in entries:
                message = f"This file replaces {entries[entry.id].sidecar.shown}, which has the same ID."
                result.findings.append(finding("overridden", entry.sidecar.shown, message))
            entries[entry.id] = entry
            task_names.setdefault(plain_label(seen.task_name or entry.id), entry.id)
        for file, reason in pair(found, entries, task_names):
            result.orphans.append(file)
            result.findings.append(reason)
    result.entries = sorted(entries.values(), key=lambda entry: entry.id)
    return result


def _sort_files(
    folder: Path, recipe_homes: Sequence[Path], name: Callable[[Path], str], look: Glancer, result: Listing
) -> tuple[Seen, Seen]:
    sidecars: Seen = []
    recipes: Seen = []
    inside = dict.fromkeys(full_path(path) for path in json_files(folder))
    for path in inside | dict.fromkeys(path.absolute() for home in recipe_homes for path in json_files(home)):
        file = LibraryFile(path, name(path))
        seen = look(file)
        if is_recipe_name(path) or seen.kind == "recipe":
            try:
                if not seen.kind:
                    file.read()
                recipes.append((file, seen))
            except UnusableFile as error:  # It costs its instrument the scores, not the page.
                result.findings.append(error.finding)
        elif path in inside and (seen.kind != "other" or SIDECAR_NAME.fullmatch(path.stem.lower())):
            sidecars.append((file, seen))
        else:
            message = "This is neither a sidecar nor a recipe, so it is passed over. A sidecar has a “Study” block."
            result.findings.append(finding("not-a-sidecar", file.shown, message))
    for path in dict.fromkeys(full_path(path) for each in (folder, *recipe_homes) for path in saved_as_text(each)):
        message = f"This file is passed over. {RENAME}"
        result.findings.append(finding("not-a-sidecar", name(path), message, severity="warning"))
    return sidecars, recipes


def _unique(sidecars: Seen, result: Listing) -> Iterator[tuple[Entry, Glance]]:
    first: dict[str, LibraryFile] = {}
    for file, seen in sorted(
        sidecars, key=lambda pair: pair[0].path.name != f"survey-{id_from_name(pair[0].path.name)}.json"
    ):
        entry = Entry(id_from_name(file.path.name), file, languages=seen.languages)
        if first.setdefault(entry.id, file) is file:
            yield entry, seen
        else:
            message = f"The ID “{entry.id}” is taken by {first[entry.id].shown}, so this file is left out. Rename one."
            result.findings.append(finding("duplicate-id", file.shown, message))
            result.shadowed.append(entry)
