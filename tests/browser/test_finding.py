import re
import shutil

import pytest
import rispy
from playwright.sync_api import expect
from pybtex.database import parse_file

from helpers import BUNDLED, CORPUS, cli, listed, module, read, search, sidecar, write


def test_first_places(visit, real_site):
    page = visit(real_site, "en/")
    wanted = {
        "PHQ-9": "phq9",
        "phq9": "phq9",
        "PHQ 9": "phq9",
        "rosenberg": "rosenberg",
        "rosenbreg": "rosenberg",
        "GAD": "gad7",
    }
    assert {query: search(page, query)[0] for query in wanted} == wanted
    assert set(search(page, "Kroenke")) == {"phq9", "gad7"}
    assert set(search(page, "lonliness")) == {"loneliness-3", "uplas"}
    assert set(search(page, "sleep")[:2]) == {"gsqs", "sqs"}
    assert search(page, "qqzzxx") == search(page, "lonxqzvk") == []


def test_umlauts_and_item_hits(visit, real_site):
    page = visit(real_site, "de/")
    assert search(page, "müde") == search(page, "mude") == search(page, "muede")
    hit = page.locator(".pc-hit a[href$='phq9/#PHQ904']")
    expect(hit.locator("mark")).to_have_text("müde")
    hit.click()
    expect(page.locator(":target")).to_contain_text("müde")


@pytest.mark.parametrize("language", ["ja", "ar", "pt-BR"])
def test_other_scripts(visit, ipip_site, language):
    wording = read(CORPUS / "ipip-neo-120" / "survey-ipipneo120.json")["NEO003"]["Description"][language]
    page = visit(ipip_site, f"{language}/")
    assert search(page, wording[:3] if language == "ja" else max(wording.split(), key=len)) == ["ipipneo120"]
    expect(page.locator(".pc-hit a mark").first).to_be_visible()
    expect(page.locator("#pc-status[lang=en]")).to_have_text("1 instrument")


def test_filters_sorting_and_back(visit, bundled_site):
    page = visit(bundled_site, "en/")
    everything = listed(page)
    page.get_by_label("Demonstration", exact=False).first.check()
    assert set(listed(page)) == {"demo-balcony", "demo-commute", "demo-desk", "demo-meeting", "demo-reading"}
    expect(page.locator("label:has([value=permission-required]) .pc-count")).to_have_text("1")
    page.get_by_label("Sort by").select_option("-length")
    assert set(listed(page)[:2]) == {"demo-balcony", "demo-desk"}
    assert page.url.endswith("/en/?kind=demonstration&sort=-length")
    page.reload()
    assert set(listed(page)[:2]) == {"demo-balcony", "demo-desk"}
    page.go_back()
    page.go_back()
    expect(page.locator("[data-instrument]")).to_have_count(len(everything))
    expect(page.locator("input[name=kind]:checked")).to_have_count(0)


def test_an_empty_result_says_what_to_loosen(visit, bundled_site):
    page = visit(bundled_site, "en/?q=Zigmond&access=public")
    page.get_by_role("button", name="Drop “Public” (1)").click()
    assert set(listed(page)) == {"hads"}


def test_a_filter_with_no_data_is_hidden(visit, real_site):
    names = visit(real_site, "en/").eval_on_selector_all(".pc-filters input", "boxes => boxes.map(box => box.name)")
    assert {"access", "language"} <= set(names)
    assert not {"construct", "category"} & set(names)


def test_without_javascript(visit, bundled_site):
    page = visit(bundled_site, "", java_script_enabled=False)
    page.get_by_role("link", name="Deutsch").click()
    expect(page.get_by_role("searchbox")).to_have_count(0)
    page.locator("[data-instrument=demo-desk]").click()
    expect(page.locator("#DESK06")).to_contain_text("im Freien")


def test_the_way_in_follows_the_browsers_language(visit, bundled_site):
    expect(visit(bundled_site, "?q=desk", locale="de-AT")).to_have_url(re.compile(r"/bundled/de/\?q=desk$"))


def test_select_compare_and_cite_by_keyboard(visit, real_site):
    page = visit(real_site, "en/?q=Diener")
    listed(page)
    for name in ("fs", "spane", "swls"):
        page.locator(f".pc-pick[value={name}]").press("Space")
    page.get_by_role("link", name="Compare and cite").press("Enter")
    expect(page).to_have_url(re.compile(r"/en/compare/\?ids=fs,spane,swls$"))
    page = visit(real_site, "en/compare/?ids=fs,spane,swls")
    expect(page.locator("tr[data-row=length] td")).to_have_text(["8", "12", "5"])
    # Two of the three cite the same paper.
    readers = {"BibTeX": lambda path: parse_file(path, "bibtex").entries, "RIS": rispy.load, "CSL-JSON": read}
    for name, reader in readers.items():
        with page.expect_download() as download:
            page.get_by_role("button", name=name, exact=True).press("Enter")
        assert len(reader(download.value.path())) == 2


