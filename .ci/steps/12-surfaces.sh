#!/usr/bin/env bash
# Conducting surfaces: the references through the command line, then a random body of every kind.
set -euo pipefail
cd "$(dirname "$0")/../.."
python3 .ci/checks/surfaces.py
mvn -B -q -Dquick -pl solver -am test -Dtest=RandomBodiesTest -Dsurefire.failIfNoSpecifiedTests=false -Dwirefield.bodies=1
