"""Browsing by need: instruments with their files, topics, filters and the spreadsheet."""

import csv
import re
import subprocess

import openpyxl
import pytest
from playwright.sync_api import expect

from helpers import DELETE, ROOT, Html, cli, kite, kite_record, listed, search, sidecar, write

KITES = ["k-whole", "k-generous", "k-short"]
AWKWARD = "=SUM(A1) Größe _x0041_ & 尺度"


def downloaded(page, path):
    with page.expect_download() as download:
        page.locator("#pc-download").click()
    download.value.save_as(path)
    return path


@pytest.mark.parametrize("path", ["en/", "en/?sort=name"], ids=["as served", "by script"])
def test_files_of_one_record_are_one_instrument(visit, mixed_site, path):
    page = visit(mixed_site, path)
    page.wait_for_load_state("networkidle")
    assert listed(page) == ["hearsay", "garden", *KITES]
    expect(page.locator("#pc-list > li")).to_have_count(3)
    expect(page.locator("#pc-status")).to_have_text("3 instruments")
    expect(page.locator("#pc-file-count")).to_have_text("5 files")
    expect(page.locator("#pc-list > li").last).to_contain_text("Open Shelf")
    expect(page.locator(".pc-files .pc-row").last).to_contain_text("survey-k-short.json")
    expect(page.locator("label:has([name=research]) .pc-count")).to_have_text("2")


def test_each_file_is_still_found_and_sorting_keeps_them_together(visit, mixed_site):
    page = visit(mixed_site, "en/")
    assert (search(page, "zephyr"), search(page, "kite")) == (["k-short"], KITES)
    search(page, "")
    page.get_by_label("Sort by").select_option("length")
    assert listed(page)[2:] == KITES


def test_a_value_that_would_leave_nothing_is_hidden_unless_it_is_ticked(visit, bundled_site):
    page = visit(bundled_site, "en/?q=depression")
    expect(page.locator("#pc-reset")).to_be_visible()
    counts = page.locator(".pc-filters label:has([name=topic]):visible .pc-count").all_inner_texts()
    assert 1 < len(counts) < page.locator("[name=topic]").count()
    assert "0" not in counts
    page = visit(bundled_site, "en/?q=qqzzxx&topic=sleep")
    expect(page.locator("#pc-empty")).to_be_visible()
    expect(page.locator("[name=topic]:visible")).to_have_value("sleep")


def test_a_rows_short_facts_are_not_broken_on_a_phone(visit, bundled_site):
    page = visit(bundled_site, "en/", viewport={"width": 340, "height": 800})
    lines = """(facts) => facts.map((fact) => {
        const range = new Range();
        range.selectNodeContents(fact);
        return new Set([...range.getClientRects()].map((box) => Math.round(box.top))).size;
    })"""
    assert set(page.locator(".pc-row-facts bdi", has_text=" items").evaluate_all(lines)) == {1}


@pytest.mark.parametrize(
    ("query", "wanted"),
    [
        ("research=yes", ["garden", *KITES]),
        ("research=yes&commercial=yes", ["garden"]),
        ("time=5", ["k-whole", "k-generous"]),
        ("time=10", ["garden", "k-whole", "k-generous"]),
        ("age=6-11", KITES),
        ("files=kite", KITES),
    ],
)
def test_filters(visit, mixed_site, query, wanted):
    page = visit(mixed_site, f"en/?{query}")
    expect(page.locator("#pc-reset")).to_be_visible()
    assert listed(page) == wanted


def test_a_topic_narrows_the_list_and_hides_the_filters_that_no_longer_can(visit, mixed_site):
    page = visit(mixed_site, "en/?sel=garden")
    ages, scoring = page.locator("[name=age]"), page.locator("[name=scoring]")
    expect(page.locator("#pc-topics a")).to_have_text(["Sleep 1", "Well-being 1"])
    expect(ages).to_be_visible()
    expect(scoring).to_be_hidden()
    page.locator("[data-topic=well-being]").click()
    assert listed(page) == KITES
    assert page.url.endswith("?sel=garden&topic=well-being")
    expect(ages).to_be_hidden()
    expect(page.locator("#pc-topics")).to_be_hidden()
    expect(page.locator("[name=topic]:checked")).to_be_visible()


def test_topics_ages_and_time_say_how_many_instruments_they_cannot_find(visit, tmp_path, sites):
    stated = {"Study/Topics": ["sleep"], "Study/AdministrationTime": {"min": 3, "max": 5}, "Study/AgeRange": "12+"}
    write(tmp_path / "survey-known.json", sidecar(stated))
    write(tmp_path / "survey-long.json", sidecar(stated | {"Study/AdministrationTime": {"min": 40, "max": 60}}))
    write(tmp_path / "survey-bare.json", sidecar({"Study/AgeRange": "18+"}))
    cli("build", tmp_path, "-o", sites / "unplaced")
    page = visit(sites / "unplaced", "en/")
    no_topic = "1 instrument in this catalog has no topic. Use the search for it."
    expect(page.locator("#pc-topics p")).to_have_text(no_topic)
    expect(page.locator("fieldset .pc-unplaced")).to_have_text(
        [no_topic, "For 2 instruments in this catalog, the time is longer or not known."]
    )
    page.locator("#pc-topics p").click()
    assert len(listed(page)) == 3


