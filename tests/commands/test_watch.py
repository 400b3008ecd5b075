import signal

from support.commands import BAD, OSCILLATOR, SHAKEN, ground, run, start, wait_until, write


def text(page):
    try:
        return page.read_text()
    except FileNotFoundError:
        return ""


def test_watch_follows_saves_and_a_later_build_is_not_misled(tmp_path):
    cases, out = write(tmp_path / "cases", {"one.yaml": OSCILLATOR}), tmp_path / "reports"
    index, report = out / "index.html", out / "one/report.html"
    watch = start("watch", cwd=tmp_path)
    try:
        wait_until(lambda: "one/report.html" in text(index))
        write(cases, {"one.yaml": BAD})
        wait_until(lambda: "one.yaml:4" in text(index))
        assert not report.exists()

        write(cases, {"one.yaml": OSCILLATOR.replace("An oscillator", "Retitled"), "two.yaml": SHAKEN})
        wait_until(lambda: "Retitled" in text(report) and "two.yaml:4" in text(index))
        write(cases, {"ground.txt": ground(1)})
        wait_until(lambda: "two/report.html" in text(index))

        (cases / "two.yaml").unlink()
        wait_until(lambda: "two/report.html" not in text(index))
    finally:
        watch.send_signal(signal.SIGINT)
        errors = watch.communicate()[1]
    assert watch.returncode == 0 and "cases/one.yaml:4: " in errors and "Traceback" not in errors

    write(cases, {"one.yaml": OSCILLATOR})
    assert run("build", "--no-pdf", cwd=tmp_path).returncode == 0
    assert "An oscillator" in text(report) and "An oscillator" in text(index)
