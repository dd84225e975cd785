"""Four clients send a resident server 2,000 mixed requests, some bad, some killed and some too large for its memory.

Each answer must be what the same command gives without a server, byte for byte but for the run time. Neighbouring
clients use the same file names for different models, so an answer or a file that goes astray is seen. Linux only.
"""

import contextlib
import os
import random
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
WIREFIELD = str(ROOT / "wirefield")
CLIENTS = 4
# Memory is measured after the first part, which compiles the code and fills the bounded caches, and after the second.
PARTS = (500, 1500)
KILLED_SHARE = 0.06
# At this request of each part, the first client asks for more than the heap holds.
GREEDY_AT = 60
PATIENCE_SECONDS = 90
# The server collects after two idle seconds, and malloc is trimmed every two.
SETTLE_SECONDS = 5.5
# The status gives the heap in whole megabytes, so 2 is a leak of under 2 kB a request. The JIT's code is in the rest.
# While the heap is full, the threads of a few of the JDK's file watchers may die, each with three descriptors.
MOST_GROWTH = {"heap MB": 2, "resident MB": 30, "open files": 9}
MOST_RESIDENT_MB = 400


class Request(NamedTuple):
    line: str
    code: int = 0
    weight: int = 1
    input: str = ""


class Answer(NamedTuple):
    code: int
    out: bytes
    err: bytes
    files: dict[str, bytes]


def deck(half: float, cards: str, ground: str = "GE 0\n", end: str = "EN") -> str:
    wires = f"GW 1 11 0 -{half} 2 0 {half} 2 .001\nGW 2 11 -.4 -.53 2 -.4 .53 2 .001\n"
    return f"CM Length {half}\nCE\n{wires}{ground}EX 0 1 6 0 1\n{cards}\n{end}\n"


SPOT = "FR 0 1 0 0 145\nRP 0 1 37 1000 90 0 0 10"
REQUESTS = (
    Request("engine -i spot.nec -o out/spot.out", weight=8),
    Request("engine -i soil.nec -o out/soil.out", weight=2),
    Request("engine", weight=3, input="sweep.nec\nout/sweep.out\n"),
    Request("engine", weight=3, input=deck(.47, SPOT, end="NX") + deck(0, SPOT, end="NX") + deck(.51, SPOT, end="NX")),
    Request("run spot.nec", weight=4),
    Request("run spot.nec --frequency 150MHz --json -", weight=3),
    Request("run sweep.nec --json out/sweep.json", weight=2),
    Request("run case.yaml --out out/folder"),
    Request("check spot.nec case.yaml"),
    Request("convert spot.nec out/spot.yaml"),
    Request("trim case.yaml --vary half --json -"),
    Request("run faulty.nec", code=2, weight=2),
    Request("run spot.nec --tolerence 1%", code=2),
    Request("engine -i faulty.nec -o out/faulty.out", code=255),
    Request("engine -i missing.nec", code=255),
)
GREEDY = Request("run greedy.nec --json -", code=2)
# It takes minutes, so one that was not cancelled would still be running at the end.
ENDLESS = Request("run endless.nec --direct-sweep")


def furnish(folder: Path, variant: int) -> Path:
    half = round(0.48 + 0.01 * variant, 2)
    (folder / "out").mkdir(parents=True)
    for name, text in {
        "spot.nec": deck(half, SPOT),
        "soil.nec": deck(half, "FR 0 1 0 0 145\nRP 0 10 1 1000 0 0 9 0", ground="GE 1\nGN 2 0 0 0 13 .005\n"),
        "sweep.nec": deck(half, "FR 0 5 0 0 140 2\nXQ"),
        "faulty.nec": "CM\n" * variant + deck(half, "LD 4 9 1 1 50\n" + SPOT),
        "greedy.nec": deck(half, "FR 0 1 0 0 145\nRP 0 1000 1000 1000 0 0 .18 .36"),
        "endless.nec": deck(15, "FR 0 5000 0 0 100 .1\nXQ"),
        "case.yaml": f"format: 1\nfrequency: 145 MHz\nparameters: {{half: {half} m}}\n"
                     "wires: [{name: rod, radius: 1 mm, line: {from: [0, 0, -half], to: [0, 0, half]}}]\n"
                     "ports: [{name: feed, wire: rod, at: 50%}]\n",
    }.items():
        (folder / name).write_text(text)
    return folder


def start(request: Request, folder: Path) -> subprocess.Popen:
    pipe = subprocess.PIPE
    return subprocess.Popen([WIREFIELD, *request.line.split()], cwd=folder, stdin=pipe, stdout=pipe, stderr=pipe)


def timeless(text: bytes) -> bytes:
    return re.sub(rb"RUN TIME.*", b"", text)


def ask(request: Request, folder: Path) -> Answer:
    with start(request, folder) as client:
        try:
            out, err = client.communicate(request.input.encode(), PATIENCE_SECONDS)
        finally:
            client.kill()
    written = [file for file in (folder / "out").rglob("*") if file.is_file()]
    files = {str(file.relative_to(folder)): timeless(file.read_bytes()) for file in written}
    shutil.rmtree(folder / "out")
    (folder / "out").mkdir()
    return Answer(client.returncode, timeless(out), err, files)


def kill(chance: random.Random, folder: Path) -> None:
    """In the handshake, in a solve, while the server waits for input, or while it sends a long answer."""
    request = chance.choice([ENDLESS, ENDLESS, Request("engine"), Request("run sweep.nec --pattern sphere --json -")])
    with start(request, folder) as client:
        time.sleep(10 ** chance.uniform(-3, -0.7))
        client.send_signal(chance.choice([signal.SIGKILL, signal.SIGTERM, signal.SIGHUP]))
        try:
            client.wait(PATIENCE_SECONDS)
        finally:
            client.kill()


