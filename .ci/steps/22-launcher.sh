#!/usr/bin/env bash
# From a fresh copy in a folder with a space, through a link, the first command builds and prints nothing but its result.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/fresh copy"
git ls-files -z | xargs -0 cp --parents -t "$work/fresh copy"
ln -s "fresh copy/wirefield" "$work/link"
cd "$work"

./link run "fresh copy/cases/roberts-graf-1964.yaml" >first.out 2>first.err
grep -q building first.err
grep -Eq '^ +dipole +7[0-9]\.[0-9]+ \+ j' first.out
grep -Eq '^ +loop +8[0-9]\.[0-9]+ - j43' first.out

LC_ALL=C ./link run "fresh copy/cases/roberts-graf-1964.yaml" >second.out 2>second.err
cmp first.out second.out
test ! -s second.err

cp "fresh copy/cases/yagi.yaml" "антенна.yaml"
LC_ALL=C ./link check "антенна.yaml"
