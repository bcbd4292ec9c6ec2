import pytest

from helpers import CLEAN, DELETE, checked, item, levels, recipe, sidecar

ALL = ["G1", "G2", "G3"]
INVERT = {"Invert": {"Items": ["G2"], "Scale": {"min": 0, "max": 2}}}

FAULTS = [
    ({"Scoring/ScoreRange/max": 9}, "range-mismatch", "/Scoring/ScoreRange", "0–9, but its items give 0–6"),
    ({"Scoring/ReverseCodedItems": ["G9"]}, "unknown-item", "/Scoring/ReverseCodedItems", "G9"),
    ({"Scoring/Subscales": [{"Name": "A", "Items": ["G7"]}]}, "unknown-item", "/Scoring/Subscales/0/Items", "G7"),
    ({"Old": {"AliasOf": "G8"}}, "unknown-item", "/Old/AliasOf", "G8"),
    ({"G3/Relevance": "G0 == 1 && G1 > 0"}, "unknown-item", "/G3/Relevance", "uses G0,"),
    ({"G2/Reversed": False}, "reverse-conflict", "/G2/Reversed", "G2 is reversed"),
    ({"G1/Reversed": True}, "reverse-conflict", "/G1/Reversed", "G1 is reversed"),
    ({"Scoring/ReverseCodingScale": {"min": 1, "max": 3}}, "reverse-conflict", "/G2", "within 1–3"),
    ({"Scoring/Cutoffs": {"0-3": "a", "3-6": "b"}}, "cutoff-overlap", "/Scoring/Cutoffs/3-6", "0–3 and 3–6"),
    ({"Scoring/Cutoffs": {"4-8": "a"}}, "cutoff-range", "/Scoring/Cutoffs/4-8", "(0–6)"),
    ({"Scoring/Cutoffs": {"case": 10}}, "cutoff-range", "/Scoring/Cutoffs/case", "10"),
    ({"A": {"AliasOf": "B"}, "B": {"AliasOf": "A"}}, "alias-cycle", "/A/AliasOf", "circle"),
    ({"G1/Aliases": ["g3"]}, "ambiguous-name", "/G3", "G1 and G3"),
    ({"G1/VariantScales": [{"VariantID": "short"}]}, "undeclared-variant", "/G1/VariantScales", "short"),
    ({"G1/Levels/3": {"en": "x", "de": "y"}}, "level-bounds", "/G1/Levels", "has 3"),
    ({"G1/WarnMaxValue": 5}, "level-bounds", "/G1/WarnMaxValue", "soft bounds"),
    ({"Study/ItemCount": 4}, "item-count", "/Study/ItemCount", "says 4"),
    ({"Study/ShortName": "GS-12"}, "item-count", "/Study/ShortName", "promises 12"),
    ({"Study/OriginalName": "Ten-Item Garden Scale"}, "item-count", "/Study/OriginalName", "promises 10"),
    (
        {"Study/VariantDefinitions": [{"VariantID": "a", "ItemCount": 2}]},
        "item-count",
        "/Study/VariantDefinitions/0/ItemCount",
        "should have 2",
    ),
    ({"G2/Description/de": ""}, "missing-translation", "/G2/Description", "G2"),
    ({"G2/Levels/1/de": DELETE}, "missing-translation", "/G2/Levels", "labels of G2"),
    ({"G1/Description/de": "I watered the tomatoes"}, "untranslated", "/G1/Description/de", "G1"),
    ({"Study/OriginalName/French": "Jardin"}, "language-tag", "/Study/OriginalName/French", "“fr”"),
    ({"Study/Access": DELETE, "Study/LicenseID": DELETE}, "license-unclear", "/Study", "Access"),
    ({"Study/LicenseID": "Proprietary"}, "access-conflict", "/Study/Access", "reserves all rights"),
    ({"Study/Access": "licensed"}, "access-conflict", "/Study/Access", "without asking"),
    ({"Study/Authors": ["Alpha", "A", "& Beta", "B. C"]}, "authors-split", "/Study/Authors", "Alpha, A.; Beta, B. C."),
    ({"Study/OriginalName/de": "GÃ¤rtnerskala"}, "garbled-text", "/Study/OriginalName/de", "repaired"),
    ({"Study/DOI": "https://doi.org/10.1234/x."}, "doi-format", "/Study/DOI", "just 10.1234/x;"),
    (
        {"Study/Citation": CLEAN["Study"]["Citation"] + " Link to journal"},
        "citation-leftovers",
        "/Study/Citation",
        "link",
    ),
    ({"Study/Citation": "Official webpage"}, "citation-missing", "/Study/Citation", "no published work"),
    ({"Study/Keywrds": ["a"]}, "schema", "/Study/Keywrds", "Did you mean “Keywords”?"),
    ({"G1/DataType": "interger"}, "schema", "/G1/DataType", "Did you mean “integer”?"),
    ({"Administration": {"Language": "en"}}, "schema", "/Administration", "“Technical”"),
    ({"Terms": {"Research": "yes"}}, "schema", "/Terms", "Move it into “Study”"),
    ({"Construct": {"en": "Gardening"}}, "schema", "/Construct", "Move it into “Study”"),
    ({"ScoreRange": {"min": 0, "max": 6}}, "schema", "/ScoreRange", "Move it into “Scoring”"),
    ({"Technical/SoftwarePlatform": "LimeSurvey"}, "schema", "/Technical/SoftwarePlatform", "project copy"),
    ({"Study/LicenseURL": "javascript:alert(1)"}, "schema", "/Study/LicenseURL", "not linked"),
    ({"Metadata": DELETE}, "schema", "", "“Metadata”"),
    ({"Study/WordingIncluded": False}, "wording-flag", "/Study/WordingIncluded", "have wording"),
]


