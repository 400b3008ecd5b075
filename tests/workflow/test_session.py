import os
import signal
import subprocess
import sys
import threading
from pathlib import Path

import psutil

from eigenbook.workflow import client, jobs
from eigenbook.workflow.session import open_session
from support.commands import BAD, OSCILLATOR, run, wait_until, write


def job(folder, case, env):
    arguments = ["workflow.stages.solve", "folder=x", f"case={case}", "revision=1"]
    return run(*arguments, cwd=folder, command=client.COMMAND, env=env)


def test_a_worker_runs_the_job_in_the_output_folder_and_is_replaced_when_it_dies(tmp_path):
    write(tmp_path, {"good.yaml": OSCILLATOR, "bad.yaml": BAD})
    with open_session(tmp_path / "out") as session:
        before = set(psutil.Process().children())
        session.start_workers(1, ["eigenbook.loading", "no_such_module"])
        (supervisor,) = set(psutil.Process().children()) - before
        assert Path(session.environment[client.ADDRESS]).parent.stat().st_mode & 0o777 == 0o700
        failed = job(tmp_path, tmp_path / "bad.yaml", session.environment)
        assert (failed.returncode, failed.stderr) == (2, "")
        assert failed.stdout.startswith(f"{tmp_path / 'bad.yaml'}:4: ")
        (worker,) = supervisor.children()
        worker.kill()
        wait_until(lambda: not worker.is_running())
        assert job(tmp_path, tmp_path / "good.yaml", session.environment).returncode == 0
    assert (tmp_path / "out/x/results.json").is_file() and not (tmp_path / "x").exists()


def test_without_a_worker_the_job_runs_by_itself(tmp_path):
    write(tmp_path, {"good.yaml": OSCILLATOR})
    assert job(tmp_path, "good.yaml", {client.ADDRESS: str(tmp_path / "gone")}).returncode == 0
    assert (tmp_path / "x/results.json").is_file()


def test_an_unexpected_exception_becomes_one_line():
    status, message = jobs.run(["workflow.stages.solve", "wrong=1"])
    assert status == 2 and message.count(b"\n") == 1 and b"a fault in eigenbook" in message


HOLDER = """
import pathlib, sys, time
from eigenbook.workflow.session import open_session
with open_session(pathlib.Path(sys.argv[1])) as session:
    session.start_workers(2, [])
    print(*session.environment.values(), flush=True)
    time.sleep(300)
"""


def test_a_second_session_waits_and_a_killed_one_leaves_nothing_behind(tmp_path, capsys):
    entered = threading.Event()

    def second():
        with open_session(tmp_path):
            entered.set()

    with subprocess.Popen([sys.executable, "-c", HOLDER, tmp_path], stdout=subprocess.PIPE) as holder:
        try:
            address = Path(os.fsdecode(holder.stdout.readline().strip()))
            wait_until(lambda: len(psutil.Process(holder.pid).children(recursive=True)) == 4)
            family = psutil.Process(holder.pid).children(recursive=True)
            waiting = threading.Thread(target=second)
            waiting.start()
            wait_until(lambda: "Waiting for another build" in capsys.readouterr().err)
            assert not entered.is_set()
        finally:
            holder.send_signal(signal.SIGKILL)
    waiting.join(60)
    assert entered.is_set() and not address.parent.exists()
    wait_until(lambda: not any(map(_lives, family)))


def _lives(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
