import pytest
import rispy
from pybtex.database import parse_string

from helpers import DELETE, checked, sidecar
from prism_catalog.checks.repair import repaired_authors
from prism_catalog.formats.citations.bibtex import bibtex
from prism_catalog.formats.citations.csl import csl
from prism_catalog.formats.citations.ris import ris
from prism_catalog.formats.citations.works import apa, records_of
from prism_catalog.publish import publish
from prism_catalog.read.citation import parse_citation
from prism_catalog.read.names import parse_authors


@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        (
            ["Kroenke", "K", "Spitzer", "R. L", "& Williams", "J. B. W"],
            ["Kroenke, K.", "Spitzer, R. L.", "Williams, J. B. W."],
        ),
        (["van der Westhuizen", "L"], ["van der Westhuizen, L."]),
        (["L. van der Westhuizen"], ["van der Westhuizen, L."]),
        (["Christian L. Hart"], ["Hart, Christian L."]),
        (["Hart, Christian L."], ["Hart, Christian L."]),
        (["Buss", "A.H. and Perry", "M.P"], ["Buss, A. H.", "Perry, M. P."]),
        (["Leiberg", "S. Langner", "R"], ["Leiberg, S.", "Langner, R."]),
        (["Spitzer RL, Löwe B"], ["Spitzer, R. L.", "Löwe, B."]),
        (["P. J. Rentfrow", "and W. B. Swann Jr"], ["Rentfrow, P. J.", "Swann, W. B., Jr."]),
        (["Ferguson & Negy"], ["Ferguson", "Negy"]),
    ],
)
def test_people(entries, expected):
    assert [str(name) for name in parse_authors(entries).names] == expected


@pytest.mark.parametrize("group", ["World Health Organization", "The Mood and Sleep Consortium", "WHOQOL Group"])
def test_a_group_is_no_person(group):
    [name] = parse_authors([group]).names
    assert (name.literal, name.family) == (group, "")


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        (
            "Alpha, A. (2001). Weeds in U.S. gardens. Soil,\n16(3), 6- 13. Link to paper",
            ("Weeds in U.S. gardens", "Soil", "16", "3", "6-13"),
        ),
        (
            "Alpha, A. (2001). Do weeds count? Soil & Seed, 16, 606-613.",
            ("Do weeds count?", "Soil & Seed", "16", "", "606-613"),
        ),
        (
            "Alpha, A. (1989). The Garden Scale. I. Development and use. Archives of Soil, 46, 1006–1011.",
            ("The Garden Scale. I. Development and use", "Archives of Soil", "46", "", "1006-1011"),
        ),
        (
            "Alpha A, Beta B, et al. On weeds. Soil Res. 2010 Mar 3;12(3):33-40. doi: 10.1000/abc. Epub 2009 Jan 2. "
            "PMID: 123456; PMCID: PMC654321.",
            ("On weeds", "Soil Res", "12", "3", "33-40"),
        ),
        ("Alpha, A. (2010). Vom Unkraut. Boden, 56 (3), S. 33-40.", ("Vom Unkraut", "Boden", "56", "3", "33-40")),
        (
            "Alpha AB, Beta C. On weeds: a test. J Soil Res. 2006;166(10):1092-7.",
            ("On weeds: a test", "J Soil Res", "166", "10", "1092-1097"),
        ),
        ("Alpha, A. (2001). On weeds. Garden City, NY: Spade Press.", ("On weeds", "", "", "", "")),
    ],
)
def test_sentences_that_can_be_read(sentence, expected):
    work = parse_citation(sentence)
    assert (work.title, work.container, work.volume, work.issue, work.pages) == expected
    assert not work.partial


@pytest.mark.parametrize(
    "sentence",
    [
        "Alpha, A. (2006). The Journal of Weeds, 43, 76-86.",
        "Alpha, A. (2006). On weeds. J. Soil Res. Meth., 43, 76-86.",
        "Alpha, A. (2010). On weeds. The Journals of Soil. Series B, Seed Sciences, 12(3), 33–40.",
        "Alpha, A. (2010). On weeds. Scandinavian Journal of Soil. Supplementum, 12(3), 33–40.",
        "Alpha, A. (2010). On weeds. Soil Research, 12(3), 1,033–1,040.",
        "Alpha, A. (2010). On weeds. Soil Research, 12(3), 33–40. Erratum in: Soil Research, 13, 2.",
        "Alpha, A. (2006). On weeds. Soil.",
        "Alpha, A. (2006). On weeds. Soil. https://example.org/weeds",
        "Alpha, A. (2006). Testing a weeding manual. Soil Therapy.",
        "Alpha, A. (2006). On weeds. University Law Review.",
        "Alpha, A. (2006). Vom Unkraut [On weeds in the garden]. Boden.",
        *(
            f"{authors} (2010). On weeds. Soil, 12(3), 33–40."
            for authors in ("Dr. Anna Alpha", "Alpha, Prof. A.", "Anna Alpha, PhD", "Alpha, A.1", "Alpha*, A.")
        ),
        "See the original paper: Alpha and Beta (1976). On weeds. Soil, 4, 97-110.",
    ],
)
def test_a_doubtful_sentence_is_kept_whole(sentence):
    work = parse_citation(sentence)
    assert (work.partial, work.title, work.container, work.sentence) == (True, "", "", sentence)


