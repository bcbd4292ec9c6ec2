"""build, serve, pages"""

from __future__ import annotations

import contextlib
import logging
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import click

from prism_catalog.cli import options
from prism_catalog.formats.sources.unimported import refuse_unimported
from prism_catalog.model.finding import CatalogError
from prism_catalog.model.rights import ACCESS_VALUES
from prism_catalog.output import replacing_folder
from prism_catalog.publish import DEFAULT_WITHHOLD
from prism_catalog.read.files import json_files
from prism_catalog.read.inputs import note_read
from prism_catalog.site.downloads import OPTIONAL
from prism_catalog.site.settings import Settings


def _address(context: click.Context, parameter: click.Parameter, value: str | None) -> str:
    if value and not value.startswith(("http://", "https://")):
        raise click.BadParameter("Give the whole address, beginning with https://.")
    return value.rstrip("/") + "/" if value else ""


# All but the title have the names of the fields of `Settings`.
_SITE_OPTIONS = (
    click.argument("libraries", metavar="LIBRARY...", nargs=-1, required=True, type=options.FOLDER_OR_ADDRESS),
    click.option(
        "--languages",
        metavar="TAGS",
        callback=options.language_list,
        help="The site's languages, such as en,de. Default: those that half of the instruments have.",
    ),
    click.option(
        "--recipes",
        multiple=True,
        type=options.FOLDER_OR_ADDRESS,
        help="Where the recipes are, if not beside the library.",
    ),
    options.records,
    click.option(
        "--withhold",
        metavar="CLASSES",
        default=",".join(DEFAULT_WITHHOLD),
        show_default=True,
        callback=options.list_of((*ACCESS_VALUES, "none")),
        help="Access classes whose wording is not published, or none.",
    ),
    options.ignore,
    click.option(
        "--downloads",
        metavar="KINDS",
        default=",".join(OPTIONAL),
        callback=options.list_of((*OPTIONAL, "none")),
        help=f"Which of these to offer beside sidecars and citations: {', '.join(OPTIONAL)}, or none. Default: all.",
    ),
    click.option("--title", help="The site's name."),
    click.option(
        "--site-url",
        "url",
        metavar="URL",
        callback=_address,
        help="Where the site will be published; needed for a sitemap.",
    ),
    click.option("--templates", multiple=True, type=options.FOLDER, help="A folder with templates that replace ours."),
    click.option(
        "--translations", multiple=True, type=options.FOLDER, help="A folder with interface texts, such as it.yml."
    ),
    click.option(
        "--no-cache", "cache", flag_value=False, default=True, is_eager=True, help="Neither read nor write the cache."
    ),
)


def _site_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_SITE_OPTIONS):
        command = option(command)
    return command


def _settings(flags: dict[str, Any], output: Path | None = None) -> Settings:
    """Refuses a library that has no sidecars, or that would be published with `output`."""
    libraries = tuple(each.absolute() for each in flags["libraries"])
    lists = {name: [each for each in flags[name] if each != "none"] for name in ("withhold", "downloads")}
    settings = Settings.of(flags | lists, libraries=libraries)
    refuse_unimported(flags["libraries"])
    if not any(any(json_files(library)) for library in libraries):
        advice = "Give the folder with the survey-<id>.json files."
        raise CatalogError(f"{flags['libraries'][0]}: there are no sidecars here. {advice}")

    def inside(*folders: Path) -> list[Path]:
        return [folder for folder in folders if output and folder.resolve().is_relative_to(output.resolve())]

    for folder in inside(*flags["libraries"], *settings.recipes, *settings.records):
        raise CatalogError(
            f"{output}: the library {folder} would be published with this folder. Choose another folder."
        )
    for path in (path for own in inside(*settings.templates, *settings.translations) for path in own.rglob("*")):
        note_read(path)
    return settings


