"""The arrays, against closed forms and against the files that the command line writes."""

import json
import pickle
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import numpy as np
import skrf
from numpy.testing import assert_allclose, assert_array_equal

import wirefield
from models import CASES, FREQUENCY, ROOT, dipole, port, rod

FREE_SPACE_OHMS = 376.730313


def command_line(*args):
    return subprocess.run([ROOT / "wirefield", "run", *args], check=True, capture_output=True).stdout


class ClosedForms(unittest.TestCase):
    def test_a_small_loop_has_the_resistance_and_inductance_of_a_uniform_current(self):
        radius, wire = 0.002, 1e-5
        loop = {"name": "loop", "radius": wire, "circle": {"radius": radius}}
        z = wirefield.run(dipole(wires=[loop], ports=[port("loop")]), tolerance="0.1%").impedance()
        around = 2 * np.pi * radius
        # The next term is 11 times the circumference squared, or 0.2%.
        assert_allclose(z.real, FREE_SPACE_OHMS * np.pi / 6 * around**4, rtol=5e-3)
        assert_allclose(z.imag, FREE_SPACE_OHMS * around * (np.log(8 * radius / wire) - 2), rtol=5e-3)

    def test_a_short_dipole_radiates_one_and_a_half_sine_squared(self):
        theta = np.array([20.0, 45, 90, 150])
        result = wirefield.run(dipole(0.01, 1e-6, patterns=[{"name": "cut", "theta": theta, "phi": [0, 70]}]))
        pattern = result.pattern("cut")
        assert_array_equal(pattern.theta, [np.tile(theta, 2)])
        assert_array_equal(pattern.phi, [np.repeat([0, 70], 4)])
        # The length changes the pattern by (kl)²/24, or 0.001 dB.
        assert_allclose(pattern.gain, 10 * np.log10(1.5 * np.sin(np.radians(pattern.theta))**2), atol=0.01)
        assert_allclose(result.figure("peakGainDbi"), 10 * np.log10(1.5), atol=0.01)
        assert_allclose(result.efficiency, 1, atol=1e-3)
        watts = 0.5 * (1 / result.impedance()).real
        assert_allclose(2 * np.pi * abs(pattern.e_theta)**2 / FREE_SPACE_OHMS / watts, 10**(pattern.gain / 10), rtol=1e-6)
        assert_allclose(pattern.e_phi, 0, atol=1e-15)
        self.assertEqual(set(pattern["sense"].ravel()), {"linear"})

    def test_a_thin_half_wave_carries_a_cosine(self):
        current, = wirefield.run(dipole(radius=1e-9)).currents("rod")
        assert_allclose(current.position[:, 2], (current.at - 0.5) / 2, atol=1e-12)
        # The departure is of the order of 1 / (2 ln(length / radius)).
        assert_allclose(abs(current.amperes) / abs(current.amperes).max(), np.sin(np.pi * current.at), atol=0.03)

    def test_reflection_and_swr_follow_from_the_impedance(self):
        result = wirefield.run(dipole(), frequency=np.array([2.8e8, 2.9e8, 3e8]), reference=75)
        assert_array_equal(result.frequency, [2.8e8, 2.9e8, 3e8])
        reflection = (result.impedance() - 75) / (result.impedance() + 75)
        assert_allclose(result.reflection(), reflection, rtol=1e-12)
        assert_allclose(result.swr(), (1 + abs(reflection)) / (1 - abs(reflection)), rtol=1e-12)


