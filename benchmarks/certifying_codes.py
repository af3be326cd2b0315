"""The part ``codes`` of run.py: `symid certify --code`. It also runs by itself, in about three minutes."""

import random
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import Row, command_time, seconds, with_peak

import symid


def without_periods(code: symid.Code, radius: int, network: symid.Network) -> symid.Verdict:
    """The code with some further monitors, so that Coq must go through every vertex of the network."""
    extra = random.Random(0).sample(network.vertices(), network.order // 100)
    words = sorted({*code.codewords(network), *extra})
    verdict = symid.check(symid.Code(network.periods, words), radius, network, margin=1)
    if not verdict.identifying or verdict.code.cosets.lattice.index != network.order:
        raise SystemExit("the code should identify, and have no further period")
    return verdict


def certifying(verdict: symid.Verdict) -> tuple[float, float]:
    with TemporaryDirectory() as folder:
        file = Path(folder, "verdict.json")
        file.write_text(verdict.to_json(), encoding="utf-8")
        return with_peak("-m", "symid", "certify", "--code", file)


def codes() -> Iterator[Row]:
    """`symid certify --code`, with `coqchk`. Each command is run once."""
    verify = command_time("-m", "symid", "verify", runs=1)
    yield Row("`symid verify`", seconds(verify))

    def row(what: str, verdict: symid.Verdict, most: int | None = None) -> tuple[float, Row]:
        took, peak = certifying(verdict)
        measured = f"{seconds(took)}, {took / verify:.1f}× `verify`, {peak:.2f} GB"
        target = f"≤ {most}×, < 2 GB" if most else ""
        return took, Row(what, measured, target, not most or (took <= most * verify and peak < 2))

    torus = symid.Network.torus
    fixed, result = row("the README's 16×16 torus, r = 2", symid.find(2, torus(16, 16), steps=2000), 2)
    yield result
    code = symid.find(3, torus(64, 64), steps=2000).code
    small, result = row("64×64, r = 3, no period", without_periods(code, 3, torus(64, 64)), 10)
    yield result
    large, result = row("64×640, r = 3, no period", without_periods(code, 3, torus(64, 640)))
    yield result
    yield Row("ten times the vertices", f"{large / small:.1f}× the time", "≤ 15×", large / small <= 15)
    yield Row("the time that this adds to the first, a vertex", seconds((large - fixed) / (64 * 640)))
    code = symid.find(11, torus(64, 64), steps=2000).code
    wide, result = row("64×64, r = 11, no period", without_periods(code, 11, torus(64, 64)))
    yield result
    yield Row("ten times the ball", f"{wide / small:.1f}× the time", "≤ 15×", wide / small <= 15)
    yield row("a lattice with 100-digit periods, yes", symid.check(symid.Code.family(10**99, 1)))[1]


if __name__ == "__main__":
    for each in codes():
        print(f"| {each.what} | {each.measured} | {each.target}{'' if each.met else ' MISSED'} |", flush=True)
