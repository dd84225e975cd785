#!/usr/bin/env bash
# Fields, currents and converted decks against nec2c; Touchstone files against scikit-rf.
set -euo pipefail
if ! command -v nec2c >/dev/null || ! /usr/bin/python3 -c 'import skrf' 2>/dev/null; then
  apt-get update -qq
  apt-get install -y -qq nec2c python3-scikit-rf
fi
/usr/bin/python3 .ci/checks/other_programs.py
