#!/usr/bin/env python3
"""Solves a Team Orienteering instance in Chao's format with PyVRP 0.14.

Prints the routes as JSON, for `topbench sweep --external`.
"""

import argparse
import json
import math
import re
import statistics
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyvrp
from pyvrp import search

# PyVRP works in integers. Distances round up and tmax rounds down, so that
# whatever fits in its model also fits in the real instance.
SCALE = 10**6
DEPOTS = 2
TUNED_WEIGHT = 10.0
DEFAULT_WEIGHT = 100.0


@dataclass(frozen=True)
class Model:
    """An instance in integers: the start, the end, the reachable customers."""

    nodes: list[int]
    points: list[tuple[float, float]]
    distances: list[list[int]]
    rewards: list[float]
    vehicles: int
    tmax: int

    def prizes(self, weight: float) -> list[int]:
        """Scales rewards so that the mean pays for `weight` short edges."""
        nearest = statistics.fmean(
            min(row[:node] + row[node + 1:])
            for node, row in enumerate(self.distances)
            if node >= DEPOTS
        )
        mean = statistics.fmean(self.rewards[DEPOTS:])
        factor = weight * max(nearest, 1) / mean
        return [round(factor * reward) for reward in self.rewards]


def read_model(path: Path) -> Model:
    """Reads Chao's format, and drops the customers not worth a visit."""
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    rows = [row for line in lines if (row := re.findall(r"[^\s;]+", line))]
    size, vehicles, limit = (float(row[-1]) for row in rows[:3])
    places = [(float(x), float(y), float(u)) for x, y, u in rows[3:]]
    if len(places) != size:
        raise ValueError(f"{len(places)} nodes, but the header says {size:g}")

    def distance(first: int, second: int) -> int:
        exact = math.dist(places[first][:2], places[second][:2])
        return math.ceil(SCALE * exact)

    end = len(places) - 1
    tmax = math.floor(SCALE * limit)
    nodes = [0, end] + [
        node
        for node in range(1, end)
        if places[node][2] > 0
        and distance(0, node) + distance(node, end) <= tmax
    ]
    return Model(
        nodes=nodes,
        points=[places[node][:2] for node in nodes],
        distances=[[distance(i, j) for j in nodes] for i in nodes],
        rewards=[places[node][2] for node in nodes],
        vehicles=int(vehicles),
        tmax=tmax,
    )


def problem_data(model: Model, weight: float) -> pyvrp.ProblemData:
    """Keeps a distance cost of 1, without which the search cannot steer."""
    prizes = model.prizes(weight)
    distances = np.array(model.distances, dtype=np.int64)
    return pyvrp.ProblemData(
        locations=[pyvrp.Location(x, y) for x, y in model.points],
        clients=[
            pyvrp.Client(node, prize=prizes[node], required=False)
            for node in range(DEPOTS, len(model.nodes))
        ],
        depots=[pyvrp.Depot(0), pyvrp.Depot(1)],
        vehicle_types=[
            pyvrp.VehicleType(
                num_available=model.vehicles,
                start_depot=0,
                end_depot=1,
                max_distance=model.tmax,
            )
        ],
        distance_matrices=[distances],
        duration_matrices=[np.zeros_like(distances)],
    )


@dataclass
class TunedPenalties(pyvrp.PenaltyParams):
    """Penalties that start at a chosen value, not halfway up their range."""

    start: float = 1.0

    def midpoint_penalties(
        self, data: pyvrp.ProblemData
    ) -> tuple[list[float], float, float]:
        return [], self.start, self.start


def tuned_parameters(weight: float) -> pyvrp.SolveParams:
    """Returns settings for runs of seconds, where the defaults suit hours."""
    return pyvrp.SolveParams(
        ils=pyvrp.IteratedLocalSearchParams(
            num_iters_no_improvement=1_500, history_length=100
        ),
        penalty=TunedPenalties(
            solutions_between_updates=20,
            target_feasible=0.3,
            min_penalty=0.01 * weight,
            max_penalty=10_000 * weight,
            start=2 * weight,
        ),
        neighbourhood=search.NeighbourhoodParams(num_neighbours=20),
        perturbation=search.PerturbationParams(max_perturbations=60),
    )


def solve(model: Model, options: argparse.Namespace) -> dict[str, object]:
    """Returns the answer. The clock starts once the model is built."""
    if len(model.nodes) == DEPOTS:
        return {"routes": [], "iterations": 0, "seconds": 0}
    tuned = options.settings == "tuned"
    weight = options.weight or (TUNED_WEIGHT if tuned else DEFAULT_WEIGHT)
    data = problem_data(model, weight)
    started = time.perf_counter()
    result = pyvrp.solve(
        data,
        stop=lambda cost: time.perf_counter() - started >= options.seconds,
        seed=options.seed % 2**32,
        collect_stats=False,
        params=tuned_parameters(weight) if tuned else pyvrp.SolveParams(),
    )
    seconds = time.perf_counter() - started
    start, end, *customers = model.nodes
    routes = [
        [start, *(customers[at.idx] for at in route if at.is_client()), end]
        for route in result.best.routes()
    ]
    return {
        "routes": routes,
        "iterations": result.num_iterations,
        "seconds": seconds,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path)
    parser.add_argument("seed", type=int)
    parser.add_argument("seconds", type=float)
    parser.add_argument(
        "--settings", choices=["tuned", "default"], default="tuned"
    )
    parser.add_argument(
        "--weight",
        type=float,
        help="the nearest-neighbour edges that a mean prize pays for",
    )
    options = parser.parse_args()
    try:
        model = read_model(options.instance)
    except (OSError, ValueError) as fault:
        parser.error(f"cannot read {options.instance} as Chao's: {fault}")
    print(json.dumps(solve(model, options)))


if __name__ == "__main__":
    main()
