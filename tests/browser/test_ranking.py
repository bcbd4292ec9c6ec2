"""The order of the results, where a query states a need and long pages have its words by chance."""

import re

import pytest
from playwright.sync_api import expect

from helpers import item, search, sidecar

COMMON = "Most weeks I spend time at home"


def named(english, german, *wordings):
    items = {f"G{number}": item(*texts) for number, texts in enumerate(wordings, 1)}
    return sidecar({"Study/OriginalName": {"en": english, "de": german}, "Study/ShortName": english[0] * 4, **items})


LIBRARY = {
    "nap": named("Nap Diary", "Schlummer-Tagebuch", ("I doze at home", "Ich döse daheim")),
    "nap-child": named("Nap Log for Children", "Schlummer bei Kindern"),
    "chores": named(
        "Chores Census",
        "Hausarbeitszensus",
        ("I take a short nap in my free time", "Ein kurzer Schlummer ist frei"),
        ("My children climb on the scale for fun", "Kinder füllen den Fragebogen für mich aus"),
        *[(COMMON, "Ich bin meist daheim")] * 100,
    ),
    "kettle": named("Kettle Scale, Short Form", "Kurzer Fragebogen zum Kessel", (COMMON, "Ich bin meist daheim")),
    "attic": named("Attic Survey", "Dachboden", ("My kettle whistles beside rusty lanterns", "Der Kessel pfeift")),
    "openness": named("Openness Rating", "Offenheit"),
    "brief": sidecar({"Study/OriginalName": "Birds Roosting In Empty Fields", "Study/ShortName": "BRIEF"}),
    **{f"home{number}": named(f"Home {number}", f"Heim {number}", (COMMON, "Daheim")) for number in range(8)},
}


@pytest.fixture(scope="module")
def site(search_site):
    return search_site("ranking", LIBRARY, "en,de")


@pytest.mark.parametrize(
    ("language", "query", "wanted"),
    [
        ("en", "short free nap scale", ["nap", "nap-child", "chores"]),
        ("en", "nap scales for children", ["nap-child", "nap", "chores"]),
        ("de", "kurzer Fragebogen Schlummer", ["nap-child", "nap", "chores"]),
        ("de", "Schlummer Fragebogen für Kinder", ["nap-child", "nap", "chores"]),
    ],
)
def test_the_subject_counts_and_not_how_the_need_is_phrased(visit, site, language, query, wanted):
    assert search(visit(site, f"{language}/"), query) == wanted


def test_a_rare_word_in_a_name_outweighs_common_ones_on_a_long_page(visit, site):
    page = visit(site, "en/")
    assert search(page, "nap most weeks home") == ["nap", "nap-child", "chores"]
    expect(page.locator(".pc-row").first).to_contain_text("without “weeks”")
    expect(page.locator("#pc-dropped")).to_be_hidden()


def test_a_quoted_item_beats_a_name_with_one_of_its_words(visit, site):
    assert search(visit(site, "en/"), "my kettle whistles beside rusty lanterns") == ["attic"]


def test_of_two_mentions_that_on_the_shorter_page_comes_first(visit, site):
    assert search(visit(site, "en/"), "time")[-1] == "chores"


def test_a_word_that_only_looks_like_phrasing_is_a_subject(visit, site):
    page = visit(site, "en/")
    wanted = {"openness scale": "openness", "BRIEF scale": "brief", "short scale": "kettle"}
    assert {query: search(page, query)[0] for query in wanted} == wanted


def test_the_notice_names_what_all_lack_and_a_row_the_rest(visit, site):
    page = visit(site, "en/")
    assert search(page, "quick nap for children") == ["nap-child", "nap", "chores"]
    expect(page.locator("#pc-dropped")).to_have_text(re.compile("Dropped: “quick”$"))
    expect(page.locator(".pc-row-facts").first).not_to_contain_text("without")
    expect(page.locator(".pc-row-facts").nth(1)).to_have_text(re.compile("without “children”$"))
