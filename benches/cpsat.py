"""The peer for the benchmarks: OR-Tools CP-SAT on a circuit through the agents.

Needs `pip install ortools`. Usage: cpsat.py SECONDS FILE..., where each FILE is a CSV with whole
numbers as `relayline generate` writes it. Prints one line of JSON per file. The time leaves out
building the model.
"""

import csv
import json
import os
import sys

from ortools.sat.python import cp_model


def read(path: str) -> tuple[int, list[tuple[int, int]]]:
    """The target, and each agent's left and right end, with the source at 0."""
    with open(path, newline="") as file:
        _, source, target, *agents = csv.reader(file)
    origin = int(source[1])
    places = [(int(position) - origin, int(reach)) for _, position, reach in agents]
    return int(target[1]) - origin, [(at - reach, at + reach) for at, reach in places]


def build(target: int, reaches: list[tuple[int, int]]) -> cp_model.CpModel:
    """Node 0 closes the circuit, and an agent with a loop stays out of it."""
    model = cp_model.CpModel()
    useful = [(left, min(right, target)) for left, right in reaches if right > 0 and left < target]
    drops = [model.new_int_var(max(left, 0), right, "") for left, right in useful]
    arcs = []

    def arc(tail: int, head: int, *conditions: cp_model.BoundedLinearExpression) -> None:
        taken = model.new_bool_var("")
        arcs.append((tail, head, taken))
        for condition in conditions:
            model.add(condition).only_enforce_if(taken)

    for node, ((left, right), drop) in enumerate(zip(useful, drops), 1):
        arc(node, node)
        if left <= 0:
            arc(0, node, drop <= -left)
        if right == target:
            arc(node, 0, drop >= target)
        for before, ((other_left, other_right), pickup) in enumerate(zip(useful, drops), 1):
            if before != node and left < other_right and other_left < right:
                arc(before, node, drop <= 2 * pickup - left, drop > pickup)
    # Without this arc, a model in which nobody reaches the source would have no node 0.
    never = model.new_constant(0)
    model.add_circuit([*arcs, (0, 0, never)])
    return model


def main(seconds: str, *paths: str) -> None:
    for path in paths:
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = float(seconds)
        solver.parameters.num_workers = os.cpu_count() or 1
        status = solver.solve(build(*read(path)))
        verdicts = {cp_model.OPTIMAL: "feasible", cp_model.INFEASIBLE: "infeasible"}
        print(json.dumps({"verdict": verdicts.get(status, "unknown"), "seconds": solver.wall_time}), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
