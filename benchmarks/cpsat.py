"""The search that ``symid find`` is measured against: OR-Tools CP-SAT, straight from the definition.

As a command, ``python benchmarks/cpsat.py NETWORK R SECONDS [MARGIN]`` prints the fewest monitors that it
finds, and its lower bound. NETWORK is the side of a square torus, or N,A,B for a circulant. It uses
every core, and needs only ``pip install ortools``.
"""

import os
import sys
from itertools import combinations, product

from ortools.sat.python import cp_model


def solve(balls: list[frozenset[object]], seconds: float, margin: int = 1) -> tuple[int, int]:
    model = cp_model.CpModel()
    chosen = {vertex: model.new_bool_var("") for vertex in frozenset().union(*balls)}
    # Two balls that do not meet are told apart by all the codewords in either.
    for vertices in [*balls, *(a ^ b for a, b in combinations(balls, 2) if a & b)]:
        if margin == 1:
            model.add_bool_or(chosen[vertex] for vertex in vertices)
        else:
            model.add(sum(chosen[vertex] for vertex in vertices) >= margin)
    model.minimize(sum(chosen.values()))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = os.cpu_count() or 1
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise SystemExit("CP-SAT found no code")
    return round(solver.objective_value), round(solver.best_objective_bound)


def balls_of(network: str, radius: int) -> list[frozenset[object]]:
    steps = [(x, y) for x, y in product(range(-radius, radius + 1), repeat=2) if abs(x) + abs(y) <= radius]
    size, *jumps = map(int, network.split(","))
    if jumps:
        return [frozenset((v + x * jumps[0] + y * jumps[1]) % size for x, y in steps) for v in range(size)]
    centres = product(range(size), repeat=2)
    return [frozenset(((a + x) % size, (b + y) % size) for x, y in steps) for a, b in centres]


if __name__ == "__main__":
    print(*solve(balls_of(sys.argv[1], int(sys.argv[2])), float(sys.argv[3]), *map(int, sys.argv[4:])))
