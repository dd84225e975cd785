#!/usr/bin/env bash
# The archive that `mvn verify` built works away from the checkout, and another project builds on the library.
set -euo pipefail
cd "$(dirname "$0")/../.."
source .ci/other-jdks.sh
checkout=$PWD
archive=$(ls "$checkout"/dist/target/wirefield-*.zip)
version=$(basename "$archive" .zip)
version=${version#wirefield-}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

command -v unzip >/dev/null || { apt-get update -qq && apt-get install -y -qq unzip; }
unzip -q "$archive" -d "$scratch/my antennas"
cd "$scratch/my antennas/wirefield-$version"
bin/wirefield run cases/roberts-graf-1964.yaml --out "my results"
test -s "my results/report.html"
quiet_on_every_jdk bin/wirefield
ln -s "$PWD/bin/wirefield" "$scratch/linked"
(cd / && "$scratch/linked" validate | tail -n 1)
# The engines, started as their hosts start them: through a link on the search path, by sh -c, and with two names.
mkdir "$scratch/path"
ln -s "$PWD/engines/nec2c" "$scratch/path/nec2c"
printf 'CE\nGW 1 9 0 0 -2.5 0 0 2.5 .001\nGE 0\nEX 0 1 5 0 1\nFR 0 1 0 0 30\nXQ\n' >"$scratch/a.inp"
(cat "$scratch/a.inp" && echo EN) >"$scratch/a.nec"
(cd "$scratch" && PATH=$scratch/path:$PATH nec2c -i a.nec && grep -q 'Wirefield.*estimated error' a.out)
[[ $(sh -c "'$PWD/engines/nec2c' -version") == "NEC2 Wirefield $version" ]]
[[ $( (cat "$scratch/a.inp" && echo NX) | engines/nec2c) == *"INPUT PARAMETERS"*"DATA CARD No:   4 NX"* ]]
printf '%s\r\n' "$scratch/a.inp" "$scratch/b.out" | engines/nec2d
grep -q -- '- - - ANTENNA INPUT PARAMETERS - - -' "$scratch/b.out"
grep -q $'\r' engines/nec2c.cmd
grep -q $'\r' engines/nec2d.cmd
for platform in linux-x86_64 linux-arm64 macosx-arm64 windows-x86_64; do
  for jar in lib/openblas-*-$platform.jar lib/javacpp-*-$platform.jar; do
    test -s "$jar"
    unzip -p lib/wirefield.jar META-INF/MANIFEST.MF | tr -d '\r\n ' | grep -qF "${jar#lib/}"
  done
done
# Every library has its notice.
for jar in lib/*.jar; do
  library=$(basename "$jar" .jar)
  [[ $library == wirefield* ]] || grep -qF "\`${library%%-[0-9]*}\`" licenses/README.md || { echo "no notice for $jar" >&2; exit 1; }
done
grep -o '([^()]*\.txt)' licenses/README.md | tr -d '()' | while read -r text; do test -s "licenses/$text"; done
# The workbench finds its page, its editor and its charts.
bin/wirefield open --no-browser >"$scratch/address" 2>/dev/null &
workbench=$!
trap 'kill "$workbench"; rm -rf "$scratch"' EXIT
until [ -s "$scratch/address" ]; do kill -0 "$workbench" && sleep 0.2 || exit 1; done
python3 - "$(cat "$scratch/address")" <<'PYTHON'
import sys, urllib.request
direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
for name in ["", "page/main.js", "report/charts.js", "ace/ace.js", "echarts.js"]:
    assert direct.open(sys.argv[1] + name).read(), name
PYTHON
kill "$workbench"
trap 'rm -rf "$scratch"' EXIT
grep -q $'\r' bin/wirefield.cmd
test -s bin/wirefield.ps1
completed=$(bash -c 'source completion/wirefield.bash
  COMP_WORDS=(wirefield optimize --va) COMP_CWORD=2 COMP_LINE="wirefield optimize --va"
  _complete_wirefield 2>/dev/null && echo "${COMPREPLY[*]}"')
[ "$completed" = --vary ]

cd "$checkout"
mvn -B -q -DskipTests -pl formats -am install
cp -R .ci/consumer "$scratch/"
mvn -B -q -f "$scratch/consumer/pom.xml" -Dwirefield.version="$version" compile exec:exec
