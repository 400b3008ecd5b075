"""Running the command line, and small cases to run it on."""

import io
import os
import shutil
import subprocess
import sys
import time
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import pytest

from eigenbook.cli import main

CHECKOUT = Path(__file__).parents[2]
EIGENBOOK = [sys.executable, "-m", "eigenbook"]

OSCILLATOR = """\
title: An oscillator
model: {kind: sdof, mass: 2 kg, stiffness: 800 N/m}
analyses:
  modes: {kind: modal}
references:
  - {quantity: "modes.omega[1]", printed: 20.00, unit: rad/s}
"""
FAILING = OSCILLATOR.replace("20.00", "21.00")
UNVERIFIED = OSCILLATOR.partition("references")[0]
BAD = OSCILLATOR.replace("modal", "modl")
"""Its fault is on line 4."""

SHAKEN = """\
title: A shaken oscillator
model: {kind: sdof, mass: 2 kg, stiffness: 800 N/m}
analyses:
  motion: {kind: history, ground: {file: ground.txt, unit: m/s^2}}
"""


def ground(peak):
    """The record that `SHAKEN` names."""
    return "".join(f"{i / 50} {peak if i == 2 else 0}\n" for i in range(20))


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def call(*arguments):
    """Run a command in this process."""
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err), pytest.raises(SystemExit) as ended:
        main([str(argument) for argument in arguments])
    return subprocess.CompletedProcess(arguments, ended.value.code, out.getvalue(), err.getvalue())


def run(*arguments, cwd, command=EIGENBOOK, env=None, **options):
    """Run a command in a process of its own."""
    return subprocess.run(
        [*command, *map(str, arguments)],
        cwd=cwd,
        env=os.environ | (env or {}),
        capture_output=True,
        text=True,
        timeout=300,
        check=False,
        **options,
    )


def start(*arguments, cwd):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen([*EIGENBOOK, *map(str, arguments)], cwd=cwd, **pipes)


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def copy_checkout(folder):
    """The product without its cases, to edit or to package."""
    for name in ("pipeline", "templates", "profiles", "rules"):
        if (CHECKOUT / name).is_dir():
            shutil.copytree(CHECKOUT / name, folder / name)
    for name in ("Snakefile", "environment.yaml", "pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(CHECKOUT / name, folder)
    return folder


def times(out):
    """When each visible file of an output folder was written."""
    files = (path.relative_to(out) for path in out.rglob("*") if path.is_file())
    return {str(f): (out / f).stat().st_mtime_ns for f in files if not f.parts[0].startswith(".")}
