import random

import numpy as np
import pytest

from eigenbook.errors import CaseError, Place
from eigenbook.records.reading import parse_record, read_record

VALUES = [0.0, 0.0125, -0.25, 6e-05]
PEER = "PEER NGA STRONG MOTION DATABASE RECORD\nNowhere, 1/2/2003, Pier 4, 090\n"
IN_G = "ACCELERATION TIME SERIES IN UNITS OF G\n"
BODY = "  .0000000E+00   .1250000E-01  -.2500000E+00\n  .6000000E-04\n"
NEW = "NPTS=      4, DT=   .0200 SEC,\n"
ESM = (
    "EVENT_NAME: NOWHERE\nSAMPLING_INTERVAL_S: 0.020000\nNDATA: 4\nUNITS: cm/s^2\nPGA_CM/S^2: 0.25\nUSER1: \n"
)
COLUMN = "0\n0.0125\n-0.25\n6e-05\n"
CSV = "0,0\n0.02,0.0125\n0.04,-0.25\n0.06,6.00E-05\n"
ITALIAN = CSV.replace(",", ";").replace(".", ",")

FORMS = {
    "new PEER": (PEER + IN_G + NEW + BODY, 0.02, "g"),
    "old PEER": (PEER + IN_G + "4    0.0200    NPTS, DT\n" + BODY, 0.02, "g"),
    "filter corners": (PEER + IN_G[:-1] + ". FILTER POINTS: HP=0.1 Hz LP=40.0 Hz\n" + NEW + BODY, 0.02, "g"),
    "peaks after the unit": (PEER + IN_G[:-1] + ",  PGA= .25 G, PGV= 9.1 CM/SEC\n" + NEW + BODY, 0.02, "g"),
    "touching": (PEER + IN_G + NEW + "0.0000E+0 1.2500E-2-2.5000E-1\n6.0000D-5\n", 0.02, "g"),
    "closing line": (PEER + IN_G + NEW + BODY + "*** End of data, 4 points ***\n", 0.02, "g"),
    "padded": (PEER + IN_G + NEW + BODY[:-1] + " .0 .0\n", 0.02, "g"),
    "velocities": (PEER + "VELOCITY TIME SERIES IN UNITS OF CM/SEC\n" + NEW + BODY, 0.02, "cm/s"),
    "ESM": (ESM + COLUMN, 0.02, "cm/s^2"),
    "one column": (COLUMN, None, None),
    "one column, commas": (COLUMN.replace(".", ","), None, None),
    "one column, quoted": ('"0"\n"0,0125"\n"-0,25"\n"6,0e-05"\n', None, None),
    "one column, stated": ("# Time step: 20 ms\n# Acceleration in m/s/s\n" + COLUMN, 0.02, "m/s^2"),
    "count and step": (" 4  0.02\n" + CSV.replace(",", "   "), 0.02, None),
    "count, step, column": ("4 0.02\n" + COLUMN, 0.02, None),
    "count, step, rows": ("4 0.02\n" + BODY, 0.02, None),
    "CSV": ("time,acc (g)\n" + CSV, 0.02, "g"),
    "title": ("1940 El Centro, N-S\n\nt [s],a [cm/s²]\n" + CSV + ",\n\n", 0.02, "cm/s^2"),
    "row of units": ("Time,Acceleration\ns,gal\n" + CSV, 0.02, "cm/s^2"),
    "suffix": ("time_s,acc_g\n" + CSV, 0.02, "g"),
    "direction": ("time,acc (N-S)\n" + CSV, 0.02, None),
    "semicolons": ("tempo (s);accelerazione (m/s2)\n" + ITALIAN, 0.02, "m/s^2"),
    "tabs": (ITALIAN.replace(";", "\t").replace("-0", "−0"), 0.02, None),
    "spaces": ("Time (s) Accel (in/sec^2)\n" + ITALIAN.replace(";", " "), 0.02, "in/s^2"),
    "comma and space": (ITALIAN.replace(";", ", "), 0.02, None),
    "quoted commas": ('0,0\n"0,02","0,0125"\n"0,04","-0,25"\n"0,06","6,0E-05"\n', 0.02, None),
    "milliseconds": ("t (ms),a (%g)\n0,0\n20,1.25\n40,-25\n60,6e-3\n", 0.02, "g"),
    "index": (",acc,time\n0,0,0\n1,0.0125,0.02\n2,-0.25,0.04\n3,6e-5,0.06\n", 0.02, None),
    "counter": ("sample,acc\n1,0\n2,0.0125\n3,-0.25\n4,6e-5\n", None, None),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_samples(form):
    text, step, unit = FORMS[form]
    record = parse_record(text, "record")
    assert record.values == pytest.approx(VALUES, rel=1e-14)
    assert (record.step and record.step.value, record.unit and record.unit.value) == (step, unit)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings_and_windows_line_ends(tmp_path, encoding):
    path = tmp_path / "città.csv"
    path.write_bytes(("Località\nt;a (m/s²)\n" + ITALIAN).strip().replace("\n", "\r\n").encode(encoding))
    record = read_record(path, Place("case.yaml"))
    assert (record.values.tolist(), record.unit.value) == (VALUES, "m/s^2")


def test_whole_numbers_after_a_comma_are_a_second_column_only_if_the_first_rises():
    assert parse_record("0,0\n1,25\n2,5\n", "record").values.tolist() == [0, 25, 5]
    assert parse_record("0,0\n1,25\n0,5\n", "record").values.tolist() == [0, 1.25, 0.5]


def test_times_may_be_rounded_and_start_late():
    record = parse_record("".join(f"{n / 256:.4f} 1\n" for n in range(1, 257)), "record")
    assert (record.start, record.step.value) == (0.0039, pytest.approx(1 / 256, rel=1e-5))


def test_a_column_of_forces_is_picked_with_its_own_unit():
    record = parse_record("t,F (kN),M (kN·m)\n0,1,2\n0.5,3,4\n", "record", column=3, forces=True)
    assert (record.values.tolist(), record.unit.value) == ([2, 4], "kN*m")


FAULTS = {
    "truncated": (
        PEER + IN_G + NEW + BODY.split("\n")[0] + "\n",
        5,
        "announces 4 samples, but the file has 3",
    ),
    "too long": (ESM + COLUMN + "1\n", 11, "the file has 5"),
    "truncated columns": ("5 0.02\n" + CSV.replace(",", " "), 5, "truncated"),
    "cut number": (PEER + IN_G + NEW.replace(" 4", "10") + " .1000000E-01" * 9 + " .1000", 5, "breaks off"),
    "cut row": (CSV + "0.08,", 5, "1 number"),
    "no step": (PEER + IN_G + "NPTS= 4, DT=\n" + BODY, 4, "step"),
    "zero step": (PEER + IN_G + "NPTS= 4, DT= 0\n" + BODY, 4, "usable"),
    "uneven": (CSV + "0.1,0\n0.12,0\n", 5, "uneven"),
    "slightly uneven": (CSV.replace("0.04", "0.041"), 3, "uneven"),
    "backwards": (CSV + "0.06,0\n", 5, "does not come after"),
    "two steps": ("dt = 0.01\n" + CSV, 1, "0.02 s apart"),
    "two units": ("Units: g\nt,a (m/s2)\n" + CSV, 2, "two units"),
    "scaled unit": ("t,a (g/10)\n" + CSV, 1, "not a unit"),
    "multiple of a unit": ("Units: 0.001 g\n" + CSV, 1, "not a unit"),
    "counts": ("UNITS: counts\n" + CSV, 1, "not a unit"),
    "words within": (CSV.replace("-0.25", "NaN"), 3, "not a row"),
    "damaged first row": ("t,a\nn/a,0\n" + CSV[4:], 2, "not a row"),
    "damaged last row": (CSV + "0.08,x\n", 5, "not a row"),
    "bad number": (CSV.replace("0.0125", "0.01.25"), 2, "'0.01.25' is not a number"),
    "overflow": (CSV.replace("0.0125", "1e999"), 2, "larger"),
    "thousands": ("0;1\n1;1.234,5\n", 2, "both commas and points"),
    "commas for both": (CSV.replace(".", ","), 2, "decimal mark"),
    "components": ("0 1 2\n1 3 4\n", 1, "column: 2"),
    "times alone": ("time\n0\n0.02\n", 1, "no values"),
    "bare count": ("12\n0.02\n" + COLUMN * 3, 1, "number of samples"),
    "endless line": ("0\n" + "0 " * 600_000, 2, "limit"),
    "one sample": ("0.5\n", 1, "needs from 2"),
    "empty": ("", 1, "no row"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_named_with_its_line(fault):
    text, line, cause = FAULTS[fault]
    with pytest.raises(CaseError, match=f"^record:{line}: .*{cause}"):
        parse_record(text, "record")


def test_a_folder_is_refused_at_the_line_that_names_it(tmp_path):
    with pytest.raises(CaseError, match=r"case\.yaml:7: .* not a regular file"):
        read_record(tmp_path, Place("case.yaml", 7))


def test_mangled_files_give_samples_or_a_located_error():
    chance = random.Random(5)
    scraps = [
        *'0159.,;-+eE \t\n"#|()=:²٣\0',
        "1e400",
        "1e-320",
        "NPTS=",
        "DT=",
        "nan",
        "Units:",
        "9" * 400,
        "",
    ]
    outcomes = set()
    for _ in range(6000):
        text = chance.choice(list(FORMS.values()))[0]
        for _ in range(chance.randint(1, 4)):
            start = chance.randrange(len(text) + 1)
            text = text[:start] + chance.choice(scraps) + text[start + chance.choice([0, 0, 1, 3, 30]) :]
        try:
            record = parse_record(text, "record", column=chance.choice([None, None, None, 1, 2, 3]))
        except CaseError as error:
            assert 1 <= error.problems[0].place.line <= text.count("\n") + 1
            outcomes.add("error")
        else:
            assert len(record.values) > 1 and np.isfinite(record.values).all()
            assert record.step is None or record.step.value > 0
            outcomes.add("record")
    assert outcomes == {"error", "record"}
