import re

import pytest
import yaml

from eigenbook.errors import CaseError
from eigenbook.language import PLACEHOLDER, Language, available
from eigenbook.report.prose import Writer
from eigenbook.resources import TEMPLATES
from support.reports import Page, options, report, write_case


def flattened(tree, prefix=""):
    """Plural forms count as one phrase, since languages differ in which they have."""
    if isinstance(tree, dict) and "other" not in tree:
        return {k: v for key, branch in tree.items() for k, v in flattened(branch, f"{prefix}{key}.").items()}
    return {prefix[:-1]: " ".join(tree.values()) if isinstance(tree, dict) else tree}


def wording(code):
    text = (TEMPLATES / "languages" / f"{code}.yaml").read_text(encoding="utf-8")
    return flattened(yaml.load(text, yaml.BaseLoader))


def placeholders(phrase):
    return set(PLACEHOLDER.findall(re.sub(r"\\(mathrm|text|operatorname)\{\w+\}", "", phrase))) - {"count"}


def add_language(folder, code, text):
    (folder / "languages").mkdir()
    (folder / "languages" / f"{code}.yaml").write_text(text, encoding="utf-8")


@pytest.mark.parametrize("code", sorted(set(available()) - {"en"}))
def test_each_language_has_the_keys_and_placeholders_of_english(code):
    english, other = wording("en"), wording(code)
    assert sorted(english.keys() ^ other.keys()) == []
    assert [key for key in english if placeholders(english[key]) != placeholders(other[key])] == []


@pytest.mark.parametrize("code", available())
def test_every_phrase_can_be_typeset(code):
    language = Language.load(code)
    for key, phrase in language.phrases.items():
        assert phrase.count("$") % 2 == 0, key
        assert "$" not in Writer(language).say(key, **dict.fromkeys(placeholders(phrase), "2")), key


def test_details_are_spelt_in_the_language():
    language = Language("it", {"a": r"{modes}: {value}, $\omega_{{mode}} = \frac{k}{m} = {value}$"})
    said = language.say("a", modes=[1, 2, 3], value=0.5, mode=12, k="no")
    assert said == r"1, 2 e 3: 0,5, $\omega_{12} = \frac{k}{m} = 0{,}5$"


def test_a_detail_stays_text():
    writer = Writer(Language("en", {"a": "At {place}."}))
    assert writer.say("a", place=r"<b>$\x$ {place}") == r"At &lt;b&gt;$\x$ {place}."


def test_plural_forms_replace_a_plain_english_phrase():
    assert [Language.load("it").say("tally.close", count=n) for n in (1, 2)] == ["prossimo", "prossimi"]


def test_a_third_language_is_one_file(tmp_path):
    add_language(tmp_path, "de", "report:\n  problem: Aufgabe\n")
    page = Page(report(write_case(tmp_path, "title: {en: Mass, de: Masse}"), options("de", tmp_path)))
    assert page.all("html")[0]["lang"] == "de"
    assert all(words in page.text for words in ("Masse", "1 Aufgabe", "T = 0,3142 s", "Natural period"))


def test_an_unknown_language_names_the_known_ones():
    with pytest.raises(CaseError, match=r"no wording for the language 'xx'.*en, it"):
        Language.load("xx")


@pytest.mark.parametrize("line", ["b: x: y", "b: [x]", "b: {count} values"])
def test_a_faulty_language_file_gets_its_line(tmp_path, line):
    add_language(tmp_path, "en", f"a: x\n{line}\n")
    with pytest.raises(CaseError, match=r"en\.yaml:2: "):
        Language.load("en", tmp_path)
