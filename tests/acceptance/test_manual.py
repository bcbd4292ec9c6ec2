"""The manual's examples run, and its lists are complete."""

import inspect
import itertools
import os
import re
import shlex
import shutil
import subprocess
import sys

import openpyxl
import pytest
import yaml

import prism_catalog
from helpers import ROOT, cli, read, write
from mkdocs_prism_catalog.config import CatalogConfig
from prism_catalog.site.languages import BUILT_IN
from prism_catalog.spec.codes import GROUPS

GUIDES = [
    "install.md",
    "exporting.md",
    "exports.md",
    "study.md",
    "librarians.md",
    "excel.md",
    "importing.md",
    "records.md",
    "publishing.md",
]


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def blocks(name):
    return re.findall(r'^```(\w+)(?: title="(.*?)")?\n(.*?)^```', page(name), re.M | re.S)


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "official", tmp_path / "official")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def assert_shown(output, shown):
    """Lines may be wrapped and columns aligned, and a line of … stands for any lines."""
    parts = (re.escape(" ".join(part.split())) for part in re.split(r"^…$", shown, flags=re.M))
    assert re.fullmatch(".*".join(parts), " ".join(output.replace(os.sep, "/").split())), output


@pytest.mark.parametrize("name", GUIDES)
def test_a_guides_examples_run_and_print_what_it_shows(checkout, name):
    """A block with a title is a file to save, and a plain text block is the output of the command before it."""
    compared = 0
    for (language, title, content), following in itertools.pairwise([*blocks(name), ("", "", "")]):
        if title:
            write(checkout / title, content)
        elif language == "sh" and "git+" not in content:
            shown = following[2] if following[:2] == ("text", "") else ""
            for command in re.findall(r"^prism-catalog (?!serve)(.*)", content, re.M):
                output = cli(*shlex.split(command), status=int("Error:" in shown)).output
            if shown:
                assert_shown(output, shown)
                compared += 1
    assert compared == sum(block[:2] == ("text", "") for block in blocks(name)) > 0


@pytest.mark.parametrize(("name", "file"), [("librarians.md", "survey-mood.json"), ("records.md", "survey-kites.json")])
def test_the_files_to_start_from_are_faultless(checkout, name, file):
    [content] = [content for _, title, content in blocks(name) if title.endswith(file)]
    assert prism_catalog.validate(write(checkout / file, content)) == []


def test_the_rows_shown_for_excel_make_an_instrument(checkout):
    header, *rows = (
        [cell.strip(" `") for cell in row.split("|")] for row in re.findall(r"^\| (.*) \|$", page("excel.md"), re.M)
    )
    cli("template", "-o", "morning.xlsx")
    workbook = openpyxl.load_workbook("morning.xlsx")
    columns = {cell.value: cell.column for cell in workbook["Items"][1]}
    for number, row in enumerate(rows, 2):
        for heading, value in zip(header, row, strict=True):
            workbook["Items"].cell(number, columns[heading], value)
    workbook.save("morning.xlsx")
    cli("import", "morning.xlsx", "-o", "my-library")
    sidecar = read(checkout / "my-library/survey-morning.json")
    assert sidecar["M2"]["Levels"] == {"0": {"en": "no"}, "1": {"en": "yes"}}


@pytest.mark.parametrize(
    ("listing", "pattern"), [("README.md", r"\(docs/([\w/-]+\.md)\)"), ("mkdocs.yml", r" (?!catalog/)([\w/-]+\.md)$")]
)
def test_every_page_is_listed(listing, pattern):
    pages = {path.relative_to(ROOT / "docs").as_posix() for path in (ROOT / "docs").rglob("*.md")}
    assert set(re.findall(pattern, (ROOT / listing).read_text(encoding="utf-8"), re.M)) == pages


def test_the_public_api_is_the_documented_one(checkout):
    def heading(name):
        thing = getattr(prism_catalog, name)
        return (
            name + re.sub(r": '[^']*'| -> .*", "", str(inspect.signature(thing))).replace(" = ", "=")
            if inspect.isfunction(thing)
            else name
        )

    assert set(re.findall(r"^## `(.*)`", page("reference/api.md"), re.M)) == set(map(heading, prism_catalog.__all__))
    subprocess.run([sys.executable, "-c", blocks("reference/api.md")[0][2]], check=True)


def test_every_option_is_documented():
    assert re.findall(r"^## (\w+)", page("reference/options.md"), re.M) == list(CatalogConfig())


def test_the_core_does_not_import_mkdocs():
    script = "import sys, prism_catalog.cli, prism_catalog.site.plain_project; print('mkdocs' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "False\n"


@pytest.mark.parametrize("language", ["de", "fr", "es"])
def test_a_translation_has_every_text_and_slot(language):
    def slots(name):
        texts = yaml.safe_load((BUILT_IN / f"{name}.yml").read_text(encoding="utf-8"))
        return {key: set(re.findall(r"\{(\w+)\}", str(text))) for key, text in texts.items()}

    assert slots(language) == slots("en")


def test_every_code_of_a_library_has_its_texts():
    texts = yaml.safe_load((BUILT_IN / "en.yml").read_text(encoding="utf-8"))
    codes = [
        code
        for title, group in GROUPS.items()
        if title not in ("Workbooks", "Importing", "Responses")
        for code in group
    ]
    assert {f"code.{code.name}" for code in codes} | {
        f"conflict.{code.name}" for code in codes if code.section and not code.name.startswith("record-")
    } <= texts.keys()


def test_the_pre_commit_hook_picks_sidecars_and_recipes():
    [hook] = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    names = ["a/survey-x.json", "recipe-x.JSON", "task-x_beh.json", "a/index.json", "package.json"]
    assert [name for name in names if re.search(hook["files"], name)] == names[:3]
