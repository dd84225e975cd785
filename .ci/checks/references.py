"""Runs each reference case in a folder, and checks impedance, error estimate, and the report loop's current and pattern."""

import bisect
import csv
import json
import pathlib
import subprocess
import sys
import tempfile

FOLDER = pathlib.Path(sys.argv[1])
# How well the references themselves are known.
OWN_ERROR = 0.0005
failures = []


def rows(name):
    with open(FOLDER / name, newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def solve(case, *flags):
    return json.loads(subprocess.check_output(["./wirefield", "run", case, "--json", "-", *flags]))["runs"][0]


def require(claim, value, limit):
    if not value <= limit:
        failures.append(f"{claim}: {value:.3g} is over {limit:.3g}")


def impedances(flags, limit):
    for row in rows("impedances.tsv"):
        exact = complex(float(row["resistance_ohm"]), float(row["reactance_ohm"]))
        port = solve(FOLDER / "cases" / f"{row['case']}.yaml", *flags)["ports"][0]
        z = complex(*port["impedanceOhm"])
        error, resistance = abs(z - exact) / abs(exact), abs(z.real / exact.real - 1)
        name = " ".join([row["case"], *flags])
        print(f"{name:42} error {error:.3%}, estimated {port['estimatedError']:.3%}, R alone {resistance:.3%}")
        require(name, error, limit)
        require(f"{name}, R alone", resistance, 0.02)
        require(f"{name}, against its estimate", error, 2 * port["estimatedError"] + OWN_ERROR)


def current_at(wire, at):
    i = min(max(1, bisect.bisect(wire["at"], at)), len(wire["at"]) - 1)
    share = (at - wire["at"][i - 1]) / (wire["at"][i] - wire["at"][i - 1])
    return (1 - share) * complex(*wire["currentA"][i - 1]) + share * complex(*wire["currentA"][i])


def report_loop():
    table = rows("report-loop.tsv")
    angles = [float(row["phi_deg"]) for row in table]
    with tempfile.TemporaryDirectory() as scratch:
        case = pathlib.Path(scratch, "loop.yaml")
        text = (FOLDER / "cases" / "report-loop.yaml").read_text()
        case.write_text(f"{text}\npatterns: [{{theta: 90, phi: {angles}}}]\n")
        run = solve(case)
    exact = [complex(float(row["current_re_mA"]), float(row["current_im_mA"])) / 1000 for row in table]
    away = [(phi, i) for phi, i in zip(angles, exact) if 10 <= phi <= 350]
    current = max(abs(current_at(run["currents"][0], phi / 360) - i) for phi, i in away) / max(map(abs, exact))
    gains = run["patterns"][0]["gainDbi"]
    pattern = max(abs(gain - max(gains) - float(row["azimuth_dB"])) for gain, row in zip(gains, table, strict=True))
    print(f"report loop: current within {current:.2%} of its peak, pattern within {pattern:.3f} dB")
    require("the loop's current", current, 0.01)
    require("the loop's pattern", pattern, 0.1)


impedances([], 0.01)
impedances(["--tolerance", "0.1%"], 0.002)
report_loop()
sys.exit("\n".join(failures) or None)