def test_an_instruments_files_go_on_after_show_more(visit, tmp_path, sites):
    for number in range(201):
        write(tmp_path / f"lib/survey-k{number:03}.json", kite())
    records = write(tmp_path / "records/survey-kite.json", kite_record()).parent
    cli("build", tmp_path / "lib", "--records", records, "-o", sites / "many")
    page = visit(sites / "many", "en/?files=kite")
    page.get_by_role("button", name="Show more").click()
    expect(page.locator(".pc-files [data-instrument]")).to_have_count(200)
    expect(page.locator("#pc-list > li")).to_have_count(1)


def test_the_spreadsheet_is_the_list_as_filtered_and_is_fetched_only_then(visit, mixed_site, tmp_path):
    page = visit(mixed_site, "en/?time=10&sort=-length")
    expect(page.locator("#pc-reset")).to_be_visible()
    assert page.evaluate("performance.getEntries().filter(each => each.name.includes('/sheet.')).length") == 0
    head, *lines = openpyxl.load_workbook(downloaded(page, tmp_path / "list.xlsx")).active.values
    rows = [dict(zip(head, line, strict=True)) for line in lines]
    assert [row["File"] for row in rows] == ["k-whole", "k-generous", "garden"]
    wanted = {
        "Items": 4,
        "Ages": "6–11 years",
        "Use in research": "Yes",
        "Use commercially": "No",
        "Republish the wording": "Not known",
        "Source library": "Open Shelf",
        "DOI": "10.1234/kite",
        "Page": page.url.partition("?")[0] + "instruments/k-whole/",
    }
    assert {name: rows[0][name] for name in wanted} == wanted
    assert rows[2]["How to cite"].startswith("Garden Study Group. (2020). Counting on weeds.")


def test_text_stays_text_in_a_spreadsheet_program(visit, mixed_site, soffice, tmp_path):
    book = downloaded(visit(mixed_site, "de/"), tmp_path / "list.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    as_csv = "csv:Text - txt - csv (StarCalc):44,34,76"
    subprocess.run([soffice, profile, "--headless", "--convert-to", as_csv, "--outdir", tmp_path, book], check=True)
    _, first, *others = csv.reader((tmp_path / "list.csv").read_text(encoding="utf-8").splitlines())
    assert (first[:4], len(others)) == (["hearsay", AWKWARD, "007", "2020"], 4)
    assert first[11].startswith("Ja (")


def test_our_home_page_has_the_search_box_and_the_catalogs_topics(visit, manual_site):
    page = visit(manual_site, "")
    topics = visit(manual_site, "catalog/en/").locator("#pc-topics a").all_inner_texts()
    assert len(topics) > 10
    expect(page.locator(".home-topics a")).to_have_text(topics)
    page.get_by_role("searchbox", name="Search the catalog").fill("PHQ-9")
    page.keyboard.press("Enter")
    expect(page.locator("[data-instrument]").first).to_have_attribute("data-instrument", "phq9")


def test_the_guides_searches_find_instruments_in_our_own_catalog(visit, manual_site):
    guide = (ROOT / "docs" / "researchers.md").read_text(encoding="utf-8")
    queries = re.findall("`(.*?)`", guide.partition("## Find\n")[2].partition("\n## ")[0])
    page = visit(manual_site, "catalog/en/")
    assert len(queries) > 5
    assert [query for query in queries if not search(page, query)] == []
    # Printed in the guide, the typo would be a word of the site, and no longer be taken for one.
    assert search(page, "rosenbreg") == ["rosenberg"]


def test_a_record_that_knows_no_number_of_items_is_not_the_shortest(visit, sites, tmp_path):
    unknown = {f"K{number}": DELETE for number in range(1, 5)} | {"Study/ItemCount": DELETE, "Scoring": DELETE}
    write(tmp_path / "survey-family.json", kite_record(unknown))
    write(tmp_path / "survey-garden.json", sidecar())
    cli("build", tmp_path, "-o", sites / "uncounted", "--languages", "en", "--downloads", "none")
    assert "0 items" not in Html(sites / "uncounted/en/index.html").text
    assert "ItemsNot known" in Html(sites / "uncounted/en/instruments/family/index.html").text
    page = visit(sites / "uncounted", "en/")
    for order in ("length", "-length"):
        page.get_by_label("Sort by").select_option(order)
        assert listed(page) == ["garden", "family"]
        expect(page.locator("#pc-list")).not_to_contain_text("0 items")


def test_filters_and_sorting_are_not_offered_where_they_can_do_nothing(visit, mixed_site):
    page = visit(mixed_site, "en/")
    for query, is_offered in (("qqzzxx", False), ("", True)):
        search(page, query)
        expect(page.locator(".pc-filters > summary")).to_be_visible(visible=is_offered)
        expect(page.get_by_label("Sort by")).to_be_visible(visible=is_offered)


def test_closed_filters_name_what_is_ticked(visit, mixed_site):
    page = visit(mixed_site, "en/", viewport={"width": 375, "height": 800})
    page.locator("[data-topic=sleep]").click()
    summary = page.locator(".pc-filters > summary")
    expect(summary).to_have_text(re.compile(r"Filters\s+Sleep"), use_inner_text=True)
    summary.click()
    expect(summary).to_have_text("Filters", use_inner_text=True)
