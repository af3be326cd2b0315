"""What every benchmark uses: a row of a table, and ways to time a job."""

import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import psutil


class Row(NamedTuple):
    what: str
    measured: str
    target: str = ""
    met: bool = True


def best_time(job: Callable[[], object], expected: object, runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        answer = job()
        times.append(time.perf_counter() - start)
        if answer != expected:
            raise SystemExit(f"wrong answer: {answer}, not {expected}")
    return min(times)


def python(*arguments: object) -> subprocess.CompletedProcess[str]:
    return subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True, check=False)


def command_time(*arguments: object, runs: int = 15) -> float:
    return best_time(lambda: python(*arguments).returncode, 0, runs)


def with_peak(*arguments: object) -> tuple[float, float]:
    """The seconds of one run of Python, and the most gigabytes that it and its children held together."""
    start, peak = time.perf_counter(), 0
    with psutil.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(
                    peak, sum(p.memory_info().rss for p in (process, *process.children(recursive=True)))
                )
            time.sleep(0.1)
        if process.wait():
            raise SystemExit(f"{arguments} failed")
    return time.perf_counter() - start, peak / 1e9


def seconds(value: float) -> str:
    return f"{value * 1000:.3g} ms" if value < 0.9995 else f"{value:.3g} s"
