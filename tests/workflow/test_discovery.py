import shlex
from pathlib import Path

import pytest

from eigenbook.errors import Problems
from eigenbook.workflow.discovery import find_cases, name_cases
from support.commands import write


def found(*paths):
    problems = Problems()
    return find_cases(paths, problems), [str(problem) for problem in problems.found]


def test_a_folder_gives_its_yaml_files_but_no_course_baseline_or_hidden_file(tmp_path):
    cases = ["a.yaml", "b.yml", "deep/er/c.YAML"]
    others = ["x.course.yaml", "baseline.json", ".git/y.yaml", ".#a.yaml", "notes.txt"]
    write(tmp_path, dict.fromkeys(cases + others, ""))
    assert found(tmp_path) == ([tmp_path / name for name in cases], [])


def test_a_case_named_twice_is_found_once(tmp_path):
    write(tmp_path, {"a.yaml": ""})
    assert found(tmp_path / "a.yaml", tmp_path)[0] == [tmp_path / "a.yaml"]


def test_linked_folders_are_followed_but_not_in_circles(tmp_path):
    write(tmp_path, {"cases/a.yaml": "", "more/b.yaml": ""})
    (tmp_path / "cases/more").symlink_to(tmp_path / "more")
    (tmp_path / "more/back").symlink_to(tmp_path / "cases")
    assert [path.name for path in found(tmp_path / "cases")[0]] == ["a.yaml", "b.yaml"]


def test_a_broken_link_is_not_passed_over(tmp_path):
    (tmp_path / "a.yaml").symlink_to(tmp_path / "gone")
    assert found(tmp_path)[0] == [tmp_path / "a.yaml"]


@pytest.mark.parametrize(
    ("asked", "words"),
    [("fram.yaml", "Did you mean 'frame.yaml'?"), ("empty", "no .yaml"), ("x.course.yaml", "handout")],
)
def test_a_path_that_gives_no_case_is_a_problem_and_hides_no_other(tmp_path, asked, words):
    write(tmp_path, {"frame.yaml": "", "x.course.yaml": "", "empty/notes.txt": ""})
    files, problems = found(tmp_path / asked, tmp_path / "frame.yaml")
    assert files == [tmp_path / "frame.yaml"]
    assert len(problems) == 1 and words in problems[0]


def names(*paths, taken=()):
    return list(name_cases([Path("/course", path) for path in paths], taken))


def test_a_case_is_named_after_its_file_and_if_need_be_its_folder():
    assert names("a/x.yaml", "b/x.yaml", "a/y.yaml") == ["a-x", "b-x", "y"]
    assert names("a/x.yaml", taken=["x"]) == ["a-x"]


@pytest.mark.parametrize(
    "paths",
    [
        ("x.yaml", "x.yml"),
        ("x.yaml", "X.yaml"),
        ("\u00e8.yaml", "e\u0300.yaml"),
        ("a/x.yaml", "b/x.yaml", "a-x.yaml"),
        ("1/a/x.yaml", "2/a/x.yaml"),
        ("{x}.yaml", "(x).yaml"),
    ],
)
def test_names_never_collide(paths):
    assert len({name.casefold() for name in names(*paths)}) == len(paths)
    assert names(*paths) == names(*reversed(paths))[::-1]


@pytest.mark.parametrize("stem", ["d'Alembert è", 'the "$x" case', "-a, b=c"])
def test_an_unusual_stem_is_kept(stem):
    assert names(f"{stem}.yaml") == [stem]


@pytest.mark.parametrize("stem", ["l'a $(x)", 'l\'a "b"', "a\\b\n", "{case}", "..", "index.html", "\udcff"])
def test_a_stem_that_snakemake_would_misread_is_respelt(stem):
    (name,) = names(f"{stem}.yaml")
    assert shlex.split(repr(name)) == [name]
    assert not ("'" in name and "$" in name) and "{" not in name
    assert not name.startswith(".") and not name.endswith(".html")
