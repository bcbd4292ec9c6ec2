import json
import re
import shlex
import subprocess
import sys
import time

import pytest
from jsonschema import Draft202012Validator

from helpers import BUNDLED, CLEAN, DELETE, Html, broken_links, cli, everything_in, read, recipe, sidecar, write
from prism_catalog.site.views import overview


@pytest.fixture
def build(library, tmp_path):
    def run(changes=None, *flags, language="en"):
        write(library / "survey-garden.json", sidecar(changes))
        cli("build", library, "-o", tmp_path / "site", *flags)
        return Html(tmp_path / "site" / language / "instruments" / "garden" / "index.html")

    return run


def test_the_fixed_addresses_exist_and_all_links_resolve(bundled_site):
    downloads = ("survey-phq9.json", "phq9.xlsx", "phq9.bib", "phq9.ris", "phq9.csl.json")
    addresses = ["index.html", "de/index.html", "de/quality/index.html", "downloads/survey_import_template.xlsx"]
    assert all(
        (bundled_site / each).is_file() for each in (*addresses, *(f"downloads/phq9/{name}" for name in downloads))
    )
    assert broken_links(bundled_site) == []
    api = read(bundled_site / "api" / "instruments.json")
    listed = {
        link["data-instrument"]
        for link in Html(bundled_site / "en" / "index.html").all("a")
        if "data-instrument" in link
    }
    assert api["format"] == 1
    assert listed == {each["id"] for each in api["instruments"]} == {path.stem[7:] for path in BUNDLED.glob("*.json")}


def test_no_page_shows_python_or_an_untranslated_key(bundled_site):
    for path in bundled_site.glob("*/**/index.html"):
        page = Html(path)
        assert not re.search(
            r"\bNone\b(?! f?or|\.| found)|\{'|\{\w+\}|Text\(|SLOT|\b(?:conflict|access|scoring|code)\.[a-z]", page.text
        ), path
        assert len(page.ids) == len(set(page.ids)), path


def test_the_published_schemas_accept_the_bundled_files(bundled_site):
    official, project, recipes = (
        Draft202012Validator(read(bundled_site / "schemas" / f"{name}.schema.json"))
        for name in ("survey", "survey-project", "recipe")
    )
    assert all(official.is_valid(read(path)) for path in BUNDLED.glob("*.json"))
    assert all(recipes.is_valid(read(path)) for path in BUNDLED.parents[1].glob("recipe/survey/*.json"))
    assert not project.is_valid(CLEAN)
    assert not official.is_valid(sidecar({"G1/MinValue": "none"}))


def test_what_a_page_says(build):
    page = build()
    assert page.text.count("now and then") == 1
    assert [each for each in page.ids if each in CLEAN] == ["G1", "G2", "G3"]
    for words in ("Use commerciallyYes", "You must credit", "Possible range 0–6", "3–6 high", "By a committee"):
        assert words in page.text
    assert "References" not in page.text
    assert page.all("a", href="https://doi.org/10.1234/example.1")
    assert page.all("meta", name="citation_journal_title", content="Journal of Examples")


def test_a_conflict_is_told_in_the_readers_language(build):
    page = build({"Scoring/ScoreRange": {"min": 3, "max": 21}}, language="de")
    assert "ist der Bereich 3–21 angegeben, die Items ergeben aber 0–6" in page.text
    assert "Möglicher Bereich 0–6" in page.text


def test_unclear_terms_are_never_called_free(build):
    page = build({"Study/Access": DELETE, "Study/LicenseID": DELETE, "Study/License": "Free for research (verify)"})
    assert "Terms not verified" in page.text
    assert "The file says: Free for research (verify)" in page.text
    assert "You may" not in page.text


def test_repairs_are_shown_and_the_download_keeps_the_files_values(build, tmp_path):
    page = build({"Study/Authors": ["MÃ¼ller", "A"], "Study/DOI": "https://doi.org/10.1234/x."})
    assert "Müller, A. (2020)" in page.text
    assert page.all("a", href="https://doi.org/10.1234/x")
    assert read(tmp_path / "site/downloads/garden/survey-garden.json")["Study"]["Authors"] == ["MÃ¼ller", "A"]


def test_language_and_direction(build):
    page = build({"G1/Description/ar": "سقيت الطماطم"}, "--languages", "ar,de-AT", language="ar")
    assert page.all("html", lang="ar", dir="rtl")
    assert page.all("span", lang="ar", dir="rtl")
    assert page.all("span", lang="en", dir="ltr", **{"class": "pc-fallback"})
    assert page.all("link", hreflang="de-AT", href="../../../de-AT/instruments/garden/")
    assert page.all("a", hreflang="de-AT", href="../../../de-AT/instruments/garden/")


