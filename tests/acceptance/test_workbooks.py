import datetime
import subprocess
import zipfile

import openpyxl
import pytest

from helpers import BUNDLED, CLEAN, ROOT, checked, cli, everything_in, findings, read, sidecar, write
from prism_catalog.formats.prism.sidecar import sidecar_data

HARD = sidecar(
    {
        "G1/Levels": {"-1": {"en": "no; never", "de": "nein, nie"}, "1": {"en": "a=b\nc", "de": "=1+1"}, "0": "-"},
        "G1/MinValue": -1,
        "G1/MaxValue": 1.5,
        "G2/Description/en": "=SUM(A1)",
        "G2/Reversed": True,
        "G3/Picture": {"file": "a.png"},
        "Study/Authors": ["Alpha, A.", "Soil; Seed and Spade Group"],
        "Study/Version": "1-5",
        "Study/References": [{"Type": "manual", "Citation": "A leaflet", "Year": 1999}],
    }
)


@pytest.fixture
def book(library, tmp_path):
    cli("template", "--from", library / "survey-garden.json", "-o", tmp_path / "book.xlsx")
    return openpyxl.load_workbook(tmp_path / "book.xlsx")


def cell(book, item, heading):
    sheet = book["Items"]
    row = next(row for row in sheet.iter_rows() if row[0].value == item)
    return row[[each.value for each in sheet[1]].index(heading)]


def general(book, field):
    return next(row[1] for row in book["General"].iter_rows() if row[0].value == field)


def imported(book, folder):
    book.save(folder / "saved.xlsx")
    cli("import", folder / "saved.xlsx", "-o", folder / "out")
    return read(folder / "out" / "survey-garden.json")


def test_the_blank_template(tmp_path):
    cli("template", "-o", tmp_path / "t.xlsx", "--languages", "fr,pt_br")
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    assert book.sheetnames[:2] == ["Items", "General"]
    assert {"Description_fr", "Scale_pt-BR"} <= {each.value for each in book["Items"][1]}
    assert [each.value for each in book["General"][1]] == ["Field", "Value", "Required", "Notes"]
    assert (book["General"]["C2"].value, book["General"]["C2"].font.color.rgb) == ("yes", "FFC00000")
    assert (book["Items"].freeze_panes, book["Items"].column_dimensions["C"].number_format) == ("B2", "@")
    assert any("permission-required" in rule.formula1 for rule in book["General"].data_validations.dataValidation)
    assert "There are no items" in cli("import", tmp_path / "t.xlsx", "-o", tmp_path / "out", status=1).output


def test_the_command_writes_the_sites_bytes(bundled_site, tmp_path):
    for name in ("demo-commute", "demo-meeting", "who5"):
        cli("template", "--from", BUNDLED / f"survey-{name}.json", "-o", tmp_path / "t.xlsx")
        assert (tmp_path / "t.xlsx").read_bytes() == (bundled_site / "downloads" / name / f"{name}.xlsx").read_bytes()


@pytest.mark.parametrize("resaved", [False, True])
def test_nothing_is_lost(tmp_path, request, resaved):
    path = tmp_path / "hard.xlsx"
    cli("template", "--from", write(tmp_path / "survey-garden.json", HARD), "-o", path)
    filled = [each for sheet in openpyxl.load_workbook(path) for row in sheet.iter_rows() for each in row if each.value]
    assert {(each.data_type, each.number_format) for each in filled} == {("s", "@")}
    if resaved:
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = [
            request.getfixturevalue("soffice"),
            profile,
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            tmp_path / "lo",
            path,
        ]
        subprocess.run(command, check=True, capture_output=True)
        path = tmp_path / "lo" / "hard.xlsx"
    cli("import", path, "-o", tmp_path / "out")
    back = read(tmp_path / "out" / "survey-garden.json")
    assert back == HARD
    assert list(back["G1"]["Levels"]) == ["-1", "1", "0"]


def test_a_text_too_long_for_a_cell_is_announced_and_kept(tmp_path):
    data = sidecar({"Study/Description": "long words " * 8000 + "end"})
    result = cli("template", "--from", write(tmp_path / "survey-garden.json", data), "-o", tmp_path / "t.xlsx")
    assert "cannot hold a value of StudyDescription" in result.output
    assert imported(openpyxl.load_workbook(tmp_path / "t.xlsx"), tmp_path) == data


