import pytest

from eigenbook import CaseError
from eigenbook.handout.course import read_course, theory_pages
from eigenbook.resources import CASES
from support.commands import write
from support.handouts import SPRING


def read(folder, text):
    write(
        folder, {"set/a.yaml": SPRING, "set/b.yml": SPRING, "set/x.course.yaml": "", "my.course.yaml": text}
    )
    return read_course(folder / "my.course.yaml")


def test_a_folder_stands_for_its_cases(tmp_path):
    course = read(
        tmp_path, "Title: T\nLanguage: IT\nchapters: [{title: One, theory: none, cases: [set/b.yml, set]}]"
    )
    assert [case.name for case in course.examples] == ["b.yml", "a.yaml"]
    assert (course.language, course.chapters[0].theory) == ("it", [])


def test_all_faults_come_in_one_run(tmp_path):
    with pytest.raises(CaseError) as caught:
        read(
            tmp_path,
            "title: T\nlanguage: xx\nchapters:\n- title: One\n  theory: stabilty\n  cases: set/aa.yaml",
        )
    found = [(problem.place.line, problem.mend) for problem in caught.value.problems]
    assert found == [(2, "Known: en, it"), (5, "Did you mean 'stability'?"), (6, "Did you mean 'a.yaml'?")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title: T", "needs `chapters`"),
        ("title: T\nchaptrs: []", "Did you mean"),
        (SPRING, "a case, not a course"),
    ],
)
def test_what_is_no_course_is_refused(tmp_path, text, message):
    with pytest.raises(CaseError, match=message):
        read(tmp_path, text)


def test_the_shipped_course_teaches_every_theory_page():
    chapters = read_course(CASES / "dynamics.course.yaml").chapters
    assert sorted(page for chapter in chapters for page in chapter.theory) == theory_pages(None)