def alone(folder: Path) -> dict[Request, Answer]:
    answers = {request: ask(request, folder) for request in (*REQUESTS, GREEDY)}
    for request, answer in answers.items():
        require(answer.code == request.code, f"without a server, '{request.line}' gave {answer.code}: {answer.err!r}")
    require(b"too large for the memory" in answers[GREEDY].err, "the greedy model did not run out of memory")
    return answers


def client(number: int, count: int, folder: Path, expected: dict[Request, Answer]) -> Counter:
    chance = random.Random(f"{number} {count}")
    tally = Counter()
    for i in range(count):
        greedy = (number, i) == (0, GREEDY_AT)
        if not greedy and chance.random() < KILLED_SHARE:
            kill(chance, folder)
            tally["killed"] += 1
            continue
        request = GREEDY if greedy else chance.choices(REQUESTS, [each.weight for each in REQUESTS])[0]
        require(Path(os.environ["WIREFIELD_SERVER_DIR"], "server").exists(), "the server has ended")
        answer = ask(request, folder)
        if answer == expected[request]:
            tally["out of memory" if greedy else "refused" if request.code else "solved"] += 1
        else:
            parts = [name for name, got, wanted in zip(Answer._fields, answer, expected[request]) if got != wanted]
            print(f"WRONG {parts} of '{request.line}' for client {number}: {answer.code}, {answer.err[:500]!r}")
            tally["wrong"] += 1
    return tally


def server(action: str) -> str:
    return subprocess.check_output([WIREFIELD, "server", action], text=True, timeout=PATIENCE_SECONDS)


def status() -> dict[str, int]:
    found = re.search(r"pid (\d+).*?(\d+) so far, (\d+) running.*?(\d+) MB", server("status"), re.DOTALL)
    return dict(zip(("pid", "served", "running", "heap"), map(int, found.groups())))


def usage(pid: int) -> dict[str, int]:
    time.sleep(SETTLE_SECONDS)
    now = status()
    require(now["pid"] == pid, "the server was replaced")
    require(now["running"] == 0, f"{now['running']} commands of killed clients are still running")
    claims = list(Path(os.environ["WIREFIELD_SERVER_DIR"], str(pid)).glob("*.claim"))
    require(not claims, f"the slots of killed clients are still taken: {claims}")
    resident = int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) // 1000
    return {"heap MB": now["heap"], "resident MB": resident, "open files": len(os.listdir(f"/proc/{pid}/fd"))}


def require_own_workbench(pid: int, folder: Path) -> None:
    before = status()["served"]
    with start(Request("open case.yaml --no-browser"), folder) as workbench:
        try:
            require(workbench.stdout.readline().startswith(b"http://"), "the workbench did not open")
            held = [os.path.realpath(link) for link in Path(f"/proc/{workbench.pid}/fd").iterdir()]
            require(not any(f"/server/{pid}/" in name for name in held), "the workbench holds the server's pipes")
            require(status()["served"] == before, "'open' was handed to the server")
        finally:
            workbench.terminate()


def require(condition: object, fault: str) -> None:
    if not condition:
        sys.exit(f"FAILED {fault}")


def endure(pid: int, folders: list[Path], expected: list[dict[Request, Answer]]) -> None:
    tally = Counter()
    usages = []
    for part in PARTS:
        with ThreadPoolExecutor(CLIENTS) as clients:
            tally += sum(clients.map(client, range(CLIENTS), [part // CLIENTS] * CLIENTS, folders, expected), Counter())
        usages.append(usage(pid))
        print(f"after {tally.total()} requests: {dict(tally)}; {usages[-1]}", flush=True)
    require(not tally["wrong"], f"{tally['wrong']} wrong answers")
    served = status()["served"]
    print(f"the server began {served} of them")
    require(served >= tally.total() - tally["killed"], "some requests ran without the server")
    for name, most in MOST_GROWTH.items():
        require(usages[-1][name] - usages[0][name] <= most, f"{name} grew from {usages[0][name]} to {usages[-1][name]}")
    require(usages[-1]["resident MB"] < MOST_RESIDENT_MB, "the idle server holds too much memory")


def main() -> None:
    # Under nohup the clients would inherit an ignored SIGHUP, and outlive it.
    signal.signal(signal.SIGHUP, signal.SIG_DFL)
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update(WIREFIELD_SERVER_DIR=f"{scratch}/server", WIREFIELD_JAVA_OPTS="-Xms96m -Xmx128m")
        subprocess.run([WIREFIELD, "--version"], check=True)
        folders = [furnish(Path(scratch, f"client {number}"), number % 2) for number in range(CLIENTS)]
        with ThreadPoolExecutor(2) as pair:
            expected = list(pair.map(alone, folders[:2])) * (CLIENTS // 2)
        pid = int(re.search(r"pid (\d+)", server("start"))[1])
        try:
            endure(pid, folders, expected)
            require_own_workbench(pid, folders[0])
            server("stop")
        except BaseException as fault:
            if isinstance(fault, subprocess.TimeoutExpired) and shutil.which("jstack"):
                subprocess.run(["timeout", "20", "jstack", str(pid)])
            with contextlib.suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
            raise
        finally:
            print(Path(scratch, "server", "log").read_text(), end="")
        require(not Path(scratch, "server", str(pid)).exists(), "the server did not end")


if __name__ == "__main__":
    main()
