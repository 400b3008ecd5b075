import subprocess
import sys

from eigenbook.figures import Figure, read_figures, write_figures

SKETCH = Figure("model", "sketch", "<svg>a</svg>", "A $k$", "A spring")
SHAPES = Figure("../modi é", "shapes", "<svg>b</svg>", "Modes", "Modes", animated="<svg>c</svg>")


def test_figures_come_back_as_written_and_stay_in_their_folder(tmp_path):
    write_figures([SKETCH, SHAPES], tmp_path / "case")
    assert read_figures(tmp_path / "case") == [SKETCH, SHAPES]
    assert [path.parent for path in tmp_path.rglob("*.svg")] == [tmp_path / "case" / "figures"] * 3


def test_a_rewrite_removes_our_stale_files_only(tmp_path):
    write_figures([SKETCH, SHAPES], tmp_path)
    (tmp_path / "figures" / "mine.svg").write_text("")
    write_figures([SKETCH], tmp_path)
    assert {path.name for path in (tmp_path / "figures").iterdir()} == {"01-model-sketch.svg", "mine.svg"}


def test_reading_figures_does_not_import_matplotlib():
    code = "import sys, eigenbook.figures; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