@pytest.mark.parametrize(
    ("changes", "code", "pointer", "words"), FAULTS, ids=[f"{each[1]} {each[2]}" for each in FAULTS]
)
def test_a_fault_gets_its_own_warning_and_no_other(changes, code, pointer, words):
    warnings = [found for found in checked(sidecar(changes)).findings if found.severity == "warning"]
    assert {found.code for found in warnings} == {code}
    assert warnings[0].pointer == pointer
    assert words in warnings[0].message


SHORT_FORM = {
    "Study/Versions": ["long", "short"],
    "Study/Version": "long",
    "G3/ApplicableVersions": ["long"],
    "G2/VariantScales": [{"VariantID": "short", "MinValue": 0, "MaxValue": 100}],
}


@pytest.mark.parametrize(
    "changes",
    [
        *({"Study/ShortName": name} for name in ("GS-2", "GS 4.0", "GS-2019", "GS-5D")),
        {"Study/ShortName": "GS", "Study/OriginalName": "Gardening in COVID-19"},
        {"Study/Authors": ["van der Alpha, A.-B.", "Beta C. Gamma", "Delta, Epsilon F., Jr.", "WHO", "李明"]},
        {"Study/Authors": ["Department of Health and Gardens"]},
        {"Study/OriginalName/de": "SÃO — «Größe» Â propos"},
        {"G1/Levels": levels(("lowest", "tief")) | levels(("highest", "hoch"), start=2)},
        {"G1/Description/de-AT": "Ich goss die Tomaten"} | {f"G{n}/Description/de-AT": f"Satz {n}" for n in (2, 3)},
        {"G1/Description": {"en": "warm", "de": "warm"}},
        {"Scoring/Cutoffs": {">=3": "some", ">=5": "many", "<3": "few"}},
        {"Scoring/Cutoffs": {"low": "0-2", "high": {"min": 3, "max": 6}, "advice": "see the manual"}},
        {"Scoring": {"ScoringMethod": "Sum of all items", "ScoreRange": {"min": 0, "max": 6}}},
        {"Scoring": {"ScoreRange": {"min": 0, "max": 2}, "Subscales": [{"Name": n, "Items": [n]} for n in ALL]}},
        {"G4": {"Description": {"en": "Remarks", "de": "Notizen"}, "DataType": "string"}, "Study/ItemCount": 4},
        {"Old": {"AliasOf": "Older"}, "Older": {"AliasOf": "g1"}, "G3/Relevance": "Old = 1 or {g2} in [0, 1]"},
        {"G-4": item("One more", "Noch eins"), "G3/Relevance": "G-4 > 0", "Study/ItemCount": 4, "Scoring": {}},
        {"Study/Access": "unknown", "Study/LicenseID": DELETE},
        {"G1/ScaleType": "frequency", "G2/ScaleType": "intensity"},
        {
            "$schema": "https://example.org/survey.schema.json",
            "Technical/Language": "en",
            "Technical/Respondent": "self",
        },
        SHORT_FORM,
    ],
)
def test_no_false_alarm(changes):
    assert [found for found in checked(sidecar(changes)).findings if found.severity != "note"] == []


@pytest.mark.parametrize(
    ("key", "value", "is_item"),
    [
        ("AgeRange", {"min": 6, "max": 9}, False),
        ("Instructions", {"en": "Think of the last week."}, False),
        ("AgeRange", {"DataType": "integer", "min": 6}, True),
        ("Category", {"Question": "What do you grow?"}, True),
        ("Year", {}, True),
    ],
)
def test_a_field_at_the_top_level_is_no_item_but_an_item_may_have_its_name(key, value, is_item):
    instrument = checked(sidecar({key: value})).instrument
    assert [each.id for each in instrument.items] == [*ALL, *[key] * is_item]
    assert instrument.extra == ({} if is_item else {key: value})


def test_terms_marked_as_unknown_are_only_a_note():
    [found] = checked(sidecar({"Study/Access": "unknown", "Study/LicenseID": DELETE})).findings
    assert (found.code, found.severity) == ("license-unclear", "note")


def test_a_translation_needs_a_provenance():
    [found] = checked(sidecar({"I18n/TranslationMethod": "", "Study/Translation": {"Validated": False}})).findings
    assert found.code == "translation-provenance"


@pytest.mark.parametrize(
    ("data", "code", "file"),
    [
        (
            recipe({"Name": "T", "Items": ALL, "Range": {"min": 3, "max": 21}}, Transforms=INVERT),
            "range-mismatch",
            "recipe",
        ),
        (recipe({"Name": "T", "Items": ALL}), "reverse-conflict", "survey"),
        (recipe({"Name": "Total", "Items": ["G1", "G2"]}, Transforms=INVERT), "score-conflict", "survey"),
        (recipe({"Name": "T", "Items": ["G1", "g1"]}), "score-conflict", "recipe"),
        (recipe({"Name": "T", "Method": "formula", "Formula": "{G1} ^ 2"}), "bad-formula", "recipe"),
        (recipe({"Name": "A", "Items": ["B"]}, {"Name": "B", "Items": ["G1"]}), "unknown-item", "recipe"),
    ],
)
def test_recipe_faults(data, code, file):
    [found] = checked(CLEAN, data).findings
    assert (found.code, found.file) == (code, f"{file}-garden.json")


def test_the_project_profile_names_what_is_missing():
    def missing(changes):
        return {
            found.message.split("“")[2].split("”")[0] for found in checked(sidecar(changes), None, "project").findings
        }

    rest = {"Language", "Respondent", "AdministrationMethod", "TaskName"}
    assert missing({}) == rest | {"SoftwarePlatform", "SoftwareVersion"}
    assert missing({"Technical/SoftwarePlatform": "Paper and Pencil"}) == rest
