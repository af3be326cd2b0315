"""The exact margin: of random codes in tori, of the paper's code, and what it adds to a plain check."""

import random
from collections.abc import Iterator

from timing import Row, best_time, seconds

import symid

# The sides, the radius and the share of monitors, which leaves a margin of a few.
TORI = (16, 16, 2, 0.8), (101, 97, 45, 0.09), (1000, 999, 2, 0.93), (1000, 999, 30, 0.16)


def _case(name: str, code: symid.Code, radius: int | None, network: symid.Network | None) -> Iterator[Row]:
    margin = symid.check(code, radius, network, margin=1).margin
    plain = best_time(lambda: symid.check(code, radius, network).to_json() and None, None, 2)
    asked = best_time(lambda: symid.check(code, radius, network, margin=2).margin, margin, 1)
    yield Row(
        f"{name}: the verdict as JSON; with its margin of {margin}", f"{seconds(plain)}; {seconds(asked)}"
    )


def margin() -> Iterator[Row]:
    """`check` within one process, without a margin and with one."""
    for width, height, radius, share in TORI:
        rng, torus = random.Random(1), symid.Network.torus(width, height)
        words = [(x, y) for x in range(width) for y in range(height) if rng.random() < share]
        yield from _case(f"{width}×{height}, r = {radius}", symid.Code(torus.periods, words), radius, torus)
    yield from _case("t = 300, d = 1", symid.Code.family(300, 1), None, None)
