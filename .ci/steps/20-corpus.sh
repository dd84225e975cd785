#!/usr/bin/env bash
# Other people's model files: each is run or rightly refused, and agrees with two other programs.
set -euo pipefail
source .ci/needs-shared.sh
needs_shared decks
needs_shared nec4
./wirefield --version
# WG cards write beside their decks.
copies=$(mktemp -d)
trap 'rm -rf "$copies"' EXIT
cp -RL ../shared/decks ../shared/nec4 "$copies"
chmod -R u+w "$copies"
corpus() {
  java -XX:MaxRAMPercentage=70 -cp 'cli/target/launcher/wirefield.jar:cli/target/launcher/lib/*' .ci/checks/Corpus.java "$@"
}
corpus "$copies/decks" store check resave peers mmana solve
corpus "$copies/nec4" store check resave solve
java -cp 'cli/target/launcher/wirefield.jar:cli/target/launcher/lib/*' .ci/checks/SymbolCorpus.java ../shared/decks
