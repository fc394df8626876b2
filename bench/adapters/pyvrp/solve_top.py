#!/usr/bin/env python3
"""Solves a Team Orienteering instance with PyVRP 0.14, under all its rules.

Prints the routes as JSON, for `topbench sweep --external`.
"""

import argparse
import json
import math
import statistics
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyvrp
from pyvrp import search

sys.path.append(str(Path(__file__).parent.parent))
from top_instance import Instance, Vehicle, read_instance  # noqa: E402

# PyVRP works in integers. Times round up and limits round down, so that
# whatever fits in its model also fits in the real instance.
SCALE = 10**6
ROUNDING = 1e-6
NEVER = 2**60
TUNED_WEIGHT = 10.0
DEFAULT_WEIGHT = 100.0


@dataclass(frozen=True)
class Model:
    """An instance in integers: its depots, then the customers in reach."""

    instance: Instance
    nodes: list[int]
    depots: int
    distances: list[list[int]]

    def prizes(self, weight: float) -> list[int]:
        """Scales rewards so that the mean pays for `weight` short edges."""
        nearest = statistics.fmean(
            min(row[:node] + row[node + 1:])
            for node, row in enumerate(self.distances)
            if node >= self.depots
        )
        rewards = [self.instance.places[node].reward for node in self.nodes]
        mean = statistics.fmean(rewards[self.depots:]) or 1
        factor = weight * max(nearest, 1) / mean
        return [round(factor * reward) for reward in rewards]


def up(value: float) -> int:
    return math.ceil(SCALE * value - ROUNDING)


def down(value: float) -> int:
    return math.floor(min(NEVER, SCALE * value + ROUNDING))


def read_model(path: Path) -> Model:
    """Reads an instance, and drops the customers not worth a visit."""
    instance = read_instance(path)
    fleet = instance.fleet
    depots = list(dict.fromkeys(at for v in fleet for at in (v.start, v.end)))

    def distance(first: int, second: int) -> int:
        return up(instance.time(first, second))

    ways = [
        (instance.quickest(v.start, True), instance.quickest(v.end, False), v)
        for v in instance.types()
    ]

    def in_reach(node: int) -> bool:
        return any(
            up(there[node] + back[node]) <= down(vehicle.tmax)
            for there, back, vehicle in ways
        )

    nodes = depots + [
        node
        for node, place in enumerate(instance.places)
        if node not in depots
        and (place.mandatory or place.reward > 0 and in_reach(node))
    ]
    distances = [[distance(i, j) for j in nodes] for i in nodes]
    return Model(instance, nodes, len(depots), distances)


def client(model: Model, index: int, prize: int) -> pyvrp.Client:
    place = model.instance.places[model.nodes[index]]
    return pyvrp.Client(
        index,
        delivery=[up(place.demand)] if model.instance.has_loads() else [],
        service_duration=up(place.service_time),
        tw_early=up(place.open),
        tw_late=max(up(place.open), down(place.close)),
        prize=prize,
        required=place.mandatory,
    )


def vehicle_type(model: Model, vehicle: Vehicle) -> pyvrp.VehicleType:
    """Counts tmax from the start's opening, so leaving later gains nothing."""
    instance = model.instance
    departure = instance.places[vehicle.start].open
    deadline = min(
        departure + vehicle.tmax, instance.places[vehicle.end].close
    )
    return pyvrp.VehicleType(
        num_available=instance.fleet.count(vehicle),
        capacity=[down(vehicle.capacity)] if instance.has_loads() else [],
        start_depot=model.nodes.index(vehicle.start),
        end_depot=model.nodes.index(vehicle.end),
        tw_early=up(departure),
        tw_late=max(up(departure), down(deadline)),
        max_distance=NEVER if instance.has_times() else down(vehicle.tmax),
    )


def problem_data(model: Model, weight: float) -> pyvrp.ProblemData:
    """Keeps a distance cost of 1, without which the search cannot steer."""
    prizes = model.prizes(weight)
    distances = np.array(model.distances, dtype=np.int64)
    places = [model.instance.places[node] for node in model.nodes]
    timed = model.instance.has_times()
    return pyvrp.ProblemData(
        locations=[pyvrp.Location(place.x, place.y) for place in places],
        clients=[
            client(model, index, prizes[index])
            for index in range(model.depots, len(model.nodes))
        ],
        depots=[pyvrp.Depot(index) for index in range(model.depots)],
        vehicle_types=[
            vehicle_type(model, vehicle) for vehicle in model.instance.types()
        ],
        distance_matrices=[distances],
        duration_matrices=[distances if timed else np.zeros_like(distances)],
    )


@dataclass
class TunedPenalties(pyvrp.PenaltyParams):
    """Penalties that start at a chosen value, not halfway up their range."""

    start: float = 1.0

    def midpoint_penalties(
        self, data: pyvrp.ProblemData
    ) -> tuple[list[float], float, float]:
        loads = [self.start] * data.num_load_dimensions
        return loads, self.start, self.start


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
    if len(model.nodes) == model.depots:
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
    if not result.best.is_feasible():
        sys.exit("PyVRP found no plan that keeps every rule")
    customers = model.nodes[model.depots:]
    fleet = model.instance.fleet
    routes = []
    drivers: list[int] = []
    for route in result.best.routes():
        vehicle = model.instance.types()[route.vehicle_type()]
        stops = [customers[at.idx] for at in route if at.is_client()]
        routes.append([vehicle.start, *stops, vehicle.end])
        drivers.append(
            next(
                index
                for index, other in enumerate(fleet)
                if other == vehicle and index not in drivers
            )
        )
    return {
        "routes": routes,
        "route_vehicles": drivers,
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
        parser.error(f"cannot take {options.instance}: {fault}")
    print(json.dumps(solve(model, options)))


if __name__ == "__main__":
    main()
