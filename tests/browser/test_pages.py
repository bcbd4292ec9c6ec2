import random

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from helpers import BUNDLED
from prism_catalog.api import read_checked
from prism_catalog.scoring.key import build_keys
from prism_catalog.scoring.scorer import calculate

WCAG = {"runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]}}
PAGES = [
    ("bundled_site", "en/?q=desk&sel=phq9"),
    ("bundled_site", "de/?q=nothing-at-all"),
    ("bundled_site", "en/?q=desk+commute+qqzzxx"),
    ("bundled_site", "en/instruments/dass21/"),
    ("bundled_site", "ar/instruments/demo-desk/?beside=de"),
    ("bundled_site", "de/instruments/demo-commute/"),
    ("bundled_site", "en/instruments/demo-reading/"),
    ("bundled_site", "en/compare/?ids=phq9,demo-desk,bdi2,gone"),
    ("bundled_site", "de/compare/?ids=demo-commute,demo-desk"),
    ("real_site", "en/compare/?ids=rosenberg,swls,phq9"),
    ("real_site", "en/"),
    ("bundled_site", "en/instruments/bdi2/"),
    ("mixed_site", "en/"),
    ("mixed_site", "de/?files=kite&research=yes"),
    ("mixed_site", "en/instruments/k-short/"),
    ("mixed_site", "de/instruments/k-whole/"),
    ("manual_site", ""),
    ("real_site", "de/instruments/tipi/"),
    ("real_site", "en/instruments/swls/"),
    ("real_site", "en/quality/"),
]


def violations(page, **options):
    found = Axe().run(page, **options).response["violations"]
    return [(each["id"], [node["html"] for node in each["nodes"][:3]]) for each in found]


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 375)])
@pytest.mark.parametrize(("site", "path"), PAGES)
def test_accessible_and_no_wider_than_the_screen(visit, request, site, path, scheme, width):
    page = visit(request.getfixturevalue(site), path, color_scheme=scheme, viewport={"width": width, "height": 800})
    page.evaluate("document.querySelectorAll('.pc details').forEach(each => each.open = true)")
    page.wait_for_load_state("networkidle")
    assert violations(page, options=WCAG) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 375)])
@pytest.mark.parametrize("path", ["", "publishing/", "excel/", "bundled-library/", "reference/api/"])
def test_the_manual_keeps_to_all_of_axes_rules(visit, manual_site, path, scheme, width):
    page = visit(manual_site, path, color_scheme=scheme, viewport={"width": width, "height": 800})
    page.wait_for_load_state("networkidle")
    assert violations(page) == []


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 375)])
def test_the_themes_search_is_accessible_with_results(visit, manual_site, scheme, width):
    page = visit(manual_site, "install/", color_scheme=scheme, viewport={"width": width, "height": 800})
    if width < 960:
        page.locator(".md-header__button[for=__search]").click()
    page.locator(".md-search__input").press_sequentially("score")
    expect(page.locator(".md-search-result pre mark").first).to_be_attached()
    page.wait_for_function("document.getAnimations().length === 0")
    assert violations(page, options=WCAG) == []


def test_copying_the_citation(visit, bundled_site):
    page = visit(bundled_site, "en/instruments/gad7/")
    page.get_by_role("button", name="Copy APA").press("Enter")
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").startswith(
        "Spitzer, R. L., Kroenke, K., Williams, J. B. W., &"
    )


def test_two_languages_side_by_side_and_the_switcher(visit, bundled_site):
    page = visit(bundled_site, "en/instruments/demo-desk/#DESK01")
    page.get_by_label("Show in").select_option("fr")
    page.get_by_label("Side by side with").select_option("ar")
    expect(page.locator("#DESK01 [lang=fr]")).to_have_text("J’ai rangé mon bureau avant de partir.")
    expect(page.locator("#DESK01 [lang=ar]")).to_have_attribute("dir", "rtl")
    page.get_by_role("link", name="Deutsch").click()
    assert page.url.endswith("/bundled/de/instruments/demo-desk/?items=fr&beside=ar#DESK01")
    expect(page.locator("link[rel=alternate][hreflang]")).to_have_count(3)


