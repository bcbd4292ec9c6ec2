"""Queries as people type them: sentences, questions, other spellings and compounds of their own."""

import re

import pytest
from playwright.sync_api import expect

from helpers import item, search, sidecar


def named(name, *wordings, **study):
    items = {f"G{number}": item(*texts) for number, texts in enumerate(wordings, 1)}
    facts = {f"Study/{key}": value for key, value in study.items()}
    return sidecar({"Study/OriginalName": name, "Study/ShortName": "X", **facts, **items})


LIBRARY = {
    "otter": named({"en": "Otter Rating", "de": "Otter und Biber", "fr": "Écureuils"}, Authors=["Brook, A."]),
    "chatter": named(
        "Chatter Questionnaire",
        ("We should say what we would do if an otter can't swim", "Wie kann man einen Biber sehen, wenn es regnet"),
        ("Our neighbor's pediatric center is organised", "Der Teich ist kalt"),
    ),
    "moor": named("Moor Log", ("Hares run", "Hasen rennen")),
    "walks": named("Walks", ("I couldn't have been where those hares run on the moor", "Hasen im Moor")),
    "codes": sidecar({"Study/OriginalName": "Codes", "heron_" * 12 + "1": item("Herons wade", "Reiher waten")}),
    "wings": sidecar({"Study/OriginalName": "Wings", "egret7": item("Stands still", "Steht still")}),
    "bonds": named("Bonds Log", Topics=["relationships"]),
    "lonely": named("Lighthouse Loneliness Log", Topics=["relationships"]),
    "harbour": named("Harbour Log", ("The women slept in the morning", "Die Frauen schliefen")),
}


@pytest.fixture(scope="module")
def site(search_site):
    return search_site("queries", LIBRARY, "en,de,fr,es")


def found(page, queries):
    return {query: search(page, query) for query in queries}


def test_punctuation_a_possessive_and_an_elided_article_are_no_part_of_a_word(visit, site):
    page = visit(site, "en/")
    assert search(page, "“Brook’s (zebra)?”") == ["otter"]
    expect(page.locator("#pc-dropped")).to_have_text(re.compile("Dropped: “zebra”$"))
    assert search(visit(site, "fr/"), "qu'écureuil") == ["otter"]


@pytest.mark.parametrize(
    ("language", "query"),
    [
        ("en", "what should we use if we need an otter"),
        ("en", "I'm looking for otters, can't you?"),
        ("de", "wie kann man einen Biber messen"),
        ("fr", "est-ce qu'il existe un test sur les écureuils"),
        ("es", "qué puedo usar para otter"),
    ],
)
def test_the_small_words_of_a_question_do_not_choose_the_instrument(visit, site, language, query):
    page = visit(site, f"{language}/")
    assert search(page, query)[0] == "otter"
    expect(page.locator(".pc-row-facts").first).not_to_contain_text(re.compile("should|can't|kann|est-ce|puedo"))
    expect(page.locator("#pc-dropped")).not_to_contain_text(re.compile("should|can't|kann|est-ce|puedo"))


def test_small_words_are_not_reported_as_dropped_and_alone_are_searched(visit, site):
    page = visit(site, "en/")
    assert search(page, "is there a harbour among them") == ["harbour"]
    expect(page.locator("#pc-dropped")).to_be_hidden()
    assert search(page, "what would we do") == ["chatter"]


def test_phrasing_finds_nothing_where_the_subject_is_not_found(visit, site):
    page = visit(site, "en/")
    queries = ["zebra questionnaire", "what should we do about qqzzxx", "qqzzxx for women"]
    assert found(page, queries) == {query: [] for query in queries}
    assert search(page, "questionnaire") == ["chatter"]


def test_british_and_american_spellings_find_each_other(visit, site):
    page = visit(site, "en/")
    wanted = {"harbors": ["harbour"], "mourning": []}
    wanted |= {query: ["chatter"] for query in ("neighbours", "paediatric", "centre", "organizing")}
    assert found(page, wanted) == wanted
    expect(page.locator(".pc-hit mark")).to_have_text("organised")


def test_common_irregular_forms_are_found(visit, site):
    queries = ["woman", "sleep", "sleeping", "asleep"]
    assert found(visit(site, "en/"), queries) == {query: ["harbour"] for query in queries}


def test_a_german_compound_that_stands_nowhere_is_searched_by_its_parts(visit, site):
    page = visit(site, "de/")
    wanted = {
        "Biberfragebogen": ["otter", "chatter"],
        "Biber-Skala": ["otter", "chatter"],
        "Bibersteich": ["chatter"],
        "Biberqqzzxx": [],
        "Qqzzxxfragebogen": [],
    }
    assert found(page, wanted) == wanted


@pytest.mark.parametrize(("language", "query"), [("es", "soledad"), ("fr", "solitude"), ("de", "Einsamkeit")])
def test_within_a_topic_those_named_after_it_come_first_in_any_language(visit, site, language, query):
    assert search(visit(site, f"{language}/"), query) == ["lonely", "bonds"]


def test_its_small_words_tell_a_pasted_item_from_a_name_with_one_of_its_words(visit, site):
    query = "“I couldn’t have been where those hares run on the moor”"
    assert search(visit(site, "en/"), query) == ["walks", "moor"]


def test_a_long_item_id_and_the_selection_each_keep_to_one_line_on_a_phone(visit, site):
    page = visit(site, "en/?q=wade&sel=codes", viewport={"width": 375, "height": 800})
    assert page.locator(".pc-hit b").bounding_box()["height"] < 25
    assert page.locator("#pc-selection").bounding_box()["height"] < 60


def test_a_hit_beside_an_items_wording_has_the_items_id_once(visit, site):
    page = visit(site, "en/?q=egret7")
    expect(page.locator(".pc-hit a")).to_have_text(re.compile(r"^egret7 Stands still"))
