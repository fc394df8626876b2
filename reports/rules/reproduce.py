#!/usr/bin/env python3
"""Measures what a further rule costs lns on large instances, as CSV.

Run it from the repository's root. `harmless` adds rules that the plain plan
keeps. `binding JAR` sets 10 s beside 100 s of another build.
"""

import json
import math
import random
import subprocess
import sys
import tempfile
from itertools import product

TOPBENCH = ["./topbench"]
KINDS = [("uniform", "uniform"), ("clustered", "uniform"), ("towns", "pareto")]
SIZES = [(1500, 3), (2000, 3), (10000, 5)]
SEEDS = [1, 2, 3]


def output(*command):
    return subprocess.run(
        list(map(str, command)), check=True, capture_output=True, text=True
    ).stdout


def generate(nodes, layout, rewards):
    lines = output(
        *TOPBENCH, "instances", "generate", "--nodes", nodes, "--vehicles", 3,
        "--layout", layout, "--rewards", rewards, "--seed", 101,
    ).splitlines()
    places = [
        dict(zip(("x", "y", "reward"), map(float, line.split())))
        for line in lines[3:]
    ]
    tmax = float(lines[2].split()[1])
    return {"vehicles": 3, "tmax": tmax, "end": nodes - 1, "places": places}


def solve(instance, seconds, seed=1, command=TOPBENCH):
    with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
        json.dump(instance, file)
        file.flush()
        options = ("--time", seconds, "--seed", seed, "--json")
        return json.loads(output(*command, "solve", file.name, *options))


def changed(instance, changes, **fields):
    places = [
        place | changes.get(node, {})
        for node, place in enumerate(instance["places"])
    ]
    return instance | {"places": places} | fields


def demands(instance):
    draw = random.Random(1)
    customers = range(1, instance["end"])
    return {node: {"demand": draw.randint(1, 9)} for node in customers}


def leg(instance, one, other):
    ends = (instance["places"][one], instance["places"][other])
    return math.dist(*((at["x"], at["y"]) for at in ends))


def opening_hours(instance, plan):
    """Closes everyone for the day's first and last 3%, but to the plan."""
    tmax = instance["tmax"]
    hours = {
        node: {"open": 0.03 * tmax, "close": 0.97 * tmax}
        for node in range(1, instance["end"])
    }
    for route in plan["routes"]:
        clock = 0
        for last, stop in zip(route, route[1:-1]):
            clock += leg(instance, last, stop)
            hours[stop]["open"] = min(hours[stop]["open"], clock)
            hours[stop]["close"] = max(hours[stop]["close"], clock)
    return hours


def barely_binding(instance, plan):
    route = plan["routes"][0]
    half = len(route) // 2
    stop = route[half]
    arrival = sum(leg(instance, *route[at:at + 2]) for at in range(half))
    loads = demands(instance)
    most = max(
        sum(loads[node]["demand"] for node in stops[1:-1])
        for stops in plan["routes"]
    )
    window = {"open": arrival / 2, "close": arrival * 1.5}
    return {
        "mandatory": changed(instance, {stop: {"mandatory": True}}),
        "window": changed(instance, {stop: window}),
        "opening hours": changed(instance, opening_hours(instance, plan)),
        "capacity": changed(instance, loads, capacity=most),
        "late start": changed(instance, {0: {"open": 480}}),
    }


def matrix(instance, shortening):
    draw = random.Random(1)
    nodes = range(len(instance["places"]))
    times = [[leg(instance, one, other) for other in nodes] for one in nodes]
    for one in nodes:
        for other in range(one):
            start, end = draw.sample((one, other), 2)
            times[start][end] *= 1 - shortening * draw.random()
    rows = [[round(time, 5) for time in row] for row in times]
    return instance | {"times": rows}


def harmless():
    print("layout,nodes,seconds,seed,change,plain,changed,loss_percent")
    for (layout, rewards), (nodes, seconds), seed in product(
        KINDS, SIZES, SEEDS
    ):
        instance = generate(nodes, layout, rewards)
        if nodes == 1500:
            plan = solve(matrix(instance, 0), seconds, seed)
            others = {"one way": matrix(instance, 0.01)}
        else:
            plan = solve(instance, seconds, seed)
            others = barely_binding(instance, plan)
        for name, other in others.items():
            plain = plan["reward"]
            found = solve(other, seconds, seed)["reward"]
            loss = f"{100 * (1 - found / plain):.2f}"
            row = (layout, nodes, seconds, seed, name, plain, found, loss)
            print(*row, sep=",", flush=True)


def binding(jar):
    print("rule,this_in_10_s,other_in_100_s")
    instance = generate(10000, "clustered", "uniform")
    draw, tmax = random.Random(1), instance["tmax"]
    opens = {node: 0.8 * tmax * draw.random() for node in range(3, 9999, 10)}
    wide = {node: 0.2 * tmax * draw.random() for node in range(1, 9999)}
    rules = {
        "mandatory": changed(
            instance, {at: {"mandatory": True} for at in range(7, 9999, 100)}
        ),
        "windows": changed(
            instance,
            {k: {"open": t, "close": t + tmax / 5} for k, t in opens.items()},
        ),
        "opening hours": changed(
            instance,
            {k: {"open": t, "close": t + 0.8 * tmax} for k, t in wide.items()},
        ),
        "capacity": changed(instance, demands(instance), capacity=4000),
    }
    for name, other in rules.items():
        plans = solve(other, 10), solve(other, 100, 1, ["java", "-jar", jar])
        print(name, *(plan["reward"] for plan in plans), sep=",", flush=True)


if __name__ == "__main__":
    {"harmless": harmless, "binding": binding}[sys.argv[1]](*sys.argv[2:])