def test_trying_the_scoring_stores_and_sends_nothing(visit, bundled_site):
    page = visit(bundled_site, "en/instruments/demo-desk/")
    page.wait_for_load_state("networkidle")
    before, requests = page.evaluate("[location.href, JSON.stringify(localStorage), document.cookie]"), []
    page.on("request", requests.append)
    page.get_by_text("Try the scoring").press("Enter")
    expect(page.locator(".pc-try")).to_contain_text("no diagnosis")
    for index in range(5):
        page.get_by_role("radio", name="On all five days").nth(index).press("Space")
    expect(page.locator(".pc-try output")).to_have_text(["–", "6", "–"])
    page.get_by_role("radio", name="On no day").nth(5).press("Space")
    expect(page.locator(".pc-try dd").first).to_have_text("9 some habits")
    assert (page.evaluate("[location.href, JSON.stringify(localStorage), document.cookie]"), requests) == (before, [])


def test_a_broken_key_is_not_offered_and_a_conflict_is_repeated(visit, real_site):
    expect(visit(real_site, "en/instruments/tipi/").locator(".pc-try")).to_have_count(0)
    expect(visit(real_site, "en/instruments/phq9/").locator(".pc-try")).to_contain_text("9–63")


_IN_THE_BROWSER = """async ([index, cases]) => {
  const { calculate } = await import("../../../assets/catalog/scorer.js");
  const key = JSON.parse(document.querySelectorAll(".pc-try template")[index].content.textContent);
  return cases.map((answers) => calculate(key, Object.entries(answers)));
}"""


@pytest.mark.parametrize(
    "name", ["demo-desk", "demo-commute", "dass21", "hads", "who5", "brs", "tipi", "pcl5", "audit"]
)
def test_the_browser_scores_like_python(visit, bundled_site, name):
    page, chance = visit(bundled_site, f"en/instruments/{name}/"), random.Random(1)
    instrument = read_checked(BUNDLED / f"survey-{name}.json")[0]
    for index, key in enumerate(build_keys(instrument)):
        spans = {item.id: item.scale_for(key.variant).span.ends for item in instrument.items_in(key.variant)}
        cases = [
            {item: float(chance.randint(*map(int, ends))) for item, ends in spans.items() if chance.random() > gaps}
            for gaps in (0, 0.1, 0.6, 1)
            for _ in range(10)
        ]
        for answers, theirs in zip(cases, page.evaluate(_IN_THE_BROWSER, [index, cases]), strict=True):
            ours = calculate(key, answers)
            assert {each["name"]: each["value"] for each in theirs} == pytest.approx(ours)
            bands = [
                score.band_for(ours[score.name])
                if len(score.items & answers.keys()) >= score.answers_for_band
                else None
                for score in key.scores
            ]
            if instrument.rights.permissions.interpret == "no":
                bands = [None] * len(bands)
            assert [each["band"] for each in theirs] == [band and str(band.label) for band in bands]


def test_it_prints_as_a_questionnaire(visit, bundled_site):
    page = visit(bundled_site, "en/instruments/demo-desk/")
    page.emulate_media(media="print")
    for selector in ("#DESK01", "#pc-citation", "#pc-license"):
        expect(page.locator(selector)).to_be_visible()
    for selector in ("#pc-scoring", ".pc-bar", "#DESK02 .pc-reversed", "#pc-print"):
        expect(page.locator(selector)).to_be_hidden()
    assert page.evaluate("getComputedStyle(document.getElementById('DESK01'), '::after').content").count("☐") == 4


def test_the_terms_and_a_departure_are_on_the_first_screen_and_in_print(visit, real_site):
    page = visit(real_site, "en/instruments/rosenberg/", viewport={"width": 1280, "height": 800})
    for selector in (".pc-answers", ".pc-cards .pc-warns"):
        expect(page.locator(selector)).to_be_in_viewport(ratio=1)
    page.emulate_media(media="print")
    expect(page.locator(".pc-warns:visible")).to_contain_text("only 5 of the 10 items")
