#!/usr/bin/env bash
# Other people's EZNEC files: each is run, and agrees with the deck that EZNEC exported from it and with its conversions.
set -euo pipefail
source .ci/needs-shared.sh
needs_shared eznec
./wirefield --version
java -XX:MaxRAMPercentage=70 -cp 'cli/target/launcher/wirefield.jar:cli/target/launcher/lib/*' \
  .ci/checks/EznecCorpus.java ../shared/eznec 40
