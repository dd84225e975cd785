"""Models that the tests share. At FREQUENCY the wavelength is one metre."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CASES = ROOT / "cases"
FREQUENCY = 299_792_458.0


def rod(name="rod", length=0.5, radius=1e-4, x=0.0):
    return {"name": name, "radius": radius, "line": {"from": [x, 0, -length / 2], "to": [x, 0, length / 2]}}


def port(wire="rod", **more):
    return {"name": wire, "wire": wire, "at": "50%", **more}


def dipole(length=0.5, radius=1e-4, **more):
    return {"format": 1, "frequency": FREQUENCY, "wires": [rod("rod", length, radius)], "ports": [port()], **more}


def endless():
    """Takes minutes, in steps short enough to be cancelled."""
    return dipole(length=30, frequency={"from": "100 MHz", "to": "600 MHz", "points": 5000})
