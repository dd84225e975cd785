#!/usr/bin/env bash
# The Python package: its linters, then its tests and example as installed from the checkout, then the archive's copy.
set -euo pipefail
cd "$(dirname "$0")/../.."
checkout=$PWD
python=/usr/bin/python3
if ! command -v unzip >/dev/null || ! $python -c 'import ensurepip, flake8, mypy, numpy, scipy, skrf' &>/dev/null; then
  apt-get update -qq
  apt-get install -y -qq unzip flake8 mypy python3-venv python3-numpy python3-scipy python3-scikit-rf
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Installs the folder or file $2 into a new environment $1, which takes NumPy from the system.
install_into() {
  $python -m venv --system-site-packages --without-pip "$scratch/$1"
  "$scratch/pip/bin/pip" --python "$scratch/$1/bin/python" install --quiet --no-index --no-cache-dir "$2"
}

$python -m flake8 --config config/python.cfg python bench .ci/checks \
  --extend-exclude decks.py,run.py,other_programs.py,references.py
$python -m mypy --config-file config/python.cfg --cache-dir "$scratch/mypy" python/src python/backend python/examples

$python -m venv "$scratch/pip"
install_into checkout ./python
"$scratch/checkout/bin/python" -m unittest discover --start-directory python/tests

# A user's type checker sees the installed package's types.
cd "$scratch"
echo 'import wirefield; title: int = wirefield.run("a.nec").title' >typed.py
$python -m mypy --cache-dir mypy --python-executable checkout/bin/python typed.py >typed.out || true
grep -q 'expression has type "str", variable has type "int"' typed.out

# The package holds its own jars, so the archive may go once it is installed.
unzip -q "$checkout"/dist/target/wirefield-*.zip -d "my antennas"
install_into archive "my antennas"/wirefield-*/python
cp "my antennas"/wirefield-*/python/examples/optimise_yagi.py .
rm -r "my antennas"
archive/bin/python optimise_yagi.py | tee example.out
# A good Yagi of three elements has about 9 dBi, and the start has under 7.
awk '$1 == "best:" && $2 > 8 && $2 < 10 && $5 + 0 <= 1.51 { good = 1 } END { exit !good }' example.out
