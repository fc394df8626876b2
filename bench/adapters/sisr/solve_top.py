#!/usr/bin/env python3
"""Runs the open-source SISR on a Team Orienteering instance in Chao's format.

Prints the routes as JSON, for `topbench sweep --external`. The solver takes a
number of iterations and no time limit, so short pilot runs measure its speed
first. It seeds itself, so its runs cannot be repeated.
"""

import argparse
import json
import math
import re
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

FIRST_PILOT_ITERATIONS = 200
# The last pilot takes about this share of the time, outside the clock.
PILOT_SHARE = 0.06
PILOT_GROWTH = 8
# The solver ranks each node's five nearest neighbours.
LEAST_CUSTOMERS = 4


@dataclass(frozen=True)
class Run:
    routes: list[list[int]]
    iterations: int
    seconds: float


@dataclass(frozen=True)
class Solver:
    binary: str
    settings: dict[str, object]
    folder: Path

    def run(self, iterations: int) -> Run:
        configuration = self.folder / "config.json"
        answer = self.folder / "answer.json"
        budget = {"iterations": iterations, "iterations_scaled": False}
        configuration.write_text(json.dumps(self.settings | budget))
        command = [
            self.binary,
            f"--instance={self.folder / 'instance.txt'}",
            f"--configuration={configuration}",
            f"--output-json={answer}",
        ]
        started = time.perf_counter()
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        seconds = time.perf_counter() - started
        routes = [
            [stop["Location"] for stop in route["Stops"]]
            for route in json.loads(answer.read_text())["Routes"]
        ]
        return Run([r for r in routes if len(r) > 2], iterations, seconds)

    def iterations_for(self, seconds: float) -> int:
        """Extrapolates from a pilot, less the time that any run takes."""
        start_up = self.run(1).seconds
        wanted = PILOT_SHARE * seconds
        iterations = FIRST_PILOT_ITERATIONS
        while True:
            searching = max(self.run(iterations).seconds - start_up, 1e-6)
            if searching >= wanted / 2:
                rate = iterations / searching
                return max(1, round(rate * (seconds - start_up)))
            growth = min(PILOT_GROWTH, wanted / searching)
            iterations = math.ceil(iterations * growth)


def read_instance(path: Path) -> tuple[str, int]:
    """Returns the instance in plain form, and its reachable customers."""
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    rows = [row for line in lines if (row := re.findall(r"[^\s;]+", line))]
    size, vehicles, tmax = (float(row[-1]) for row in rows[:3])
    places = [(float(x), float(y), float(u)) for x, y, u in rows[3:]]
    if len(places) != size:
        raise ValueError(f"{len(places)} nodes, but the header says {size:g}")
    start, *customers, end = (place[:2] for place in places)
    reachable = sum(
        math.dist(start, at) + math.dist(at, end) <= tmax for at in customers
    )
    header = f"n {size:g}\nm {vehicles:g}\ntmax {tmax}\n"
    return header + "".join(f"{x} {y} {u}\n" for x, y, u in places), reachable


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", help="the solver, from its branch top")
    parser.add_argument("config", type=Path, help="its config.json")
    parser.add_argument("instance", type=Path)
    parser.add_argument("seconds", type=float)
    options = parser.parse_args()
    try:
        text, reachable = read_instance(options.instance)
    except (OSError, ValueError) as fault:
        parser.error(f"cannot read {options.instance} as Chao's: {fault}")
    if reachable == 0:
        print(json.dumps({"routes": [], "iterations": 0, "seconds": 0}))
        return
    if reachable < LEAST_CUSTOMERS:
        parser.error(f"SISR needs {LEAST_CUSTOMERS} reachable customers")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "instance.txt").write_text(text)
        settings = json.loads(options.config.read_text())
        solver = Solver(options.binary, settings, Path(folder))
        run = solver.run(solver.iterations_for(options.seconds))
    print(json.dumps(vars(run)))


if __name__ == "__main__":
    main()
