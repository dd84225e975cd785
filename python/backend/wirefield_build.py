"""A PEP 517 backend that needs only the standard library. It puts the package and Wirefield's jars into one wheel."""

from __future__ import annotations

import base64
import hashlib
import io
import os
import subprocess
import tarfile
import zipfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
ROOT = PROJECT.parent
PACKAGE = PROJECT / "src" / "wirefield"
JAVA = "wirefield/java/"

METADATA = """\
Metadata-Version: 2.1
Name: wirefield
Version: {version}
Summary: A method-of-moments simulator for wire antennas
License: Apache-2.0
Classifier: Typing :: Typed
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
Provides-Extra: rf
Requires-Dist: scikit-rf; extra == "rf"
Description-Content-Type: text/markdown

{readme}"""

WHEEL = """\
Wheel-Version: 1.0
Generator: wirefield_build
Root-Is-Purelib: true
Tag: py3-none-any
"""


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    files = _package()
    version = _version(files)
    info = f"wirefield-{version}.dist-info/"
    files[info + "METADATA"] = _metadata(version)
    files[info + "WHEEL"] = WHEEL.encode()
    files[info + "LICENSE"] = _licence()
    record = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    files[info + "RECORD"] = "".join([*record, info + "RECORD,,\n"]).encode()
    wheel = f"wirefield-{version}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_STORED if name.endswith(".jar") else zipfile.ZIP_DEFLATED)
    return wheel


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The jars go in too, since the Java sources lie outside this folder."""
    package = _package()
    version = _version(package)
    files = {"src/" + name: data for name, data in package.items()}
    for name in ("pyproject.toml", "README.md", "backend/wirefield_build.py"):
        files[name] = (PROJECT / name).read_bytes()
    files["PKG-INFO"] = _metadata(version)
    files["LICENSE"] = _licence()
    sdist = f"wirefield-{version}.tar.gz"
    with tarfile.open(Path(sdist_directory, sdist), "w:gz", format=tarfile.PAX_FORMAT) as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(f"wirefield-{version}/{name}")
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return sdist


def _package() -> dict[str, bytes]:
    """The files of the installed package, by their names in the wheel."""
    files = {"wirefield/" + path.name: path.read_bytes() for path in sorted(PACKAGE.iterdir()) if path.is_file()}
    if (PACKAGE / "java").is_dir():
        jars, options = PACKAGE / "java", PACKAGE / "java" / "server.options"
    else:
        jars, options = _jars(), ROOT / "config" / "server.options"
    for jar in sorted(jars.rglob("*.jar")):
        files[JAVA + jar.relative_to(jars).as_posix()] = jar.read_bytes()
    files[JAVA + options.name] = options.read_bytes()
    return files


def _jars() -> Path:
    """The folder of wirefield.jar: the archive's, or the one that a checkout's launcher keeps up to date."""
    if (ROOT / "lib" / "wirefield.jar").is_file():
        return ROOT / "lib"
    if not (ROOT / "pom.xml").is_file():
        raise SystemExit(f"{PROJECT} needs the jars of Wirefield's checkout or archive; install it from there")
    if os.name == "nt":
        raise SystemExit("on Windows, build the archive with 'mvn -DskipTests package' and install its folder python")
    if subprocess.run(["sh", str(ROOT / "wirefield"), "--version"], stdin=subprocess.DEVNULL).returncode != 0:
        raise SystemExit("Wirefield could not be built; the messages above say why")
    return ROOT / "cli" / "target" / "launcher"


def _version(files: dict[str, bytes]) -> str:
    """That of the jars, so that there is only one."""
    for name, data in files.items():
        if name.startswith(JAVA) and name.endswith(".jar") and Path(name).name.startswith("wirefield"):
            with zipfile.ZipFile(io.BytesIO(data)) as jar:
                if (resource := "org/wirefield/cli/internal/version.txt") in jar.namelist():
                    return jar.read(resource).decode().strip().replace("-SNAPSHOT", ".dev0")
    raise SystemExit("Wirefield's jars are incomplete; build or unpack them again")


def _metadata(version: str) -> bytes:
    return METADATA.format(version=version, readme=(PROJECT / "README.md").read_text(encoding="utf-8")).encode()


def _licence() -> bytes:
    own = PROJECT / "LICENSE"
    return (own if own.is_file() else ROOT / "LICENSE").read_bytes()


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
