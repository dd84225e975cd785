"""The one JVM of this process. The protocol is described in Request.java and Frame.java.

The JVM ends when its standard input closes, so it never outlives Python, however Python ends.
"""

from __future__ import annotations

import atexit
import contextlib
import os
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path
from typing import NamedTuple

from ._errors import SolverError

JAVA = Path(__file__).resolve().parent / "java"
FAULT = 3
PIPE_BYTES = 1 << 20
EXIT_PATIENCE_SECONDS = 2


class Reply(NamedTuple):
    code: int
    out: bytes
    err: str


class Jvm:
    """A running JVM. Its pipes have no buffers, whose locks a fork could copy while they are held."""

    def __init__(self) -> None:
        command = _command()
        self._log = tempfile.TemporaryFile(buffering=0)
        # Ctrl-C at a prompt is not meant for the JVM, and the working folder must stay free to be removed.
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        try:
            self._process = subprocess.Popen(
                command, bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._log,
                cwd=tempfile.gettempdir(), env=_environment(), start_new_session=True, creationflags=flags,
            )
        except OSError as error:
            self._log.close()
            raise SolverError(f"{command[0]} cannot be started ({error.strerror}); check JAVA_HOME") from error
        assert self._process.stdin and self._process.stdout
        self._requests, self._frames = self._process.stdin, self._process.stdout
        if sys.platform == "linux":
            import fcntl

            # An answer that fits the pipe arrives without the two processes taking turns.
            with contextlib.suppress(OSError, AttributeError):
                fcntl.fcntl(self._frames, fcntl.F_SETPIPE_SZ, PIPE_BYTES)

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, request: bytes) -> Reply:
        try:
            self._send(request)
            reply = self._receive()
            self._send(b".\n")
            return reply
        except (OSError, EOFError, ValueError) as error:
            raise SolverError(self._last_words(error)) from None

    def _send(self, data: bytes) -> None:
        rest = memoryview(data)
        while rest:
            rest = rest[self._requests.write(rest):]

    def _receive(self) -> Reply:
        out: list[bytes] = []
        err: list[bytes] = []
        unended: list[bytes] = []
        while chunk := self._frames.read(1 << 16):
            start = 0
            while (end := chunk.find(b"\n", start)) >= 0:
                frame = b"".join([*unended, chunk[start:end]])
                unended, start = [], end + 1
                kind, text = frame[:1], frame[1:]
                if kind == b"x":
                    return Reply(int(text), b"".join(out), b"".join(err).decode(errors="replace"))
                if kind in (b"o", b"O"):
                    out.append(text)
                elif kind in (b"e", b"E"):
                    err.append(text + b"\n" if kind == b"e" else text)
                else:
                    raise ValueError(f"it printed {frame[:200]!r}")
            unended.append(chunk[start:])
        raise EOFError

    def _last_words(self, error: Exception) -> str:
        self._end()
        said = ""
        with contextlib.suppress(OSError, ValueError):
            self._log.seek(0)
            said = self._log.read().decode(errors="replace").strip()[-2000:]
        if isinstance(error, ValueError):
            said = f"{error}\n{said}".strip()
        return (
            f"Java ended without an answer, with exit code {self._process.returncode}; "
            f"check that it is version 17 or newer, the free memory and WIREFIELD_JAVA_OPTS\n{said}"
        ).strip()

    def _end(self) -> None:
        self._requests.close()
        try:
            self._process.wait(EXIT_PATIENCE_SECONDS)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()

    def stop(self) -> None:
        try:
            self._end()
        finally:
            self._close()

    def disown(self) -> None:
        """In a forked child, whose copies of the pipes would keep the parent's JVM alive."""
        self._close()
        self._process.returncode = 0

    def _close(self) -> None:
        for file in (self._requests, self._frames, self._log):
            file.close()


def _command() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        place = f"in JAVA_HOME, {home}" if home else "on the PATH"
        raise SolverError(f"Java was not found {place}; install Java 17 or newer, or set JAVA_HOME to it")
    if not (JAVA / "wirefield.jar").is_file():
        raise SolverError(f"Wirefield's jars are not in {JAVA}; install the package with 'pip install ./python'")
    return [
        os.path.abspath(java),
        f"@{JAVA / 'server.options'}",
        "-XX:+DisplayVMOutputToStderr",
        "-Dwirefield.keepTables=true",
        *os.environ.get("WIREFIELD_JAVA_OPTS", "").split(),
        "-cp", str(JAVA / "wirefield.jar"), "org.wirefield.cli.internal.Resident", "--parent",
    ]


def _environment() -> dict[str, str]:
    """As config/launch.sh and `wirefield server start` set it."""
    env = {"OPENBLAS_THREAD_TIMEOUT": "18", "GLIBC_TUNABLES": "glibc.malloc.hugetlb=1", "MALLOC_ARENA_MAX": "2"}
    env.update(os.environ)
    if (env.get("LC_ALL") or env.get("LC_CTYPE") or env.get("LANG") or "C") in ("C", "POSIX"):
        env["LC_ALL"] = "C.UTF-8"
    return env


class Resident:
    """Starts the JVM when it is needed, and gives it to one thread at a time."""

    def __init__(self) -> None:
        self._jvm: Jvm | None = None
        self._turn = threading.Lock()
        # A fork waits for this one, so that the child knows of every pipe that it inherits.
        self._change = threading.RLock()
        atexit.register(self._stop)
        if sys.platform != "win32":
            os.register_at_fork(
                before=lambda: self._change.acquire(),
                after_in_parent=lambda: self._change.release(),
                after_in_child=self._forget,
            )

    def ask(self, args: list[str]) -> Reply:
        request = "\0".join(["", "", "", os.getcwd(), "false", str(len(args)), *args, ""]).encode()
        with self._turn:
            try:
                reply = self._running().ask(request)
            except BaseException:
                # After KeyboardInterrupt the rest of this answer would be taken for the next one.
                self._stop()
                raise
            if reply.code == FAULT:
                self._stop()
            return reply

    def _running(self) -> Jvm:
        with self._change:
            if self._jvm is None or not self._jvm.is_alive():
                self._stop()
                self._jvm = Jvm()
            return self._jvm

    def _stop(self) -> None:
        with self._change:
            jvm, self._jvm = self._jvm, None
            if jvm is not None:
                jvm.stop()

    def _forget(self) -> None:
        if self._jvm is not None:
            self._jvm.disown()
        self._jvm, self._turn, self._change = None, threading.Lock(), threading.RLock()


RESIDENT = Resident()