def test_restricted_wording_needs_the_flag(tmp_path):
    source = write(tmp_path / "survey-garden.json", sidecar({"Study/Access": "licensed"}))
    for flags, expected in (([], False), (["--include-restricted"], True)):
        cli("template", "--from", source, "-o", tmp_path / "w" / "t.xlsx", *flags)
        assert ("tomatoes" in everything_in(tmp_path / "w")["t.xlsx"]) == expected


def test_a_record_is_ready_to_be_filled_in(tmp_path):
    cli("template", "--from", BUNDLED / "survey-ucla3.json", "-o", tmp_path / "t.xlsx")
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    first = book["Items"]["A2"].value
    assert cell(book, first, "Scale_de").value == "1=;2=;3="
    cell(book, first, "Description_en").value = "A made-up question"
    book.save(tmp_path / "t.xlsx")
    cli("import", tmp_path / "t.xlsx", "-o", tmp_path / "library" / "survey")
    data = read(tmp_path / "library/survey/survey-ucla3.json")
    assert (data[first]["Description"], "WordingIncluded" in data["Study"]) == ({"en": "A made-up question"}, False)
    assert read(tmp_path / "recipe/survey/recipe-ucla3.json")["Scores"][0]["Range"] == {"min": 3, "max": 9}


def test_as_people_leave_it(book, tmp_path):
    cell(book, "G1", "Scale_en").value = "0 = hardly ever\n1 = now and then\r\n2 = most days"
    cell(book, "G2", "Scale_en").value = "0=hardly ever, 1=now and then, 2=most days"
    cell(book, "G1", "MaxValue").value = "2,0"
    cell(book, "G2", "MaxValue").value = 2
    general(book, "Year").value = 2020.0
    general(book, "CreationDate").value = datetime.datetime(2026, 2, 28)
    general(book, "Access").value = "Public"
    for heading in book["Items"][1]:
        heading.value = f" {heading.value.upper().replace('_', ' ')} "
    for name in ("Items", "General"):
        book[name].insert_rows(3)
        book[name].insert_rows(1, 2)
        book[name].insert_cols(1)
        book[name]["B1"] = "Our garden study"
    book.move_sheet("Items", 2)
    book["General"].title = "general "
    assert imported(book, tmp_path) == CLEAN


def test_a_range_that_excel_made_a_date(book, tmp_path):
    cell(book, "G1", "AllowedValues").value = datetime.datetime(2026, 2, 1)
    assert imported(book, tmp_path)["G1"]["AllowedValues"] == [1, 2]
    assert "made a date" in cli("import", tmp_path / "saved.xlsx", "-o", tmp_path / "again").output


def test_a_scale_merged_over_several_items(book, tmp_path):
    letter = cell(book, "G1", "Scale_de").column_letter
    book["Items"].merge_cells(f"{letter}2:{letter}4")
    assert imported(book, tmp_path) == CLEAN


def test_groups(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["ItemID", "Description_en", "Group", "OriginalName"],
        ["a1", "One", "x", "X"],
        ["b1", "Two", "y", "Y"],
        ["c1", "Gone", "skip"],
    ):
        book.active.append(row)
    book.save(tmp_path / "w.xlsx")
    cli("import", tmp_path / "w.xlsx", "-o", tmp_path / "out")
    names = {path.name: read(path)["Study"]["OriginalName"] for path in (tmp_path / "out").iterdir()}
    assert names == {"survey-x.json": "X", "survey-y.json": "Y"}


@pytest.mark.parametrize(
    ("heading", "value"),
    [("MinValue", "few"), ("Scale_en", "0=a;b"), ("Scale_de", "0=a;0=b"), ("ItemID", "G1"), ("Description_en", "=A1")],
)
def test_an_error_names_its_cell_and_writes_nothing(book, tmp_path, heading, value):
    (target := cell(book, "G3", heading)).value = value
    book.save(tmp_path / "w.xlsx")
    found = findings("import", tmp_path / "w.xlsx", "-o", tmp_path / "out", status=1)
    assert [each["pointer"] for each in found if each["severity"] == "error"] == [f"Items!{target.coordinate}"]
    assert not (tmp_path / "out").exists()


