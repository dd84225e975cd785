#!/usr/bin/env bash
# The launchers' shell, then the resident server under 2,000 mixed requests from four clients.
set -euo pipefail
cd "$(dirname "$0")/../.."
command -v shellcheck >/dev/null || { apt-get update -qq && apt-get install -y -qq shellcheck; }
shellcheck --external-sources wirefield config/*.sh dist/src/bin/wirefield dist/src/engines/nec2c dist/src/engines/nec2d
python3 .ci/checks/endurance.py
