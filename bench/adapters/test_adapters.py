"""Runs each adapter on an instance whose optimum is known by hand."""

import importlib.util
import json
import runpy
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from top_instance import read_instance

HERE = Path(__file__).parent
PYVRP = HERE / "pyvrp" / "solve_top.py"

# Node 1 is out of reach and node 2 is worth nothing. Nodes 3 and 4 fit in one
# route of length 14. Nodes 5 and 6 fit in another, which collects less.
INSTANCE = (
    "\ufeffn;8\r\nm;1\r\ntmax;14.5\r\n0 0 0\r\n50 50 99\r\n1 0 0\r\n"
    "3 4 10\r\n7 4 10\r\n3 -4 2\r\n7 -4 2\r\n10 0 0\r\n"
)
OPTIMUM = [[0, 3, 4, 7]]

# Node 1 closes too early, and node 3 is too heavy. Node 4 has to come before
# node 2, and is visited only because it is mandatory.
RULES = {
    "vehicles": 1,
    "tmax": 30,
    "capacity": 5,
    "places": [
        {"x": 0, "y": 0},
        {"x": 5, "y": 0, "reward": 9, "close": 4},
        {"x": 0, "y": 3, "reward": 5, "open": 20, "demand": 2},
        {"x": 1, "y": 3, "reward": 4, "demand": 4},
        {"x": -4, "y": 0, "close": 6, "mandatory": True},
    ],
}

# Speaks SISR's command line, at 20,000 iterations a second.
FAKE_SISR = """
import json, sys, time
options = dict(word[2:].split("=", 1) for word in sys.argv[1:])
settings = json.load(open(options["configuration"]))
assert settings["kept"] and not settings["iterations_scaled"]
assert open(options["instance"]).read().startswith("n 8\\nm 1\\ntmax 14.5\\n")
time.sleep(settings["iterations"] / 20000)
routes = [[0, 3, 4, 7], [0, 7]]
answer = [{"Stops": [{"Location": at} for at in stops]} for stops in routes]
json.dump({"Routes": answer}, open(options["output-json"], "w"))
"""


class Adapters(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.instance = self.folder / "instance.txt"
        self.instance.write_text(INSTANCE, encoding="utf-8")

    def check(self, *command):
        """Expects the optimum, and then a refusal of a truncated file."""
        done = subprocess.run(command, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual(json.loads(done.stdout)["routes"], OPTIMUM)
        self.instance.write_text(INSTANCE[:-8], encoding="utf-8")
        done = subprocess.run(command, capture_output=True, text=True)
        self.assertEqual((done.returncode, done.stdout), (2, ""))

    def under_rules(self, *command):
        self.instance.write_text(json.dumps(RULES), encoding="utf-8")
        return subprocess.run(command, capture_output=True, text=True)

    def check_refusal_of_rules(self, *command):
        done = self.under_rules(*command)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertRegex(done.stderr, "cannot model.* mandatory stops")

    def test_or_tools(self):
        jar = HERE / "ortools" / "target" / "ortools.jar"
        command = ("java", "-jar", jar, self.instance, "1", "0.5")
        self.check(*command)
        self.check_refusal_of_rules(*command)

    def test_sisr_with_a_stand_in_for_its_binary(self):
        binary = self.folder / "sisr"
        binary.write_text(f"#!{sys.executable}{FAKE_SISR}")
        binary.chmod(0o755)
        config = self.folder / "config.json"
        config.write_text('{"kept": true}')
        adapter = HERE / "sisr" / "solve_top.py"
        command = (sys.executable, adapter, binary, config, self.instance)
        self.check(*command, "0.2")
        self.check_refusal_of_rules(*command, "0.2")

    @unittest.skipUnless(
        getattr(importlib.util.find_spec("pyvrp"), "origin", None),
        "PyVRP is not installed",
    )
    def test_pyvrp(self):
        command = (sys.executable, PYVRP, self.instance, "1", "0.5")
        self.check(*command)
        done = self.under_rules(*command)
        self.assertEqual(json.loads(done.stdout)["routes"], [[0, 4, 2, 0]])

    def test_the_model_for_pyvrp_never_allows_more_than_the_instance(self):
        stand_ins = {
            "numpy": mock.Mock(),
            "pyvrp": mock.Mock(PenaltyParams=object),
        }
        with mock.patch.dict(sys.modules, stand_ins):
            adapter = runpy.run_path(str(PYVRP))
        model = adapter["read_model"](self.instance)
        self.assertEqual(model.nodes, [0, 7, 3, 4, 5, 6])
        self.assertEqual(adapter["down"](14.5000009), 14_500_000)
        # From the start to node 4 is the root of 65, 8.06225775.
        self.assertEqual(model.distances[0][3], 8_062_258)

    def read(self, text):
        self.instance.write_text(text, encoding="utf-8")
        return read_instance(self.instance)

    def test_a_matrix_is_divided_by_the_speed_and_may_have_shortcuts(self):
        times = [[0, 10, None], [10, 0, 2], [4, 2, 0]]
        fields = {"vehicles": 1, "tmax": 12, "speed": 2, "times": times}
        instance = self.read(json.dumps(fields | {"places": [{}] * 3}))
        self.assertEqual(instance.time(0, 1), 5)
        self.assertGreater(instance.time(0, 2), 12)
        self.assertEqual(instance.quickest(0, True), [0, 5, 6])
        self.assertEqual(instance.quickest(0, False), [0, 3, 2])

    def test_oplib_rounds_and_vrplib_does_not(self):
        nodes = (
            "DIMENSION : 2\nEDGE_WEIGHT_TYPE : EUC_2D\n"
            "NODE_COORD_SECTION\n1 0 0\n2 2 3\n"
        )
        oplib = self.read(
            f"COST_LIMIT : 9\n{nodes}NODE_SCORE_SECTION\n1 0\n2 5\nEOF"
        )
        vrplib = self.read(
            f"VEHICLES : 2\nCAPACITY : 7\n{nodes}PRIZE_SECTION\n1 0\n2 0\n"
            "TIME_WINDOW_SECTION\n1 5 25\n2 6 8\nLINEHAUL_SECTION\n1 0\n2 3"
        )
        self.assertEqual((oplib.time(0, 1), oplib.fleet[0].tmax), (4, 9))
        self.assertAlmostEqual(vrplib.time(0, 1), 13**0.5)
        limits = [(each.tmax, each.capacity) for each in vrplib.fleet]
        self.assertEqual(limits, [(20, 7)] * 2)
        place = vrplib.places[1]
        self.assertEqual((place.mandatory, place.demand), (True, 3))

    def test_tsplib_geo_gives_the_published_leg_of_burma14(self):
        burma = self.read(
            "DIMENSION: 2\nCOST_LIMIT: 9\nEDGE_WEIGHT_TYPE: GEO\n"
            "NODE_COORD_SECTION\n1 16.47 96.10\n2 16.47 94.44\n"
            "NODE_SCORE_SECTION\n1 0\n2 1"
        )
        self.assertEqual(burma.time(0, 1), 153)


if __name__ == "__main__":
    unittest.main()