def test_a_contradiction_names_its_cell(book, tmp_path):
    (target := general(book, "ItemCount")).value = "5"
    book.save(tmp_path / "w.xlsx")
    [found] = findings("import", tmp_path / "w.xlsx", "-o", tmp_path / "out")
    assert (found["code"], found["pointer"]) == ("item-count", f"General!{target.coordinate}")
    assert cli("import", tmp_path / "w.xlsx", "-o", tmp_path / "again").output.count(found["pointer"]) == 1


def test_what_is_missing_names_its_empty_cell(library, tmp_path):
    write(library / "survey-garden.json", sidecar({"Study/Instructions": {"en": "Look back.", "de": "Im Rückblick."}}))
    cli("template", "--from", library / "survey-garden.json", "--languages", "fr", "-o", tmp_path / "w.xlsx")
    book = openpyxl.load_workbook(tmp_path / "w.xlsx")
    cell(book, "G1", "Description_fr").value = "J'ai arrosé les tomates"
    emptied = ("OriginalName_en", "Authors", "Citation", "Access")
    for field in (*emptied, "OriginalName_de"):
        general(book, field).value = None
    book.save(tmp_path / "w.xlsx")
    assert {each["pointer"] for each in findings("import", tmp_path / "w.xlsx", "-o", tmp_path / "out")} == {
        *(f"Items!{cell(book, *place).coordinate}" for place in (("G2", "Description_fr"), ("G1", "Scale_fr"))),
        *(f"General!{general(book, field).coordinate}" for field in (*emptied, "Instructions_fr")),
    }


def test_nothing_is_overwritten_without_force(book, tmp_path):
    target = write(tmp_path / "out" / "survey-garden.json", "mine")
    cli("import", tmp_path / "book.xlsx", "-o", target.parent, status=1)
    assert target.read_text() == "mine"
    cli("import", tmp_path / "book.xlsx", "-o", target.parent, "--force")
    assert sidecar_data(checked(target.read_bytes()).instrument) == CLEAN


def test_refusals(tmp_path):
    office = bytes.fromhex("d0cf11e0a1b11ae1")
    with zipfile.ZipFile(tmp_path / "huge.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * 51_000_000)
    with zipfile.ZipFile(tmp_path / "other.xlsx", "w") as archive:
        archive.writestr("content.xml", "x")
    write(tmp_path / "old.xls", office)
    write(tmp_path / "locked.xlsx", office + "EncryptedPackage".encode("utf-16-le"))
    for name, words in {
        "huge.xlsx": "50 MB",
        "other.xlsx": "damaged",
        "old.xls": ".xls format",
        "locked.xlsx": "has a password",
    }.items():
        assert words in cli("import", tmp_path / name, "-o", tmp_path / "out", status=1).output


@pytest.mark.parametrize(
    "workbook", sorted((ROOT / "tests" / "data" / "released").glob("*.xlsx")), ids=lambda path: path.stem
)
def test_a_workbook_from_a_released_layout_still_imports_whole(workbook, tmp_path):
    """These files are never written again. A new layout adds one."""
    cli("import", workbook, "-o", tmp_path)
    imported_files = {path.name: read(path) for path in tmp_path.rglob("*.json")}
    assert imported_files == read(workbook.with_suffix(".json"))


def test_a_wordless_workbook_does_not_cost_a_sidecar_its_wording(library, tmp_path):
    master, book = sidecar({"Study/Access": "licensed"}), tmp_path / "garden.xlsx"
    path = write(library / "survey-garden.json", master)
    cli("template", "--from", path, "-o", book, "--include-restricted")
    assert "kept" not in cli("import", book, "-o", library, "--force").output
    write(path, master)
    cli("template", "--from", path, "-o", book)
    cli("import", book, "-o", library, "--force", "--strict", status=1)
    assert read(path) == master
    output = cli("import", book, "-o", library, "--force").output
    assert "has item wording that the new file lacks" in output
    assert "survey-garden.json.kept-1" in output
    assert read(library / "survey-garden.json.kept-1") == master
    assert "1 file" in cli("validate", library).output
