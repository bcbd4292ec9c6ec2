"""A folder of other tools' files is no library yet."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from prism_catalog.checks.validate import shown_path
from prism_catalog.formats import Known
from prism_catalog.formats.git import snapshot_of
from prism_catalog.formats.sources.run import reader_for, sources_in
from prism_catalog.formats.sources.source import Source
from prism_catalog.model.finding import CatalogError, UnusableFile
from prism_catalog.read.files import RENAME, SIDECAR_NAME, Glancer, LibraryFile, glance_at, saved_as_text


def refuse_unimported(paths: Iterable[Path], look: Glancer = glance_at) -> None:
    """Raises CatalogError for a folder that has files to import or to rename, and no sidecar."""
    for folder in filter(Path.is_dir, paths):
        if any(_is_sidecar(source, look) for source in sources_in(folder)):
            continue
        for path in saved_as_text(folder):
            raise CatalogError(f"{shown_path(path)}: this is not read as a sidecar. {RENAME}")
        for source, reader in ((each, reader) for each in sources_in(folder) if (reader := _reader(each))):
            snapshot = snapshot_of(folder)
            place = f"{snapshot.url}/{snapshot.subdirectory}" if snapshot else shown_path(folder)
            raise CatalogError(
                f"{place}: there are no sidecars here, only files such as {source.path.name} ({reader.title}). "
                f"Turn them into a library first: prism-catalog import {as_argument(folder)} -o my-library"
            )


def as_argument(library: Path) -> str:
    """For a command that a message suggests. Double quotes work in every shell."""
    path = "ADDRESS" if snapshot_of(library) else shown_path(library)
    return path if re.fullmatch(r"[\w./:-]+", path) else f'"{path}"'


def _is_sidecar(source: Source, look: Glancer) -> bool:
    """By its name, even if it is broken. A BIDS file looks like a sidecar at a glance."""
    if source.path.suffix.lower() != ".json":
        return False
    named = SIDECAR_NAME.fullmatch(source.path.stem.lower())
    return bool(named) or (look(LibraryFile(source.path, source.shown)).kind == "sidecar" and not _reader(source))


def _reader(source: Source) -> Known | None:
    try:
        return reader_for(source, named=False)
    except UnusableFile:
        return None
