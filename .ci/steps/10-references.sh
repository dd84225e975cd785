#!/usr/bin/env bash
# The converged references, from their case files through the command line.
set -euo pipefail
source .ci/needs-shared.sh
python3 .ci/checks/buried.py
needs_shared reference
python3 .ci/checks/references.py ../shared/reference
