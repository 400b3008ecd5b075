import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from eigenbook import CaseError, limits
from eigenbook.handout.roster import Student, numbered, read_class_list

CLASS = [Student("0012345", "D'Angelo", "Niccolò"), Student("987", "De Luca", "Anna Maria")]
LIST = "Matricola;Cognome;Nome\n0012345;D'Angelo;Niccolò\n987;De Luca;Anna Maria\n"


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "class.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_class_list(path)

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("separator", [";", ",", "\t"])
def test_any_usual_encoding_and_separator(read, encoding, separator):
    assert read(LIST.replace(";", separator).replace("\n", "\r\n").encode(encoding)) == CLASS


@pytest.mark.parametrize(
    "text",
    [
        "Iscritti, anno 2026, corso A\n\n;;\n" + LIST.replace("\n987", "\n;;\n\n987"),
        "sep=;\n" + LIST + "-----\n" + "Totale studenti: 2;;\n",
        LIST.replace("\n987", "\nMatricola;Cognome;Nome\n987"),
        LIST.replace("Matricola;Cognome;Nome", " STUDENT_ID ; Last name;First Name"),
        LIST.replace("0012345", '="0012345"').replace("987", "987.0"),
        LIST.replace("Niccolò", "Niccolo\u0300\u200b").replace("De Luca", '"De\n\u00a0Luca"'),
        "ID,Nome,N° matricola,Cognome\n1,Niccolò,0012345,D'Angelo\n2,Anna Maria,987,De Luca",
    ],
)
def test_lists_as_offices_export_them(read, text):
    assert read(text) == CLASS


def test_names_may_be_in_one_column_or_absent(read):
    assert read('Student,ID\n"Rossi, Mario",7\n')[0].name == "Rossi, Mario"
    assert read("Matricola\n007\n7\n") == [Student("007"), Student("7")]


def test_a_workbook_keeps_the_zeros_of_its_number_format(tmp_path):
    book = Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in (["Iscritti"], [], ["Matricola", "Cognome", "Nome"], [12345, "D'Angelo", "Niccolò"]):
        sheet.append(row)
    sheet.append([987.0, "De Luca", "Anna Maria"])
    sheet["A4"].number_format = "0000000"
    book.save(tmp_path / "class.xlsx")
    assert read_class_list(tmp_path / "class.xlsx") == CLASS


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (LIST + "987;Verdi;Ugo\n", r":4: the id '987' is repeated \(first on line 3\)"),
        ("ID,Name\nab1,X\nAB1,Y\n", ":3: the id 'AB1' is repeated"),
        (LIST + ";Verdi;Ugo\n", ":4: this row has no id"),
        (LIST + "1,23457E+11;Verdi;Ugo\n", ":4: a spreadsheet has rounded"),
        (LIST + "Stampato il 3 marzo;;\n", ":4: .* does not seem to be a student"),
        ("ID,Name\n1,Rossi, Mario\n", ":2: this row has more cells"),
        ('ID,Name\n1,"Rossi\n2,Verdi\n', ":2: a quote opens"),
        ('ID,Name\n1,"Rossi\n2,Verdi', ":2: a quote opens"),
        ("Cognome;Nome\nRossi;Mario\n", ":1: no row .* names a column of ids"),
        ("\nMatricola;Cognome\n", ":2: the class list has no student"),
        (b"\xd0\xcf\x11\xe0" + bytes(20), "old Excel file"),
        (b"PK\x03\x04 cut short", "not an xlsx workbook"),
        pytest.param("ID\n" + "\n".join(map(str, range(limits.STUDENTS + 1))), "passes the limit", id="long"),
    ],
)
def test_faults_are_located(read, content, message):
    with pytest.raises(CaseError, match=message):
        read(content)


def test_a_workbook_that_unpacks_to_too_much_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "class.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/sharedStrings.xml", bytes(limits.CLASS_LIST_BYTES + 1))
    with pytest.raises(CaseError, match="unpacked"):
        read_class_list(tmp_path / "class.xlsx")


def test_ids_give_distinct_plain_file_names():
    stems = [Student(id).stem for id in ("N46/001", "N46-001", "../../x", ".", "-rf", "è", "é", "{a}")]
    assert stems[1] == "N46-001"
    assert len(set(stems)) == len(stems)
    assert all(stem[0].isalnum() and stem.isascii() and not {*"/{}"} & {*stem} for stem in stems)


def test_numbered_variants_keep_their_ids_as_the_count_grows():
    assert numbered(1200)[:3] == numbered(3)


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(st.text('01a;,"\n\t =\x00è', max_size=40))
def test_any_text_gives_students_or_a_located_error(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "fuzz.csv"
    path.write_text("Matricola;Nome\n" + text, encoding="utf-8")
    try:
        ids = [student.id for student in read_class_list(path)]
    except CaseError as error:
        assert str(error).startswith(f"{path}:")
    else:
        assert all(ids) and len(set(ids)) == len(ids) > 0
