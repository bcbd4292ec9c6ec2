from helpers import BUNDLED, cli, findings, recipe, sidecar, write


def test_the_bundled_library_passes_strictly():
    assert "0 errors, 0 warnings" in cli("validate", BUNDLED, "--strict").output


def test_exit_status(library):
    write(library / "survey-odd.json", sidecar({"Study/ItemCount": 9}))
    cli("validate", library)
    cli("validate", library, "--strict", status=1)
    cli("validate", library, "--strict", "--ignore", "item-count")
    write(library / "survey-bad.json", "{")
    cli("validate", library, "--ignore", "unreadable", status=1)
    cli("validate", library / "absent.json", status=2)
    cli("validate", library, "--ignore", "no-such-code", status=2)


def test_a_file_that_notepad_named_is_not_passed_over_in_silence(library, tmp_path):
    write(library / "survey-garden.json.txt", "a copy")
    assert findings("validate", library) == []
    write(library / "survey-lawn.json.txt", sidecar())
    [found] = findings("validate", library)
    assert (found["code"], found["severity"]) == ("not-a-sidecar", "warning")
    assert found["file"].endswith("/survey-lawn.json.txt")
    alone = write(tmp_path / "new" / "survey-lawn.json.txt", sidecar()).parent
    for command in (["validate"], ["build", "-o", tmp_path / "site"]):
        assert "survey-lawn.json.txt: this is not read as a sidecar" in cli(*command, alone, status=1).output


def test_json_and_github_reports(library):
    assert findings("validate", library) == []
    path = write(library / "survey-a,b.json", sidecar({"Study/ItemCount": 9}))
    [found] = findings("validate", library)
    assert list(found) == ["file", "pointer", "line", "code", "severity", "message"]
    assert '"ItemCount": 9' in path.read_text(encoding="utf-8").splitlines()[found["line"] - 1]
    assert (
        f"survey-a%2Cb.json,line={found['line']},title=item-count::"
        in cli("validate", path, "--format", "github").output
    )


def test_text_groups_repeats(library):
    write(library / "survey-garden.json", sidecar({f"G{n}/DataType": "whole" for n in (1, 2, 3)}))
    output = cli("validate", library).output
    assert (output.count("“whole”"), output.count("(3 times)")) == (1, 1)
    assert output.endswith("1 file checked: 0 errors, 3 warnings, 0 notes.\n")


def test_one_id_in_two_files(library):
    other = write(library / "task-GARDEN_beh.json", sidecar())
    for paths in ([library], [library / "survey-garden.json", other]):
        assert [(each["code"], each["file"]) for each in findings("validate", *paths, status=1)] == [
            ("duplicate-id", other.as_posix())
        ]


def test_a_recipe_is_checked_against_its_sidecar_however_it_is_named(library):
    path = write(library.parents[1] / "recipe/survey/recipe-garden.json", recipe({"Name": "T", "Items": ["G9"]}))
    for target in (library, library / "survey-garden.json", path, path.parent, library.parents[1]):
        assert [each["code"] for each in findings("validate", target)] == ["unknown-item"], target


def test_an_orphan_recipe(library):
    write(library / "recipe-lost.json", {"Survey": {"Name": "Lost"}, "Scores": []})
    assert [each["code"] for each in findings("validate", library)] == ["orphan-recipe"]