@pytest.mark.parametrize(
    ("rest", "kind", "genre"),
    [
        (". Unpublished doctoral dissertation, Soil University.", "thesis", "Unpublished doctoral dissertation"),
        (" (Master's thesis). Soil University.", "thesis", "Master's thesis"),
        (". Unpublished manuscript, Soil University.", "book", "Unpublished manuscript"),
    ],
)
def test_what_kind_of_work_it_is_is_no_part_of_the_title_or_the_publisher(rest, kind, genre):
    work = parse_citation(f"Alpha, A. (2001). On weeds{rest}")
    assert (work.kind, work.title, work.genre, work.publisher) == (kind, "On weeds", genre, "Soil University")


def records(changes=None):
    return records_of(publish(checked(sidecar(changes)).instrument))


def test_all_formats_are_read_back():
    citation = "van der Alpha, A. B., & Beta, C., Jr. (2020). The GS-3 & 100% of {weeds. Soil_Life, 4(2), 10-19."
    found = records(
        {"Study/Citation": citation, "Study/References": [{"Type": "manual", "Citation": "A leaflet\nER  - "}]}
    )
    article, leaflet = parse_string(bibtex(found), "bibtex").entries.values()
    assert [str(person) for person in article.persons["author"]] == ["van der Alpha, A. B.", "Beta, Jr., C."]
    assert article.fields["title"] == r"The {GS-3} \& 100\% of \textbraceleft{}weeds"
    assert [article.fields[name] for name in ("volume", "number", "pages", "doi")] == [
        "4",
        "2",
        "10--19",
        "10.1234/example.1",
    ]
    assert (leaflet.type, leaflet.fields["title"]) == ("misc", "A leaflet {ER} -")
    first, second = rispy.loads(ris(found))
    assert (first["title"], first["journal_name"], first["end_page"]) == (
        "The GS-3 & 100% of {weeds",
        "Soil_Life",
        "19",
    )
    assert second["notes"] == ["Partial record. Full citation: A leaflet ER -"]
    assert csl(found)[0]["author"] == [
        {"family": "van der Alpha", "given": "A. B."},
        {"family": "Beta", "given": "C.", "suffix": "Jr."},
    ]
    assert "".join(apa(found[0].work)[:3]) == citation.replace("10-19", "10–19")


def test_no_citation_invents_none():
    [entry] = csl(
        records({"Study/Citation": "Official webpage", "Study/DOI": DELETE, "Study/Authors": [], "Study/Year": None})
    )
    assert entry.keys() == {"id", "type", "title", "note"}
    assert entry["title"] == "Garden Scale"


@pytest.mark.parametrize("gap", ["… ", "... ", ". . . ", "… & ", "... & ", "...", "& … "])
def test_authors_that_an_ellipsis_leaves_out_are_not_forgotten(gap):
    found = records({"Study/Citation": f"Alpha, A., Beta, B. C., {gap}Zeta, Z. (2010). On weeds. Soil, 3(2), 1–9."})
    assert apa(found[0].work)[0] == "Alpha, A., Beta, B. C., … Zeta, Z. (2010). On weeds. "
    [entry] = parse_string(bibtex(found), "bibtex").entries.values()
    assert [str(person) for person in entry.persons["author"]] == ["Alpha, A.", "Beta, B. C.", "others"]


@pytest.mark.parametrize(
    ("entries", "repaired"),
    [
        (("Alpha", "A.", "Beta", "B.", "... & Zeta", "Z."), ("Alpha, A.", "Beta, B.", "… Zeta, Z.")),
        (("Alpha", "A.", "Beta", "B.", "…"), ("Alpha, A.", "Beta, B.", "et al.")),
        (("Alpha, A.", "… Zeta, Z."), ("Alpha, A.", "… Zeta, Z.")),
        (("Alpha", "A.", "…", "Eta", "E.", "Zeta", "Z."), ("Alpha", "A.", "…", "Eta", "E.", "Zeta", "Z.")),
    ],
)
def test_mending_a_list_keeps_its_gap_and_all_its_names(entries, repaired):
    assert repaired_authors(entries) == repaired


@pytest.mark.parametrize(
    "sentence",
    [
        "Alpha, A. (2001). Why weed? In B. Beta et al. (Eds.), Soil in Austria (pp. 7–28). Spadework Press.",
        "Beta, B., et al. (Eds.). (2001). Soil in Austria. Spadework Press.",
    ],
)
def test_a_list_of_editors_that_is_cut_short_is_not_printed_as_whole(sentence):
    assert apa(parse_citation(sentence))[0] == sentence
