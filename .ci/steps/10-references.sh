#!/usr/bin/env bash
# The converged references, from their case files through the command line.
set -euo pipefail
if [ ! -d ../shared/reference ]; then
  echo "skipped: ../shared/reference is not here"
  exit 0
fi
python3 .ci/checks/references.py ../shared/reference
