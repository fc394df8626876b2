#!/usr/bin/env python3
"""Runs the open-source SISR on a Team Orienteering instance.

Prints the routes as JSON, for `topbench sweep --external`. The solver takes a
number of iterations and no time limit, so short pilot runs measure its speed
first. It seeds itself, so its runs cannot be repeated.
"""

import argparse
import json
import math
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

sys.path.append(str(Path(__file__).parent.parent))
from top_instance import Instance, read_instance  # noqa: E402

FIRST_PILOT_ITERATIONS = 200
# The last pilot takes about this share of the time, outside the clock.
PILOT_SHARE = 0.06
PILOT_GROWTH = 8
# The solver ranks each node's five nearest neighbours.
LEAST_CUSTOMERS = 4
# Its branch toptw cuts distances by the first letter of the file's name.
FILE_NAMES = {"euclidean-tenths": "c.txt", "euclidean-hundredths": "p.txt"}


@dataclass(frozen=True)
class Run:
    routes: list[list[int]]
    iterations: int
    seconds: float


@dataclass(frozen=True)
class Solver:
    binary: str
    settings: dict[str, object]
    instance: Path

    def run(self, iterations: int) -> Run:
        configuration = self.instance.with_name("config.json")
        answer = self.instance.with_name("answer.json")
        budget = {"iterations": iterations, "iterations_scaled": False}
        configuration.write_text(json.dumps(self.settings | budget))
        command = [
            self.binary,
            f"--instance={self.instance}",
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


def refuse_other_rules(instance: Instance, windows: bool) -> None:
    """Takes whether the solver is that of the branch toptw."""
    vehicle = instance.fleet[0]
    last = 0 if windows else len(instance.places) - 1
    metrics = FILE_NAMES if windows else ["euclidean"]
    for rule, present in {
        "mandatory stops": any(place.mandatory for place in instance.places),
        "loads": instance.has_loads(),
        "unlike vehicles": len(instance.types()) > 1,
        "time windows or service times, in its branch top": (
            instance.has_times() and not windows
        ),
        "these depots": (vehicle.start, vehicle.end) != (0, last)
        or instance.places[0].open > 0,
        "these travel times": instance.metric not in metrics
        or instance.speed != 1
        or instance.matrix is not None,
    }.items():
        if present:
            raise ValueError(f"SISR cannot model {rule}")


def as_chao(instance: Instance) -> str:
    size, vehicles = len(instance.places), len(instance.fleet)
    header = f"n {size}\nm {vehicles}\ntmax {instance.fleet[0].tmax}\n"
    rows = (f"{at.x} {at.y} {at.reward}\n" for at in instance.places)
    return header + "".join(rows)


def as_solomon(instance: Instance) -> str:
    tmax = instance.fleet[0].tmax
    rows = (
        f"{node} {at.x} {at.y} {at.service_time} {at.reward} "
        f"{'1 1 1' if node else '0 0'} {at.open:g} {min(at.close, tmax):g}\n"
        for node, at in enumerate(instance.places)
    )
    return f"4 1 {len(instance.places) - 1} 1\n0 0\n" + "".join(rows)


def reachable_customers(instance: Instance) -> int:
    vehicle = instance.fleet[0]
    return sum(
        instance.time(vehicle.start, node) + instance.time(node, vehicle.end)
        <= vehicle.tmax
        for node in range(len(instance.places))
        if node not in (vehicle.start, vehicle.end)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", help="the solver: branch top or toptw")
    parser.add_argument("config", type=Path, help="its config.json")
    parser.add_argument("instance", type=Path)
    parser.add_argument("seconds", type=float)
    options = parser.parse_args()
    settings = json.loads(options.config.read_text())
    windows = "n_vehicles" in settings
    try:
        instance = read_instance(options.instance)
        refuse_other_rules(instance, windows)
    except (OSError, ValueError) as fault:
        parser.error(f"cannot take {options.instance}: {fault}")
    reachable = reachable_customers(instance)
    if reachable == 0:
        print(json.dumps({"routes": [], "iterations": 0, "seconds": 0}))
        return
    if reachable < LEAST_CUSTOMERS:
        parser.error(f"SISR needs {LEAST_CUSTOMERS} reachable customers")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, FILE_NAMES.get(instance.metric, "instance.txt"))
        file.write_text(as_solomon(instance) if windows else as_chao(instance))
        if windows:
            settings["n_vehicles"] = len(instance.fleet)
        solver = Solver(options.binary, settings, file)
        run = solver.run(solver.iterations_for(options.seconds))
    print(json.dumps(vars(run)))


if __name__ == "__main__":
    main()
