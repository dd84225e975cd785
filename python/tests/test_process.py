"""The JVM's life, seen from outside through Linux's /proc."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import wirefield
from models import dipole, endless

PATIENCE_SECONDS = 60
LENGTHS = [0.40 + 0.01 * i for i in range(12)]


def stat(pid):
    """The fields after the name: the state, the parent, and so on. Empty once the process has ended."""
    try:
        fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return []
    return [] if fields[0] == "Z" else fields


def children(parent):
    return [int(pid) for pid in os.listdir("/proc") if pid.isdigit() and stat(pid)[1:2] == [str(parent)]]


def wait_until(condition):
    end = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        if time.monotonic() > end:
            raise AssertionError("it never happened")
        time.sleep(0.02)


def impedance(length):
    return complex(wirefield.run(dipole(length)).impedance()[0])


def impedance_and_jvms(length):
    return impedance(length), children(os.getpid())


@unittest.skipUnless(sys.platform == "linux", "it reads /proc")
class InThisProcess(unittest.TestCase):
    def setUp(self):
        self.expected = [impedance(length) for length in LENGTHS]
        self.jvm, = children(os.getpid())

    def test_one_jvm_serves_all_calls_and_outlasts_a_faulty_model(self):
        self.assertRaises(wirefield.ModelError, wirefield.run, {})
        self.assertEqual(impedance_and_jvms(LENGTHS[0]), (self.expected[0], [self.jvm]))

    def test_threads_get_their_own_answers(self):
        with ThreadPoolExecutor(4) as threads:
            self.assertEqual(list(threads.map(impedance, LENGTHS * 4)), self.expected * 4)
        self.assertEqual(children(os.getpid()), [self.jvm])

    def test_a_forked_child_has_a_jvm_of_its_own(self):
        with multiprocessing.get_context("fork").Pool(2) as pool:
            answers = pool.map_async(impedance_and_jvms, LENGTHS).get(PATIENCE_SECONDS)
        self.assertEqual([z for z, _ in answers], self.expected)
        theirs = {jvm for _, (jvm,) in answers}
        self.assertNotIn(self.jvm, theirs)
        wait_until(lambda: not any(map(stat, theirs)))
        self.assertEqual(impedance_and_jvms(LENGTHS[0]), (self.expected[0], [self.jvm]))

    def test_a_jvm_killed_between_calls_is_replaced(self):
        os.kill(self.jvm, signal.SIGKILL)
        os.waitid(os.P_PID, self.jvm, os.WEXITED | os.WNOWAIT)
        self.assertEqual(impedance(LENGTHS[0]), self.expected[0])

    def test_a_jvm_killed_in_a_solve_fails_that_call_alone_even_after_a_fork(self):
        with ThreadPoolExecutor(1) as thread:
            solve = thread.submit(wirefield.run, endless(), direct_sweep=True)
            try:
                time.sleep(0.5)
                # The child inherits a lock that the solving thread holds.
                with multiprocessing.get_context("fork").Pool(1) as pool:
                    self.assertEqual(pool.apply_async(impedance, LENGTHS[:1]).get(PATIENCE_SECONDS), self.expected[0])
            finally:
                os.kill(self.jvm, signal.SIGKILL)
            self.assertRaisesRegex(wirefield.SolverError, "exit code -9", solve.result, PATIENCE_SECONDS)
        self.assertEqual(impedance(LENGTHS[1]), self.expected[1])

    def test_ctrl_c_ends_the_solve_and_the_next_call_gets_its_own_answer(self):
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        threading.Timer(1, signal.pthread_kill, [threading.get_ident(), signal.SIGINT]).start()
        self.assertRaises(KeyboardInterrupt, wirefield.run, endless(), direct_sweep=True)
        self.assertFalse(stat(self.jvm))
        self.assertEqual(impedance(LENGTHS[0]), self.expected[0])


@unittest.skipUnless(sys.platform == "linux", "it reads /proc")
class InAScript(unittest.TestCase):
    def script(self, code, **environment):
        process = subprocess.Popen(
            [sys.executable, "-u", "-X", "dev", "-c", "import wirefield\nfrom models import *\n" + code],
            cwd=Path(__file__).parent, env={**os.environ, **environment}, text=True, start_new_session=True,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
        )
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def test_it_starts_at_the_first_call_and_ends_quietly_with_python(self):
        python = self.script("print(); input(); wirefield.run(dipole()); print(); input()")
        python.stdout.readline()
        self.assertEqual(children(python.pid), [])
        print(file=python.stdin, flush=True)
        python.stdout.readline()
        jvm, = children(python.pid)
        self.assertEqual(python.communicate("\n", PATIENCE_SECONDS), ("", ""))
        self.assertFalse(stat(jvm))

    def test_it_ends_when_python_is_killed_in_a_solve(self):
        python = self.script("wirefield.run(dipole()); print(); wirefield.run(endless(), direct_sweep=True)")
        python.stdout.readline()
        jvm, = children(python.pid)
        time.sleep(0.5)
        python.kill()
        wait_until(lambda: not stat(jvm))

    def test_ctrl_c_between_calls_spares_it(self):
        python = self.script(
            "import signal\nsignal.signal(signal.SIGINT, lambda *_: None)\n"
            "for _ in range(2): wirefield.run(dipole()); print(); input()"
        )
        python.stdout.readline()
        jvm, = children(python.pid)
        os.killpg(python.pid, signal.SIGINT)
        time.sleep(0.5)
        print(file=python.stdin, flush=True)
        python.stdout.readline()
        self.assertEqual(children(python.pid), [jvm])

    def test_a_model_that_runs_out_of_memory_fails_alone(self):
        python = self.script(
            "sphere = {'name': 'all', 'theta': range(180), 'phi': [i / 10 for i in range(3600)]}\n"
            "try: wirefield.run(dipole(patterns=[sphere]))\n"
            "except wirefield.ModelError as error: print(error)\n"
            "print(complex(wirefield.run(dipole(0.4)).impedance()[0]))",
            WIREFIELD_JAVA_OPTS="-Xmx100m",
        )
        refusal, answer = python.communicate(timeout=PATIENCE_SECONDS)[0].splitlines()
        self.assertIn("too large for the memory", refusal)
        self.assertEqual(complex(answer), impedance(0.4))

    def test_java_that_is_missing_or_will_not_start_is_explained(self):
        for name, value, words in (
            ("JAVA_HOME", "/no/java", "not found in JAVA_HOME"),
            ("WIREFIELD_JAVA_OPTS", "-Xmx1k", "Java ended without an answer"),
        ):
            with self.subTest(name):
                err = self.script("wirefield.run(dipole())", **{name: value}).communicate(timeout=PATIENCE_SECONDS)[1]
                self.assertRegex(err, "wirefield.SolverError: .*" + words)
