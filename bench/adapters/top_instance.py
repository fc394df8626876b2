"""Reads an instance for an adapter, in Chao's format, TSPLIB's or JSON."""

import json
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import tsplib

# topbench puts a leg that cannot be travelled this many tmaxes away.
NO_ROAD = 10

METRICS: dict[str, Callable[[float], float]] = {
    "euclidean": lambda line: line,
    "euclidean-rounded": lambda line: math.floor(line + 0.5),
    "euclidean-ceiling": math.ceil,
    "euclidean-floor": lambda line: math.floor(line + 1e-9),
    "pseudo-euclidean": lambda line: math.ceil(math.sqrt(line * line / 10)),
    "euclidean-tenths": lambda line: math.floor(line * 10 + 1e-9) / 10,
    "euclidean-hundredths": lambda line: math.floor(line * 100 + 1e-9) / 100,
}


@dataclass(frozen=True)
class Place:
    x: float = 0
    y: float = 0
    reward: float = 0
    service_time: float = 0
    open: float = 0
    close: float = math.inf
    demand: float = 0
    mandatory: bool = False
    name: str = ""


def arc(one: Place, other: Place, radians: Callable[[float], float]) -> float:
    north, south = radians(one.y), radians(other.y)
    across = math.sin((radians(one.x) - radians(other.x)) / 2) ** 2
    haversine = math.sin((north - south) / 2) ** 2
    haversine += math.cos(north) * math.cos(south) * across
    return 2 * math.asin(min(1, math.sqrt(haversine)))


def tsplib_radians(degrees_dot_minutes: float) -> float:
    minutes, degrees = math.modf(degrees_dot_minutes)
    return 3.141592 * (degrees + 5 * minutes / 3) / 180


ON_GLOBE: dict[str, Callable[[Place, Place], float]] = {
    "great-circle": lambda a, b: 6371.0088 * arc(a, b, math.radians),
    "tsplib-geo": lambda a, b: int(6378.388 * arc(a, b, tsplib_radians) + 1),
}


@dataclass(frozen=True)
class Vehicle:
    start: int
    end: int
    tmax: float
    capacity: float = math.inf


@dataclass(frozen=True)
class Instance:
    places: list[Place]
    fleet: list[Vehicle]
    metric: str = "euclidean"
    speed: float = 1
    matrix: list[list[float | None]] | None = None

    def time(self, first: int, second: int) -> float:
        if first == second:
            return 0
        if self.matrix:
            leg = self.matrix[first][second]
            if leg is None:
                return NO_ROAD * max(each.tmax for each in self.fleet) + 1
            return leg / self.speed
        one, other = self.places[first], self.places[second]
        if self.metric in ON_GLOBE:
            return ON_GLOBE[self.metric](one, other) / self.speed
        line = math.dist((one.x, one.y), (other.x, other.y))
        return METRICS[self.metric](line) / self.speed

    def quickest(self, depot: int, outward: bool) -> list[float]:
        """Returns each node's least travel from a depot, or to it."""
        size = len(self.places)

        def leg(near: int, far: int) -> float:
            return self.time(near, far) if outward else self.time(far, near)

        least = [leg(depot, node) for node in range(size)]
        # Only a matrix or rounding lets a detour beat the direct leg.
        direct = self.metric == "euclidean" and not self.matrix
        waiting = set() if direct else set(range(size))
        while waiting:
            near = min(waiting, key=least.__getitem__)
            waiting.remove(near)
            for far in waiting:
                least[far] = min(least[far], least[near] + leg(near, far))
        return least

    def types(self) -> list[Vehicle]:
        return list(dict.fromkeys(self.fleet))

    def has_windows(self) -> bool:
        return any(at.open > 0 or at.close < math.inf for at in self.places)

    def has_times(self) -> bool:
        """Tells whether a route can take longer than its travel."""
        return self.has_windows() or any(p.service_time for p in self.places)

    def has_loads(self) -> bool:
        return any(place.demand for place in self.places) and any(
            vehicle.capacity < math.inf for vehicle in self.fleet
        )


def read_instance(path: Path) -> Instance:
    """Raises ValueError for a file, or a part of one, that it cannot take."""
    text = path.read_text(encoding="utf-8-sig")
    try:
        if text.lstrip().startswith("{"):
            return from_json(json.loads(text))
        if tsplib.recognises(text):
            return from_json(tsplib.fields_of(text))
    except (KeyError, IndexError, TypeError) as fault:
        raise ValueError(f"a field is missing or unknown: {fault}") from fault
    return from_chao(text)


def from_chao(text: str) -> Instance:
    lines = text.splitlines()
    rows = [row for line in lines if (row := re.findall(r"[^\s;]+", line))]
    try:
        size, vehicles, tmax = (float(row[-1]) for row in rows[:3])
        places = [Place(float(x), float(y), float(u)) for x, y, u in rows[3:]]
    except ValueError as fault:
        raise ValueError(
            "it is not in Chao's format, TSPLIB's or JSON;"
            " write {instance_json} in place of {instance}"
        ) from fault
    if len(places) != size:
        raise ValueError(f"{len(places)} nodes, but the header says {size:g}")
    vehicle = Vehicle(0, len(places) - 1, tmax)
    return Instance(places, [vehicle] * min(int(vehicles), len(places)))


def from_json(fields: dict[str, Any]) -> Instance:
    metric = fields.get("metric", "euclidean")
    if metric not in (*METRICS, *ON_GLOBE) and "times" not in fields:
        raise ValueError(f"the adapter cannot model the metric {metric}")
    places = [Place(**stated(place)) for place in fields["places"]]
    each = fields.get("fleet") or [{}] * min(fields["vehicles"], len(places))
    return Instance(
        places,
        [vehicle_of(fields | own) for own in each],
        metric,
        fields.get("speed", 1),
        fields.get("times"),
    )


def stated(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value is not None}


def vehicle_of(fields: dict[str, Any]) -> Vehicle:
    start = fields.get("start", 0)
    if fields.get("end", start) is None:
        raise ValueError("the adapter cannot model an open end")
    capacity = stated(fields).get("capacity", math.inf)
    return Vehicle(start, fields.get("end", start), fields["tmax"], capacity)