def test_one_search_box_finds_the_sites_own_pages(visit, origin, library, tmp_path, sites):
    write(tmp_path / "docs/index.md", "# Lab\n\n[Go](catalog/en/index.md)")
    write(tmp_path / "docs/music.md", "# Music room\n\nWe own a xylophone.")
    theme = "theme: {name: material, font: false, features: [navigation.tabs, navigation.instant]}"
    theme += f"\nsite_url: {origin}/host/"
    write(tmp_path / "mkdocs.yml", f"site_name: Lab\n{theme}\nplugins: [search, prism-catalog]")
    module("mkdocs", "build", "--strict", "--site-dir", sites / "host", cwd=tmp_path)
    page = visit(sites / "host", "")
    page.wait_for_load_state("networkidle")
    page.get_by_role("link", name="Go", exact=True).click()
    expect(page.locator("html.pc-js .pc-query")).to_be_visible()
    page = visit(sites / "host", "")
    page.get_by_role("textbox").press_sequentially("tomatoes")
    page.get_by_role("link", name="Search instruments and their items").click()
    expect(page.locator(".pc-hit mark")).to_have_text("tomatoes")
    expect(page.locator("input[type=search], input[type=text]")).to_have_count(1)
    search(page, "xylophone")
    expect(page.locator("#pc-host .pc-hit")).to_have_text("We own a xylophone.")
    page.get_by_role("link", name="Music room").last.click()
    expect(page).to_have_url(re.compile("/host/music/$"))


@pytest.mark.parametrize(("generator", "reindexed"), [("zensical", False), ("zensical", True), ("mkdocs", True)])
def test_the_plain_project_searches(visit, library, tmp_path, sites, generator, reindexed):
    shutil.copy(BUNDLED / "survey-demo-desk.json", library)
    write(library / "survey-garden.json", sidecar())
    cli("pages", library, "-o", tmp_path / "plain")
    write(tmp_path / "plain/docs/music.md", "# Music room\n\nWe own a xylophone.")
    module(generator, "build", cwd=tmp_path / "plain")
    if reindexed:
        module("pagefind", "--site", "site", cwd=tmp_path / "plain")
    page = visit(shutil.copytree(tmp_path / "plain/site", sites / f"{generator}-{reindexed}"), "en/")
    assert search(page, "tomatoes") == ["garden"]
    expect(page.locator(".pc-hit a")).to_have_attribute("href", re.compile("garden/#G1$"))
    if reindexed:
        search(page, "xylophone")
        expect(page.locator("#pc-host mark")).to_have_text("xylophone")
        expect(page.locator("#pc-host")).not_to_contain_text("¶")
        expect(page.locator("#pc-host a")).to_have_attribute("href", re.compile(f"/{generator}-True/music/$"))


def test_the_state_filter_and_the_badges_of_a_row(visit, real_site):
    page = visit(real_site, "en/?q=WHO-5")
    expect(page.locator(".pc-row", has_text="The WHO-5")).to_contain_text("Codes reversed")
    page.goto(page.url.partition("?")[0])
    page.get_by_label("Agrees with the record").check()
    expect(page.locator("[data-instrument=who5]")).to_have_count(0)
    expect(page.locator(".pc-row:has([data-instrument=gad7]) .pc-state")).to_be_visible()


def test_a_published_translation_counts_until_only_held_wording_is_asked_for(visit, bundled_site):
    page = visit(bundled_site, "en/?language=fr")
    expect(page.locator(".pc-row", has_text="published elsewhere").first).to_be_visible()
    page.get_by_label("Only wording that is here").check()
    expect(page.locator(".pc-row-name")).to_have_text(["Desk Habits Demo"])


def test_held_wording_is_offered_only_where_it_can_narrow_the_list(visit, bundled_site):
    for query, is_offered in (("", True), ("?q=desk+habits", False), ("?q=desk+habits&language=de", True)):
        page = visit(bundled_site, f"en/{query}")
        assert listed(page)
        expect(page.get_by_label("Only wording that is here")).to_be_visible(visible=is_offered)
