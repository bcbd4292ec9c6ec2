"""The plugin: MkDocs' hooks, each handing over to the core or to a small collaborator."""

from __future__ import annotations

import contextlib
import dataclasses
import posixpath
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jinja2
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority, get_plugin_logger
from mkdocs.structure.files import Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page

from mkdocs_prism_catalog import host
from mkdocs_prism_catalog.config import CatalogConfig
from mkdocs_prism_catalog.leftovers import remove_leftovers
from mkdocs_prism_catalog.library_files import LibraryFiles
from mkdocs_prism_catalog.multilingual import Multilingual
from mkdocs_prism_catalog.preview import Preview
from mkdocs_prism_catalog.theme import index_file, theme_html
from prism_catalog.formats.git import Address, fetch
from prism_catalog.model.finding import CatalogError
from prism_catalog.read.files import glance_at
from prism_catalog.site.catalog import Catalog, Outcome
from prism_catalog.site.frames import ThemeFrames, with_index_files
from prism_catalog.site.instruments import owned_folders
from prism_catalog.site.render import Renderer
from prism_catalog.site.search import host_document, write_index

log = get_plugin_logger("prism-catalog")

_NAMED = 5


@contextlib.contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except CatalogError as error:
        raise PluginError(str(error)) from error


class CatalogPlugin(BasePlugin[CatalogConfig]):  # type: ignore[no-untyped-call]
    _preview: Preview | None = None

    def __init__(self) -> None:
        self._fetched: dict[Address, Path] = {}

    def on_startup(self, *, command: str, dirty: bool) -> None:
        self._preview = Preview() if command == "serve" else None

    def on_shutdown(self) -> None:
        if self._preview:
            self._preview.close()

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        self._multilingual = Multilingual(config)
        first = not self._multilingual.is_further_build
        with _plain_errors():
            if first:
                self._start(config)
            languages = self._catalog.settings.languages
            own = self._multilingual.language(languages) or str(config.theme.get("language"))
            self._renderer = Renderer(self._catalog.settings, own if own in languages else languages[0])
        if first:
            self._site_language = self._renderer.language
        # A language that the site is not built in gets the first build's theme and pages.
        self._served = languages if first else tuple(self._multilingual.served(languages))
        self._pages: list[host.HostPage] = []
        self._host_pages |= dict.fromkeys(self._served, self._pages)

    def _start(self, config: MkDocsConfig) -> None:
        if not self._preview:  # A preview fetches once, not at each reload.
            self._fetched.clear()
        settings = self.config.settings(config, self._fetch)
        self._catalog = Catalog(settings, self._preview.look if self._preview else glance_at)
        self._host_pages: dict[str, list[host.HostPage]] = {}
        self._host_sources: dict[str, str] = {}
        self._theme: dict[tuple[str, int], str] = {}
        if self._preview:
            self._preview.set_aside(Path(config.site_dir))

    def _fetch(self, address: Address) -> Path:
        if address not in self._fetched or not self._fetched[address].exists():
            self._fetched[address] = fetch(address, log.info, cache=self.config.cache)
        return self._fetched[address]

    # Late, so that files which other plugins add are seen too, but before mkdocs-static-i18n moves them.
    @event_priority(-90)
    def _keep_library_out(self, files: Files, /, *, config: MkDocsConfig) -> None:
        library = LibraryFiles(self._catalog, Path(config.docs_dir))
        left_out = library.remove_from(files)
        if self._multilingual.is_further_build:
            return
        if names := [file.src_uri for file in left_out if ".json" not in file.src_uri.lower()]:
            listed = ", ".join(names[:_NAMED]) + ", …" * (len(names) > _NAMED)
            log.info(f"Not published, as part of the library: {listed}. Keep the site's own files outside its folder.")
        with _plain_errors():
            remove_leftovers(Path(config.site_dir), library, left_out, self._multilingual.locales)

    # After mkdocs-static-i18n, which takes no page that is not in docs/.
    @event_priority(-110)
    def _add_link_targets(self, files: Files, /, *, config: MkDocsConfig) -> None:
        self._host_sources |= {file.dest_uri: file.src_uri for file in files.documentation_pages()}
        languages = self._catalog.settings.languages
        ours = host.add_link_targets(files, self.config.path, languages, self._multilingual.language(languages), config)
        if not self._multilingual.is_further_build:
            self._entry_page = ours

    on_files = CombinedEvent(_keep_library_out, _add_link_targets)

    @event_priority(-110)
    def on_nav(self, nav: Navigation, /, *, config: MkDocsConfig, files: Files) -> None:
        if self._multilingual:
            host.restore_nav_entry(nav, self.config.path)
        self._nav, self._files = nav, files

    def on_env(self, env: jinja2.Environment, /, *, config: MkDocsConfig, files: Files) -> None:
        self._env = env

    def on_post_page(self, output: str, /, *, page: Page, config: MkDocsConfig) -> str:
        search = page.meta.get("search")
        if not (isinstance(search, dict) and search.get("exclude")):
            url = "../" * self.config.path.count("/") + page.url
            self._pages.append(host.HostPage(url, str(page.title or ""), page.content or ""))
        if 'data-md-component="search"' not in output and '"navigation.instant"' not in output:
            return output
        root = posixpath.relpath(f"/{self.config.path}", posixpath.dirname(f"/{page.url}"))
        addition = with_index_files(self._renderer.render("host.html", root=f"{root}/"), index_file(config))
        return output.replace("</body>", f"{addition}\n</body>", 1)

    # After the search plugin has written its index.
    @event_priority(-60)
    def _after_each_build(self, *, config: MkDocsConfig) -> None:
        settings = dataclasses.replace(self._catalog.settings, languages=self._served)
        with _plain_errors():
            self._theme |= theme_html(config, self._env, self._nav, self._files, self.config.path, settings)
        if not self._multilingual:
            self._write(config)

    # After mkdocs-static-i18n has run its further builds, each of which replaces the sitemap and the search index.
    @event_priority(-110)
    def _after_all_builds(self, *, config: MkDocsConfig) -> None:
        if self._multilingual and not self._multilingual.is_further_build:
            self._write(config)

    on_post_build = CombinedEvent(_after_each_build, _after_all_builds)

    def _write(self, config: MkDocsConfig) -> None:
        catalog, path, site = self._catalog, self.config.path, Path(config.site_dir)
        output, folders = site / path, owned_folders(catalog.settings.languages)
        frames = ThemeFrames(self._theme, index_file(config))
        with _plain_errors():
            standing = self._preview.put_back(site, output, folders, frames) if self._preview else None
            outcome = catalog.write(output, frames, entry_page=self._entry_page, standing=standing)
            for language, pages in self._host_pages.items():
                outcome.documents[language] += (
                    host_document(each.url, each.title, each.html, language) for each in pages
                )
            if self._preview:
                self._preview.finish(site, output, folders, frames, outcome)
            else:
                write_index(outcome.documents, output)
        host.extend_sitemap(site, catalog.settings.url, outcome.paths)
        host.extend_theme_search(site, path, outcome.digests, self._site_language, frames.index_file)
        self._report(outcome)

    def on_serve(self, server: LiveReloadServer, /, *, config: MkDocsConfig, builder: Any) -> None:
        settings = self._catalog.settings
        for folder in (*self._catalog.folders, *settings.templates, *settings.translations):
            server.watch(str(folder))

    def _report(self, outcome: Outcome) -> None:
        for line in outcome.left_out():
            log.warning(line)
        for page in (f"{self.config.path}{folder}index.html" for folder in outcome.paths):
            if source := self._host_sources.get(page):
                log.warning(f"The catalog's {page} hides your {source}. Move that page, or set another `path`.")
        for line in outcome.remarks():
            log.info(line)
        if not outcome.written:
            log.warning(f"{self.config.library[0]} has no sidecars. Set `library` to the folder that has them.")
        if self.config.fail_on_warnings and (outcome.counts["warning"] or outcome.counts["error"]):
            raise PluginError(outcome.summary)
        log.info(outcome.summary)
