"""`symid verify` and `symid certify`, also beside an earlier release that is taken from git."""

import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import Row, command_time, seconds, with_peak

RELEASE = "4950980"


def _release_time(*arguments: str, runs: int) -> float:
    with TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", RELEASE, "symid"], cwd=Path(__file__).parents[1])
        subprocess.run(["tar", "x", "-C", folder], input=archive, check=True)
        subprocess.run([sys.executable, "-m", "compileall", "-q", folder], check=True)
        times = []
        for _ in range(runs):
            start = time.perf_counter()
            subprocess.run(
                [sys.executable, "-m", "symid", *arguments], cwd=folder, capture_output=True, check=True
            )
            times.append(time.perf_counter() - start)
    return min(times)


def verify() -> Iterator[Row]:
    """Whole commands. Each must give every claim its expected status. Memory is that of all its processes."""
    plain = command_time("-m", "symid", "verify", runs=3)
    ratio = plain / _release_time("verify", runs=3)
    yield Row("`symid verify`", f"{seconds(plain)}, {ratio:.2f}× release {RELEASE}", "≤ 1.5×", ratio <= 1.5)
    for arguments, most in (("certify", 15), ("certify theorem-4.3", 4)):
        took, peak = with_peak("-m", "symid", *arguments.split())
        measured = f"{seconds(took)}, {took / plain:.1f}× `verify`, {peak:.1f} GB"
        yield Row(f"`symid {arguments}`", measured, f"≤ {most}×, 2 GB", took <= most * plain and peak <= 2)
    yield Row(
        "`symid verify --solver cvc5`",
        seconds(command_time("-m", "symid", "verify", "--solver=cvc5", runs=1)),
    )
    took = command_time("-m", "symid", "verify", "--up-to", 3, runs=1)
    ratio = took / _release_time("verify", "--up-to=3", runs=1)
    yield Row(
        "`symid verify --up-to 3`", f"{seconds(took)}, {ratio:.2f}× that release", "≤ 0.6×", ratio <= 0.6
    )
