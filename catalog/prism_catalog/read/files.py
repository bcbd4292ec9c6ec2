"""A library's files: where they lie, and the IDs that their names give."""

from __future__ import annotations

import hashlib
import os
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from prism_catalog.model.finding import UnusableFile
from prism_catalog.read.document import read_bytes
from prism_catalog.read.glance import Glance, glance
from prism_catalog.spec.outputs import MANIFEST, MARKER

SIDECAR_NAME = re.compile(r"survey-(?P<a>.+)|task-(?P<b>.+?)_(?:beh|survey)", re.S)
#: Where a library has its recipes, from two folders up.
RECIPE_FOLDERS = ("recipe/survey", "recipes/survey")
# Files by which a folder is known to be a built site or a plain project.
_OUTPUT = (MANIFEST, "sitemap.xml.gz", MARKER, f"docs/{MARKER}")
RENAME = "Its name ends in .txt, which Windows may hide. Rename it so that it ends in .json."
_RESERVED_ON_WINDOWS = re.compile(r"con|prn|aux|nul|com\d|lpt\d")


class LibraryFile(NamedTuple):
    """A file, and the name by which findings call it."""

    path: Path
    shown: str

    def read(self) -> bytes:
        return read_bytes(self.path, self.shown)


@dataclass(frozen=True)
class Entry:
    """One instrument's files. `languages` are those that its items are worded in."""

    id: str
    sidecar: LibraryFile
    recipe: LibraryFile | None = None
    languages: tuple[str, ...] = ()


Glancer = Callable[[LibraryFile], Glance]


def id_from_name(name: str) -> str:
    """`phq9` for `survey-PHQ9.json`. An ID is safe as a folder name and in an address on every system."""
    stem = re.sub(r"\.json$", "", unicodedata.normalize("NFC", re.split(r"[\\/]", name)[-1]).lower())
    match = SIDECAR_NAME.fullmatch(stem)
    stem = (match["a"] or match["b"]) if match else stem.removeprefix("recipe-")
    stem = re.sub(r"_(?:beh|survey)$", "", stem)
    safe = re.sub(r"[^\w.-]+|\.\.+", "-", stem).strip(".-")[:60].rstrip(".")
    if not safe or _RESERVED_ON_WINDOWS.fullmatch(safe.partition(".")[0]):
        return f"id-{hashlib.sha256(stem.encode('utf-8', 'replace')).hexdigest()[:8]}"
    return safe


def full_path(path: Path) -> Path:
    """Absolute and without `..`. Unlike `resolve`, it keeps links as the user named them."""
    return Path(os.path.normpath(path.absolute()))


def json_in(folder: Path) -> list[Path]:
    """The JSON files of one folder alone."""
    return sorted(folder.glob("*.[jJ][sS][oO][nN]"))


def visible_files(folder: Path) -> Iterator[Path]:
    """The files in and below a folder, in a fixed order, without hidden files, lock files and built sites."""
    for root, folders, names in os.walk(folder):
        visible = (name for name in folders if not name.startswith((".", "__MACOSX")))
        folders[:] = sorted(name for name in visible if not any(Path(root, name, each).exists() for each in _OUTPUT))
        yield from (Path(root, name) for name in sorted(names) if not name.startswith((".", "~$")))


def json_files(folder: Path) -> Iterator[Path]:
    return (path for path in visible_files(folder) if path.suffix.lower() == ".json" and path.stem.lower() != "index")


def saved_as_text(folder: Path) -> Iterator[Path]:
    """Notepad adds `.txt` to a name, and Windows hides that."""
    named = (path for path in visible_files(folder) if path.name.lower().endswith(".json.txt"))
    return (path for path in named if not path.with_suffix("").exists())


def is_recipe_name(path: Path) -> bool:
    return path.name.lower().startswith("recipe-")


def recipe_folders(library: Path) -> list[Path]:
    """Where a library's recipes are by default."""
    above = full_path(library).parent.parent
    return [folder for name in RECIPE_FOLDERS if (folder := above / name).is_dir()]


def recipe_path(library: Path, instrument_id: str) -> Path:
    """Where a new recipe goes so that the library finds it: the usual place if there is one, else a subfolder."""
    folder = full_path(library)
    if folder.parts[-2:] != ("library", "survey"):
        return library / "recipes" / f"recipe-{instrument_id}.json"
    usual = folder.parent.parent / ("recipes" if folder.parent.parent.name == "code" else "recipe") / "survey"
    return next(iter(recipe_folders(folder)), usual) / f"recipe-{instrument_id}.json"


def glance_at(file: LibraryFile) -> Glance:
    try:
        return glance(file.read())
    except UnusableFile:
        return Glance()