def test_text_stays_text(build, tmp_path):
    typed = "<script>alert(1)</script> **x** {{ 7*7 }} <b onclick='x'>y <img src=x> &amp; PRISMCATALOGHEADSLOT"
    changes = dict.fromkeys(("Study/OriginalName", "Study/Construct", "G1/Description/en", "G1/Levels/0/en"), typed)
    changes |= {
        "G2/Description/en": "<B>bold<br><i>open",
        "Study/LicenseURL": "javascript:alert(1)",
        '"><x': CLEAN["G3"],
    }
    page = build(changes)
    assert page.text.count(typed) >= 4
    for each in (page, Html(tmp_path / "site/en/index.html"), Html(tmp_path / "site/en/quality/index.html")):
        assert not each.all("img") + each.all("x")
        assert not any("onclick" in found or "javascript" in found.get("href", "") for _, found in each.elements)
    html = (tmp_path / "site/en/instruments/garden/index.html").read_text(encoding="utf-8")
    assert "<b>bold<br><i>open</i></b>" in html
    assert json.loads(re.search(r'ld\+json">(.*?)</script>', html)[1])["name"] == typed


SECRETS = {
    "G1/Description": {"en": "Zebra question one", "de": "ZebrafrÃ¤ge eins"},
    "G1/Levels/0": {"en": "zebra label", "de": "Zebraetikett"},
    "G1/ZebraKey": "zebra hint",
    "G1/DataType": "zebra type",
    "G2/AllowedValues": ["zebra word"],
    "G3/Relevance": "G2 == 'zebra word'",
    "G3/VariantScales": [{"VariantID": "a", "Levels": {"0": "zebra variant"}, "Tip": "zebra tip"}],
    "Study/Instructions": "Zebra instructions",
    "Study/Instruction_de": "Zebra Anleitung",
    "Study/Description": "Opens with: zebra question one.",
    "Old": {"AliasOf": "G1", "Description": "Zebra alias"},
    "Preamble": "Zebra preamble",
}


@pytest.mark.parametrize(
    "rights",
    [
        {"Study/Access": "Licensed"},
        {"Study/Access": "permission required"},
        {"Study/Access": "members only"},
        {"Study/Access": ["licensed"]},
        {"Study/Access": False},
        {"Study/Access": "", "Study/LicenseID": "proprietary"},
        {"Study/Access": DELETE, "Study/LicenseID": ["Proprietary"]},
        {"Study/Access": DELETE, "Study/Acess": "licensed"},
        {"Study/Access": DELETE, "Access": "licensed"},
    ],
)
def test_restricted_wording_is_in_no_file(build, library, tmp_path, rights):
    write(
        library / "recipe-garden.json",
        recipe({"Name": "M", "Method": "map", "Source": "G2", "Mapping": {"zebra word": 1}}),
    )
    write(library / "survey-broken.json", '{"Q": {"Description": "Zebra "broken" text"}}')
    page = build(SECRETS | rights | {"Study/PermissionsURL": "https://example.org/ask"})
    assert [name for name, text in everything_in(tmp_path / "site").items() if "zebra" in text.lower()] == []
    assert "G1" in page.ids
    assert page.all("a", href="https://example.org/ask")
    assert read(tmp_path / "site/downloads/garden/survey-garden.json")["G1"]["Levels"] == dict.fromkeys("012", "")


@pytest.mark.parametrize(
    ("access", "withhold", "shown"),
    [("licensed", "none", True), ("odd", "none", True), ("", "licensed,unknown", False)],
)
def test_a_site_chooses_what_to_withhold(build, access, withhold, shown):
    assert ("tomatoes" in build({"Study/Access": access}, "--withhold", withhold).text) == shown


def test_a_cached_build_equals_a_cold_one_and_forgets_restricted_wording(build, tmp_path):
    build(None, "--no-cache")
    cold = everything_in(tmp_path / "site")
    build()
    build()
    assert everything_in(tmp_path / "site") == cold
    build({"Study/Access": "licensed"})
    assert not any("tomatoes" in text for text in everything_in(tmp_path / "site").values())


def test_a_damaged_cache_only_costs_time(build, tmp_path, monkeypatch):
    monkeypatch.setenv("PRISM_CATALOG_CACHE", str(tmp_path / "cache"))
    text = build().text
    [entry] = (tmp_path / "cache").rglob("garden")
    entry.write_bytes(entry.read_bytes()[:-20])
    assert build().text == text


def test_the_command_that_a_build_suggests_runs_as_printed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "my library" / "survey-garden.json", sidecar({"Study/ItemCount": 9}))
    write(tmp_path / "more" / "survey-lawn.json", sidecar())
    [command] = re.findall("`prism-catalog (.*)`", cli("build", "my library", "more", "-o", "site").output)
    assert command == 'validate "my library" more'
    assert "item-count" in cli(*shlex.split(command)).output


def test_a_build_names_the_interface_texts_that_it_does_not_use(library, tmp_path):
    for tag in ("it", "de", "en"):
        write(tmp_path / "t" / f"{tag}.yml", "cite.title: Citare")
    output = cli(
        "build", library, "-o", tmp_path / "site", "--translations", tmp_path / "t", "--languages", "de-AT"
    ).output
    assert re.findall(r"(\w+)\.yml is not used", output) == ["it"]


