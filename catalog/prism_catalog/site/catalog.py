"""A whole catalog, written into a folder."""

from __future__ import annotations

import dataclasses
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from prism_catalog.checks.run import check_recipe_alone
from prism_catalog.checks.twins import find_twins
from prism_catalog.checks.validate import shown_path
from prism_catalog.formats.git import snapshot_of
from prism_catalog.formats.json_text import compact_json, json_bytes
from prism_catalog.formats.sources.unimported import as_argument, refuse_unimported
from prism_catalog.formats.workbook.tables import blank_tables
from prism_catalog.formats.workbook.xlsx import workbook_bytes
from prism_catalog.model.finding import Finding, counted, tally
from prism_catalog.publish import publish_findings
from prism_catalog.read.files import Glancer, LibraryFile, full_path, glance_at, recipe_folders
from prism_catalog.read.glance import Glance
from prism_catalog.read.library import list_library
from prism_catalog.records.shelf import BUNDLED, Shelf
from prism_catalog.site.bundle import Digest
from prism_catalog.site.cache import Cache
from prism_catalog.site.frames import Frames
from prism_catalog.site.instruments import write_instruments
from prism_catalog.site.languages import fallbacks_of
from prism_catalog.site.render import Page
from prism_catalog.site.search import Document, Documents
from prism_catalog.site.settings import Settings, default_languages
from prism_catalog.site.views import overview
from prism_catalog.site.views.sheet import sheet_json
from prism_catalog.site.workers import Worker, Written, collecting_seldom, write_below
from prism_catalog.spec.codes import is_ignored
from prism_catalog.spec.outputs import LIST, MARKER, SHEET
from prism_catalog.spec.schemas import FILE_NAMES, schema

ASSETS = Path(__file__).parent / "assets"


@dataclass
class Outcome:
    """`paths` are the folders of all pages. `findings` name files as the user would."""

    settings: Settings
    written: dict[str, Written] = field(default_factory=dict)
    digests: list[Digest] = field(default_factory=list)
    paths: list[str] = field(default_factory=list)
    documents: Documents = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)

    @property
    def counts(self) -> Counter[str]:
        return Counter(found.severity for found in self.findings)

    @property
    def summary(self) -> str:
        libraries = " ".join(map(as_argument, self.settings.libraries))
        advice = f" Run `prism-catalog validate {libraries}` to see them." if self.counts["warning"] else ""
        return f"{counted(len(self.digests), 'instrument')}; {tally(self.counts)}.{advice}"

    def left_out(self) -> list[str]:
        return [f"Left out {found}" for found in self.findings if found.severity == "error"]

    def remarks(self) -> list[str]:
        return [*self._withheld_by_records(), *self._unused_translations()]

    def _unused_translations(self) -> Iterator[str]:
        used = {tag for language in self.settings.languages for tag in fallbacks_of(language)}
        for path in sorted(path for folder in self.settings.translations for path in folder.glob("*.yml")):
            if path.stem not in used:
                yield f"{shown_path(path)} is not used, since “{path.stem}” is not among the site's `languages`."

    def _withheld_by_records(self) -> list[str]:
        """What is withheld although its own file does not ask for that."""
        advice = 'If you may publish it, give that file "Access": "public".'
        return [
            f"Wording is withheld where a file has no “Access” and {other} is restricted: {', '.join(ids)}. {advice}"
            for who, other in (
                ("record", "its reference record, or one named like it,"),
                ("twin", "another file of the instrument"),
            )
            if (ids := [digest.id for digest in self.digests if digest.entry["withheld_by"] == who])
        ]


