#!/usr/bin/env bash
# The engine's printouts against nec2c's on the everyday decks, and against the captures of 4nec2 and SimNEC.
set -euo pipefail
cd "$(dirname "$0")/../.."
source .ci/needs-shared.sh
needs_shared engine
needs_shared decks
command -v nec2c >/dev/null || { apt-get update -qq && apt-get install -y -qq nec2c; }
PYTHONPATH=bench python3 .ci/checks/engine.py