@contextlib.contextmanager
def _mkdocs_file(settings: Settings, title: str | None, *, strict: bool = False) -> Iterator[str]:
    """A throw-away mkdocs.yml for a site that is only this catalog."""
    import yaml
    from markupsafe import escape

    from prism_catalog.site.plain_project import base_configuration

    plugin = settings.as_options() | {"path": "", "fail_on_warnings": strict}
    config = base_configuration(title and str(escape(title)), settings.url)
    with tempfile.TemporaryDirectory(prefix="prism-catalog-", ignore_cleanup_errors=True) as folder:
        Path(folder, "docs").mkdir()
        file = Path(folder, "mkdocs.yml")
        file.write_text(yaml.safe_dump(config | {"strict": strict, "plugins": [{"prism-catalog": plugin}]}), "utf-8")
        yield str(file)


class _Echo(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage().removeprefix("prism-catalog: ")
        click.echo(message if record.levelno < logging.WARNING else f"{record.levelname.title()}: {message}", err=True)


@contextlib.contextmanager
def _mkdocs_log(name: str) -> Iterator[None]:
    """Show MkDocs' warnings, and what the logger `name` has to tell."""
    root, telling, handler = logging.getLogger("mkdocs"), logging.getLogger(name), _Echo()
    level = telling.level
    telling.setLevel(logging.INFO)
    root.addHandler(handler)
    try:
        yield
    finally:
        root.removeHandler(handler)
        telling.setLevel(level)


@click.command()
@_site_options
@click.option(
    "-o",
    "--output",
    required=True,
    type=options.NEW_FOLDER,
    help="The folder for the site. An earlier site there is replaced; your own files stay.",
)
@options.strict
def build(output: Path, strict: bool, title: str | None, **flags: Any) -> None:
    """Build a library into a website.

    A LIBRARY is a folder, or a git address: git+URL[@REVISION][#subdirectory=PATH]. A later library overrides an
    earlier one by ID.
    """
    from mkdocs.commands.build import build as build_with_mkdocs
    from mkdocs.config import load_config

    from prism_catalog.site.folders import SITE
    from prism_catalog.site.workers import collecting_seldom, end_quickly

    settings = _settings(flags, output)
    end_quickly()
    with (
        collecting_seldom(),
        _mkdocs_log("mkdocs.plugins"),
        _mkdocs_file(settings, title, strict=strict) as file,
        replacing_folder(output, SITE) as folder,
    ):
        build_with_mkdocs(load_config(file, site_dir=str(folder)))
    click.echo(f"Wrote {output}")


@click.command()
@_site_options
@click.option(
    "-a", "--dev-addr", metavar="HOST:PORT", default="127.0.0.1:8000", show_default=True, help="Where to serve it."
)
def serve(dev_addr: str, title: str | None, **flags: Any) -> None:
    """Preview a library in the browser. It reloads when a file changes."""
    from mkdocs.commands.serve import serve as serve_with_mkdocs

    with _mkdocs_log("mkdocs"), _mkdocs_file(_settings(flags), title) as file:
        try:
            serve_with_mkdocs(file, dev_addr=dev_addr)
        except OSError as error:
            raise CatalogError(
                f"Cannot serve at {dev_addr} ({error.strerror}). Choose another port with -a."
            ) from error


@click.command()
@_site_options
@click.option(
    "-o",
    "--output",
    required=True,
    type=options.NEW_FOLDER,
    help="The folder for the project. Your own pages and mkdocs.yml there are kept.",
)
@options.strict
def pages(output: Path, strict: bool, title: str | None, **flags: Any) -> None:
    """Write a plain project that MkDocs or Zensical builds with no plugin."""
    from prism_catalog.site.catalog import Catalog
    from prism_catalog.site.folders import PROJECT
    from prism_catalog.site.plain_project import write_project

    settings = _settings(flags, output)
    with replacing_folder(output, PROJECT) as folder:
        outcome = write_project(Catalog(settings), folder, title)
        for line in (*outcome.left_out(), *outcome.remarks(), outcome.summary):
            click.echo(line, err=True)
        if strict and (outcome.counts["error"] or outcome.counts["warning"]):
            raise CatalogError(f"{output} was not written, because of --strict.")
    click.echo(f"Wrote {output}. In that folder, run `mkdocs build` or `zensical build`.")