class Catalog:
    """Lists the library at once, which settles the languages; reads it in full only in `write`."""

    def __init__(self, settings: Settings, look: Glancer = glance_at) -> None:
        refuse_unimported(settings.libraries, look)
        self.commits = [snapshot.public for snapshot in map(snapshot_of, settings.libraries) if snapshot]
        self.folders = [
            *settings.libraries,
            *(settings.recipes or (each for library in settings.libraries for each in recipe_folders(library))),
            *(folder for folder in settings.records if folder != BUNDLED),
        ]
        self._paths: dict[str, Path] = {}
        self._bases = [f"{full_path(folder)}{os.sep}" for folder in self.folders]
        # The listing forgets the files that were overridden, whose restrictions still count.
        self._seen: dict[LibraryFile, Glance] = {}
        self.listing = list_library(
            settings.libraries,
            settings.recipes,
            name=self._public_name,
            look=lambda file: self._seen.setdefault(file, look(file)),
        )
        self.settings = dataclasses.replace(
            settings, languages=settings.languages or default_languages(self.listing.entries)
        )

    def _public_name(self, path: Path) -> str:
        """A site tells nothing of the machine it was built on, so files are named from their folder down."""
        base = next((base for base in self._bases if str(path).startswith(base)), "")
        name = str(path)[len(base) :].replace(os.sep, "/") if base else path.name
        name = name.encode("utf-8", "replace").decode()
        while self._paths.setdefault(name, path) != path:
            name = f"{self._bases.index(base) + 1 if base else 0}/{name}"
        return name

    @collecting_seldom()
    def write(
        self,
        output: Path,
        frames: Frames,
        *,
        entry_page: bool = True,
        standing: dict[str, Written] | None = None,
    ) -> Outcome:
        """Write all but the search index. `standing` is what an earlier call left in `output`."""
        shelf = Shelf(self.settings.records)
        twins = find_twins(self._seen, shelf, self.settings.withhold)
        worker = Worker(self.settings, Cache(self.settings, shelf), frames, output, twins)
        with worker.cache.keeping_templates():
            outcome = Outcome(self.settings, write_instruments(worker, self.listing.entries, standing or {}))
            self._write_overview(worker, outcome, entry_page=entry_page)
        return outcome

    def _write_overview(self, worker: Worker, outcome: Outcome, *, entry_page: bool) -> None:
        """Writes what is about the whole library, and fills in the rest of `outcome`."""
        digests = [outcome.written[entry.id].digest for entry in self.listing.entries]
        outcome.digests = [digest for digest in digests if digest.entry]
        others = [
            *self.listing.findings,
            *(found for digest in digests if not digest.entry for found in digest.findings),
        ]
        others += publish_findings(
            found for file in self.listing.orphans for found in check_recipe_alone(file).findings
        )
        others = [found for found in others if not is_ignored(found, self.settings.ignore)]
        pages: list[Page] = [overview.entry_page(worker.renderers[0])] if entry_page else []
        files = self._shared_files(outcome.digests)
        for renderer in worker.renderers:
            language, rows = renderer.language, overview.sorted_rows(outcome.digests, renderer.language)
            pages += [
                *overview.browse_pages(rows, renderer, self.commits),
                *overview.quality_pages(outcome.digests, others, renderer),
            ]
            files[f"{language}/{LIST}"] = compact_json(rows)
            cells = (outcome.written[row["id"]].digest.cells[language] for row in rows)
            files[f"{language}/{SHEET}"] = sheet_json(cells, renderer.translator)
            outcome.paths += [f"{language}/instruments/{digest.id}/" for digest in outcome.digests]
            words = {digest.id: digest.search[language] for digest in outcome.digests}
            outcome.documents[language] = [Document(row, words[row["id"]]) for row in rows]
        write_below(worker.output, dict(map(worker.frames.framed, pages)) | files)
        outcome.paths += [page.path for page in pages]
        findings = [*others, *(found for digest in outcome.digests for found in digest.findings)]
        outcome.findings = [self._for_the_user(found) if found.severity == "error" else found for found in findings]

    def _for_the_user(self, found: Finding) -> Finding:
        return dataclasses.replace(found, file=shown_path(self._paths[found.file]))

    def _shared_files(self, digests: Sequence[Digest]) -> dict[str, bytes]:
        api = {"format": 1, "languages": self.settings.languages, "instruments": [digest.entry for digest in digests]}
        return {
            MARKER: compact_json(api | ({"libraries": self.commits} if self.commits else {})),
            "downloads/survey_import_template.xlsx": workbook_bytes(blank_tables(self.settings.languages)),
            **{f"schemas/{file}": json_bytes(schema(name)) for name, file in FILE_NAMES.items()},
            **{f"assets/catalog/{path.name}": path.read_bytes() for path in sorted(ASSETS.iterdir())},
        }
