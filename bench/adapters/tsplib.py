"""Reads OPLib and VRPLIB as topbench does, into the fields of its JSON."""

import math
import re
from typing import Any

METRICS = {
    "EUC_2D": "euclidean-rounded",
    "EXACT_2D": "euclidean",
    "CEIL_2D": "euclidean-ceiling",
    "FLOOR_2D": "euclidean-floor",
    "ATT": "pseudo-euclidean",
    "GEO": "tsplib-geo",
}
KEYWORD = re.compile(r"([A-Za-z_]+)\s*:(.*)|(?i:([a-z_]+_SECTION|EOF))")
SECTIONS = re.compile(
    "(NODE_COORD|DISPLAY_DATA|EDGE_WEIGHT|NODE_SCORE|PRIZE|DEPOT|DEMAND"
    "|LINEHAUL|SERVICE_TIME|TIME_WINDOW|CAPACITY"
    "|VEHICLES_(DEPOT|MAX_DURATION|MAX_DISTANCE))_SECTION"
)


class File:
    """Keywords with a value, and sections with rows of numbers."""

    def __init__(self, text: str) -> None:
        self.keywords: dict[str, str] = {}
        self.sections: dict[str, list[list[float]]] = {}
        rows: list[list[float]] = []
        for line in map(str.strip, text.splitlines()):
            match = KEYWORD.fullmatch(line)
            name = (match[1] or match[3]).upper() if match else ""
            if name.endswith("_SECTION"):
                rows = []
                self.sections[name.replace("LINEHAUL", "DEMAND")] = rows
            elif match:
                self.keywords[name] = (match[2] or "").strip()
            elif line and not line.startswith("#"):
                rows.append([float(word) for word in line.split()])
        for name, rows in self.sections.items():
            if not SECTIONS.fullmatch(name) and any(row[-1] for row in rows):
                raise ValueError(f"the adapter cannot model {name}")

    def values(self, name: str) -> dict[int, list[float]]:
        rows = self.sections.get(name + "_SECTION", [])
        return {int(row[0]) - 1: row[1:] for row in rows}

    def each(self, name: str, count: int, default: float) -> list[float]:
        """Returns each node's or vehicle's value, or else the one for all."""
        own = self.values(name)
        common = float(self.keywords.get(name, default))
        return [own[index][0] if own else common for index in range(count)]

    def stream(self, name: str) -> list[float]:
        return [at for row in self.sections.get(name, []) for at in row]


def recognises(text: str) -> bool:
    return bool(re.search(r"(?im)^\s*DIMENSION\s*:", text))


def fields_of(text: str) -> dict[str, Any]:
    file = File(text)
    size = int(file.keywords["DIMENSION"])
    depots = [int(at) - 1 for at in file.stream("DEPOT_SECTION") if at > 0]
    depots = depots or [0]
    kind = file.keywords["EDGE_WEIGHT_TYPE"].upper()
    places: list[dict[str, Any]] = [{} for _ in range(size)]
    fields: dict[str, Any] = {"places": places}
    if kind == "EXPLICIT":
        fields["times"] = weights(file, size)
    else:
        fields["metric"] = METRICS[kind]
        points = file.values("NODE_COORD")
        for node, place in enumerate(places):
            # GEO gives the latitude first.
            place.update(zip("yx" if kind == "GEO" else "xy", points[node]))
    if "NODE_SCORE_SECTION" in file.sections:
        for place, score in zip(places, file.each("NODE_SCORE", size, 0)):
            place["reward"] = score
        limit = float(file.keywords["COST_LIMIT"])
        return fields | {"fleet": [{"start": depots[0], "tmax": limit}]}
    if kind == "EUC_2D":
        fields["metric"] = "euclidean"
    add_rules(file, places, depots)
    return fields | {"fleet": fleet(file, places, depots)}


def weights(file: File, size: int) -> list[list[float]]:
    form = file.keywords["EDGE_WEIGHT_FORMAT"].upper()
    full = form == "FULL_MATRIX"
    # One triangle by columns is the other one by rows.
    upper = form.startswith("UPPER") == form.endswith("ROW")
    cells = [
        (row, column)
        for row in range(size)
        for column in range(size)
        if full
        or ("DIAG" in form if row == column else upper == (column > row))
    ]
    stream = file.stream("EDGE_WEIGHT_SECTION")
    if len(stream) != len(cells):
        raise ValueError(f"{len(stream)} weights in place of {len(cells)}")
    matrix = [[0.0] * size for _ in range(size)]
    for (row, column), weight in zip(cells, stream):
        matrix[row][column] = weight
        if not full:
            matrix[column][row] = weight
    return matrix


def add_rules(
    file: File, places: list[dict[str, Any]], depots: list[int]
) -> None:
    size = len(places)
    prizes = file.values("PRIZE")
    windows = file.values("TIME_WINDOW")
    services = file.each("SERVICE_TIME", size, 0)
    demands = file.each("DEMAND", size, 0)
    for node, place in enumerate(places):
        place["open"], place["close"] = windows.get(node, (0, math.inf))
        if node not in depots:
            place["reward"] = prizes[node][0]
            place["mandatory"] = prizes[node][0] == 0
            place["service_time"] = services[node]
            place["demand"] = demands[node]


def fleet(
    file: File, places: list[dict[str, Any]], depots: list[int]
) -> list[dict[str, Any]]:
    limits = ("VEHICLES_MAX_DURATION", "DISTANCE", "VEHICLES_MAX_DISTANCE")
    names = (*limits, "CAPACITY", "VEHICLES_DEPOT")
    count = max(len(file.values(name)) for name in names)
    count = count or min(int(file.keywords["VEHICLES"]), len(places))
    starts = file.each("VEHICLES_DEPOT", count, depots[0] + 1)
    vehicles = []
    for start, capacity, duration, length, distance in zip(
        (int(start) - 1 for start in starts),
        *(file.each(name, count, math.inf) for name in ("CAPACITY", *limits)),
    ):
        day = places[start]["close"] - places[start]["open"]
        if distance < min(day, duration, length):
            # topbench then limits the travel alone.
            for place in places:
                place["service_time"] = 0
        tmax = min(day, duration, length, distance)
        vehicles.append({"start": start, "tmax": tmax, "capacity": capacity})
    return vehicles
