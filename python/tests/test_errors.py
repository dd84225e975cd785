"""Faults and doubts arrive with their places."""

import os
import pickle
import tempfile
import unittest
from pathlib import Path

import wirefield
from models import dipole

DECK = "CE\nGW 1 9 0 0 -.25 0 0 .25 {radius}\nGE 0\nEX 0 {tag} 5 0 1\nFR 0 1 0 0 300\nXQ\nEN\n"


class Errors(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def fault(self, model, **options):
        with self.assertRaises(wirefield.ModelError) as caught:
            wirefield.run(model, **options)
        return caught.exception

    def test_a_deck_has_its_file_and_line(self):
        Path("антенна 1.nec").write_text(DECK.format(radius=1e-4, tag=7))
        error = self.fault("антенна 1.nec")
        self.assertEqual((error.file, error.line), ("антенна 1.nec", 4))
        self.assertEqual(str(error), f"антенна 1.nec:4: {error.reason}")
        self.assertEqual(vars(pickle.loads(pickle.dumps(error))), vars(error))

    def test_a_dict_has_its_keys(self):
        error = self.fault(dipole(radius=-1))
        self.assertEqual((error.file, error.line), ("<dict> wires[0].radius", None))
        self.assertEqual(self.fault(dipole(radius=float("nan"))).file, "<dict> wires[0].radius")
        self.assertIn("did you mean 'ground'", self.fault(dipole(grund="perfect")).reason)

    def test_an_option_has_its_name(self):
        for name, value in (("frequency", 144), ("frequency", []), ("method", "quick"), ("pattern", "a\0b")):
            with self.subTest(name=name, value=value):
                self.assertEqual(self.fault(dipole(), **{name: value}).file, "--" + name)

    def test_a_value_of_no_use_is_a_type_error(self):
        self.assertRaises(TypeError, wirefield.run, 3)
        self.assertRaises(TypeError, wirefield.run, dipole(), set={"a": 1j})
        self.assertRaisesRegex(TypeError, "title", wirefield.run, dipole(title=object()))

    def test_paths_follow_the_working_folder_and_files_are_read_anew(self):
        self.assertEqual(self.fault("a.nec").file, "a.nec")
        Path("a.nec").write_text(DECK.format(radius=1e-4, tag=1))
        thin = wirefield.run("a.nec", json="a.json").impedance()
        self.assertTrue(Path("a.json").is_file())
        Path("a.nec").write_text(DECK.format(radius=1e-3, tag=1))
        self.assertGreater(wirefield.run("a.nec").impedance().real, thin.real)
        os.mkdir("other")
        os.chdir("other")
        self.assertIn("no such file", self.fault("a.nec").reason)

    def test_a_doubt_is_a_warning_at_the_callers_line(self):
        Path("a.nec").write_text(DECK.format(radius=0.03, tag=1))
        with self.assertWarns(wirefield.ModelWarning) as caught:
            result = wirefield.run("a.nec")
        self.assertEqual(caught.filename, __file__)
        self.assertIn(("thick-wire", "a.nec", 2), [(doubt.kind, doubt.file, doubt.line) for doubt in result.warnings])
