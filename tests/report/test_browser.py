"""The index and a report in headless Chromium."""

import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from eigenbook import figures
from eigenbook.report.html import render_report
from eigenbook.report.index import Entry, write_index
from eigenbook.report.summary import write_summary
from support.reports import options, solved, write_case

SAMPLES = Path(__file__).parent / "samples"
CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
MISPRINT = """
title: L'oscillatore è <b>semplice</b>
references: [{quantity: free.omega, printed: 2.00, unit: rad/s, erratum: {corrected: 20.0, reason: A slip.}}]
"""

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="needs chromium on the PATH")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    out, chosen = tmp_path_factory.mktemp("site"), options()
    cases = {
        "it's #1 è": (write_case(out, MISPRINT), "oscillator/misprint.yaml"),
        "isolator": (SAMPLES / "isolator.yaml", "oscillator/isolator.yaml"),
        "wide": (SAMPLES / "wide.yaml", "my_own/wide.yaml"),
        "chain": (SAMPLES / "free-chain.yaml", "multi-degree/free-chain.yaml"),
    }
    entries = [Entry("bad", "my_own/bad.yaml", ["bad.yaml:3: unknown key '<i>'"])]
    for folder, (path, case) in cases.items():
        results, verification = solved(path)
        drawn = figures.draw(results, chosen.language)
        write_summary(results, verification, drawn, chosen, out / folder)
        (out / folder / "report.html").write_text(
            render_report(results, verification, drawn, chosen, path), "utf-8"
        )
        entries.append(Entry(folder, case, has_pdf=folder == "wide"))
    write_index(entries, out, chosen)
    return out


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def page(browser):
    context = browser.new_context(offline=True)
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("requestfailed", lambda request: faults.append(request.url))
    yield page
    context.close()
    assert faults == []


def test_the_index_groups_the_cases_and_shows_each_as_it_is(page, site):
    page.goto((site / "index.html").as_uri())
    expect(page.locator("header")).to_contain_text(
        "5 cases: 1 verified 1 failed 2 unverified 1 with bad input"
    )
    expect(page.locator("h2")).to_have_text(["The simple oscillator", "Several degrees of freedom", "My own"])
    expect(page.locator(".card .links b")).to_have_text(
        ["Failed", "Verified", "Unverified", "Bad input", "Unverified"]
    )
    expect(page.locator(".card").first).to_contain_text("2 failures")
    expect(page.locator(".is-error")).to_contain_text("bad.yaml:3: unknown key '<i>'")
    expect(page.locator(".is-error a")).to_have_count(0)
    expect(page.get_by_role("link", name="PDF")).to_have_count(1)
    assert (
        page.locator(".thumbnail img")
        .nth(1)
        .evaluate("image => image.decode().then(() => image.naturalWidth)")
        > 0
    )


def test_the_filter_takes_words_and_a_status(page, site):
    page.goto((site / "index.html").as_uri())
    shown = page.locator(".card:visible h3")
    page.get_by_role("searchbox").fill("SEMPLICE é")
    expect(shown).to_have_text(["L’oscillatore è <b>semplice</b>"])
    expect(page.locator("h2:visible")).to_have_count(1)
    page.get_by_role("searchbox").fill("harmonic")
    expect(shown).to_have_count(2)
    page.get_by_label("Status").select_option("fail")
    expect(shown).to_have_text(["A damped oscillator under force and support motion"])
    page.get_by_label("Status").select_option("errata")
    expect(page.get_by_text("No case to show.")).to_be_visible()


def test_the_page_of_errata_leads_to_the_report(page, site):
    page.goto((site / "index.html").as_uri())
    page.get_by_role("link", name="All the errata").click()
    expect(page.locator(".finding")).to_contain_text("Printed 2.00; should read 20.0")
    page.locator("h2 a").click()
    expect(page.locator(":target")).to_contain_text("Errata")


def test_a_mode_moves_only_on_request(page, site):
    page.goto((site / "chain" / "report.html").as_uri())
    picture, button = page.locator("img[data-other]").first, page.get_by_role("button", name="Animate").first

    def frames(most):
        seen = set()
        while len(seen) < 3 and (most := most - 1):
            seen.add(picture.screenshot())
            page.wait_for_timeout(70)
        return seen

    still = frames(4)
    button.click()
    expect(button).to_have_attribute("aria-pressed", "true")
    assert (len(still), len(frames(30))) == (1, 3)
    button.click()
    assert frames(3) == still


@pytest.mark.parametrize("file", ["index.html", "errata.html", "wide/report.html", "isolator/report.html"])
def test_a_phone_needs_no_sideways_scrolling(page, site, file):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto((site / file).as_uri())
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert all(
        cell.evaluate("cell => cell.getBoundingClientRect().right") <= 360
        for cell in page.locator("td.verdict").all()
    )
    assert page.evaluate(
        "document.fonts.ready.then(fonts => [...fonts].some(font => font.status == 'loaded'))"
    )