def test_templates_and_translations_can_be_replaced_even_with_a_cache(build, tmp_path):
    flags = ("--templates", tmp_path / "t", "--translations", tmp_path / "t", "--languages", "it")
    for word in ("Primo", "Secondo"):
        write(
            tmp_path / "t/instrument/use.html",
            f'{word} {{{{ instrument.id }}}} {{% include "default/instrument/use.html" %}}',
        )
        write(tmp_path / "t/it.yml", f"cite.title: Citare {word}\n")
        text = build(None, *flags, language="it").text
        assert f"{word} garden Use in a study" in text
        assert f"Citare {word}" in text


def test_an_unusable_file_is_left_out_and_strict_keeps_the_old_site(library, tmp_path):
    write(library / "survey-bad.json", '{\n"a": 1,\n}')
    assert re.search(r"survey-bad.json:2: .*trailing comma", cli("build", library, "-o", tmp_path / "site").output)
    assert "survey-bad.json:2" in Html(tmp_path / "site/en/quality/index.html").text
    before = everything_in(tmp_path / "site")
    assert not any(str(tmp_path) in text for text in before.values())
    cli("build", library, "-o", tmp_path / "site", "--strict", status=1)
    assert everything_in(tmp_path / "site") == before
    assert sorted(path.name for path in tmp_path.iterdir()) == ["official", "site"]


def test_strict_fails_on_a_warning_unless_it_is_ignored(library, tmp_path):
    write(library / "survey-garden.json", sidecar({"Study/ItemCount": 4}))
    assert "1 warning" in cli("build", library, "-o", tmp_path / "site", "--strict", status=1).output
    cli("build", library, "-o", tmp_path / "site", "--strict", "--ignore", "item-count")


def test_a_folder_of_the_users_is_never_replaced(library, tmp_path):
    thesis = write(tmp_path / "work" / "thesis.txt", "years of it")
    assert "not an earlier output" in cli("build", library, "-o", thesis.parent, status=1).output
    assert thesis.read_text() == "years of it"
    cli("build", library, "-o", library.parent, status=1)


def test_a_site_inside_its_library_is_not_read_as_part_of_it(library):
    for _ in range(2):
        assert "1 instrument; 0 errors, 0 warnings, 0 notes" in cli("build", library, "-o", library / "site").output


def test_an_unusable_recipe_costs_only_the_scores(library, tmp_path):
    for content in (b"{", b" " * 20_000_001):
        write(library / "recipe-garden.json", content)
        output = cli("build", library, "-o", tmp_path / "site").output
        assert re.search(r"Left out \S*recipe-garden.json.*\n1 instrument; 1 error", output)


def test_a_later_library_overrides_an_earlier_one(library, tmp_path):
    own = write(tmp_path / "Mein Ordner ä" / "SURVEY-Garden.JSON", sidecar({"Study/OriginalName": "Our own"})).parent
    cli("build", library, own, "-o", tmp_path / "site", "--strict")
    assert [each["name"] for each in read(tmp_path / "site/api/instruments.json")["instruments"]] == ["Our own"]
    assert "replaces survey-garden.json" in Html(tmp_path / "site/en/quality/index.html").text


def test_the_list_is_paged(library, tmp_path, monkeypatch):
    monkeypatch.setattr(overview, "PAGE_SIZE", 2)
    for name in "ab":
        write(library / f"survey-{name}.json", sidecar())
    cli("build", library, "-o", tmp_path / "site", "--site-url", "https://example.org/lab")
    second = Html(tmp_path / "site/en/page/2/index.html")
    assert [link["data-instrument"] for link in second.all("a") if "data-instrument" in link] == ["garden"]
    assert broken_links(tmp_path / "site") == []
    assert "https://example.org/lab/de/instruments/garden/" in (tmp_path / "site/sitemap.xml").read_text()


def test_a_killed_build_leaves_nothing_behind_and_the_next_is_whole(library, tmp_path, monkeypatch):
    monkeypatch.setenv("PRISM_CATALOG_CACHE", str(tmp_path / "cache"))
    for number in range(200):
        write(library / f"survey-g{number}.json", sidecar())
    command = [sys.executable, "-m", "prism_catalog", "build", library, "-o", tmp_path / "out" / "site"]
    process = subprocess.Popen(command, stderr=subprocess.PIPE)
    while process.poll() is None and not any((tmp_path / "cache").glob("*/*/g*")):
        time.sleep(0.05)
    process.kill()
    process.communicate(timeout=60)  # The pipe closes only when the workers have ended too.
    cli(*command[3:])
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["site"]
    cli("build", library, "-o", tmp_path / "cold", "--no-cache")
    assert everything_in(tmp_path / "out" / "site") == everything_in(tmp_path / "cold")