class AgainstTheCommandLine(unittest.TestCase):
    def test_a_deck_with_symbols_gives_the_same_json(self):
        deck = CASES / "yagi-poor-start.nec"
        expected = json.loads(command_line(deck, "--set", "DRV=0.95", "--frequency", "144MHz:146MHz:21", "--json", "-"))
        result = wirefield.run(deck, set={"DRV": 0.95}, frequency="144MHz:146MHz:21")
        self.assertTrue(result.json == expected)
        assert_allclose(result.frequency, np.linspace(144e6, 146e6, 21))
        impedances = [complex(*run["ports"][0]["impedanceOhm"]) for run in expected["runs"]]
        assert_array_equal(result.impedance("tag2-seg11"), impedances)
        assert_array_equal(result.pattern().gain, [run["patterns"][0]["gainDbi"] for run in expected["runs"]])

    def test_options_mean_what_they_do_there(self):
        case = CASES / "inverted-v.yaml"
        expected = command_line(
            case, "--frequency=7MHz:7.2MHz:3", "--tolerance=0.5%", "--reference=75", "--pattern=azimuth", "--swr-limit=3",
            "--sky=290K", "--earth=300K", "--power=100W", "--method=dense", "--direct-sweep", "--threads=1", "--json=-",
        )
        result = wirefield.run(
            str(case), frequency=[7e6, "7.1MHz", 7_200_000], tolerance=0.005, reference=75, pattern="azimuth", swr_limit=3,
            sky=290, earth=300, power=100, method="dense", direct_sweep=True, threads=1,
        )
        self.assertTrue(result.json == json.loads(expected))

    def test_a_dict_is_the_case_file_of_the_same_keys(self):
        model = dipole(title='"Ω" 📡\n', loads=[{"wire": "rod", "at": "25%", "impedance": [10, -5]}])
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "case.yaml")
            file.write_text(json.dumps(model, ensure_ascii=False), encoding="utf-8")
            expected = json.loads(command_line(file, "--json", "-"))
        model["loads"][0]["impedance"] = np.complex128(10 - 5j)
        model["wires"][0]["line"]["to"] = np.array([0, 0, 0.25])
        self.assertTrue(wirefield.run(model).json == expected)


class Networks(unittest.TestCase):
    PAIR = dipole(wires=[rod("a"), rod("b", 0.45, x=0.2)], ports=[port("a"), port("b")])

    def test_it_is_what_scikit_rf_reads_from_the_touchstone_file(self):
        with tempfile.TemporaryDirectory() as folder:
            network = wirefield.run(self.PAIR, frequency=[3e8, 2.8e8], out=folder).network()
            with open(Path(folder, "ports.s2p")) as file:
                written = skrf.Network()
                written.read_touchstone(file)
        assert_array_equal(network.f, [2.8e8, 3e8])
        assert_allclose(network.s, written.s, atol=1e-6)
        self.assertEqual(network.port_names, ["a", "b"])

    def test_unequal_references_give_the_textbook_two_port(self):
        result = wirefield.run({**self.PAIR, "ports": [port("a", reference=75), port("b", reference=300)]})
        assert_array_equal(result.network().z0, [[75, 300]])
        (z11, z12), (z21, z22) = result.impedance_matrix[0]
        through = 2 * np.sqrt(75 * 300)
        s = [[(z11 - 75) * (z22 + 300) - z12 * z21, through * z12], [through * z21, (z11 + 75) * (z22 - 300) - z12 * z21]]
        assert_allclose(result.network().s[0], s / ((z11 + 75) * (z22 + 300) - z12 * z21), rtol=1e-12)

    def test_without_scikit_rf_only_the_network_is_missing(self):
        with mock.patch.dict(sys.modules, skrf=None):
            result = wirefield.run(self.PAIR)
            self.assertRaisesRegex(ImportError, "pip install scikit-rf", result.network)


class Choosing(unittest.TestCase):
    def test_one_of_several_ports_is_never_guessed(self):
        result = wirefield.run(Networks.PAIR)
        self.assertRaisesRegex(LookupError, "'a', 'b'", result.impedance)
        self.assertRaisesRegex(LookupError, "no port 'c'", result.impedance, "c")
        self.assertRaisesRegex(LookupError, "number 2", result.impedance, 2)
        self.assertEqual(result.impedance("b"), result.impedance(1))
        self.assertNotEqual(result.impedance("a"), result.impedance("b"))

    def test_each_run_has_its_own_arrays_and_bands(self):
        sweep = {"from": "270 MHz", "to": "310 MHz", "points": 5}
        result = wirefield.run(dipole(runs=[{"name": "spot"}, {"name": "sweep", "frequency": sweep}]))
        self.assertRaisesRegex(LookupError, "'spot', 'sweep'", result.impedance)
        assert_array_equal(result.select("spot").frequency, [FREQUENCY])
        assert_allclose(result.runs[1].frequency, np.linspace(270e6, 310e6, 5))
        self.assertEqual([len(run.json["bands"]) for run in result.runs], [0, 1])

    def test_a_result_can_be_sent_to_another_process(self):
        result = wirefield.run(dipole(), pattern="elevation")
        assert_array_equal(pickle.loads(pickle.dumps(result)).pattern().gain, result.pattern().gain)
