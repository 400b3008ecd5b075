import re

from support.commands import CHECKOUT, call


def test_the_tutorial_prints_what_it_says(tmp_path, monkeypatch):
    """Each YAML block is added to the reader's file, and each console block is run. `...` stands for lines."""
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```(\w+)\n(.*?)```", (CHECKOUT / "docs/tutorial.md").read_text(), re.DOTALL)
    for language, text in blocks:
        if language == "yaml":
            with (tmp_path / "frame.yaml").open("a") as case:
                case.write(text)
        else:
            command, _, expected = text.partition("\n")
            printed = call(*command.removeprefix("$ eigenbook ").split()).stdout
            assert re.fullmatch(".*".join(map(re.escape, expected.split("...\n"))), printed, re.DOTALL), (
                printed
            )
    assert (tmp_path / "reports/frame/report.pdf").is_file()
