#!/usr/bin/env bash
# Opens every kind of HTML report in headless Chromium: no console error, no request, every chart drawn.
set -euo pipefail
cd "$(dirname "$0")/../.."
out=$PWD/target/ci/reports
rm -rf "$out"
mkdir -p "$out"

command -v chromium >/dev/null || { apt-get update -qq && apt-get install -y -qq chromium; }
cp .ci/browser/* "$out/"
npm install --prefix "$out" --no-fund --no-audit --silent

./wirefield validate --out "$out/validate" >/dev/null
./wirefield run cases/roberts-graf-1964.yaml --out "$out/run" >/dev/null
./wirefield run cases/roberts-graf-redesign.yaml --frequency 127MHz:147MHz:41 --out "$out/sweep" >/dev/null
./wirefield run cases/roberts-graf-over-soil.yaml --out "$out/soil" >/dev/null
for case in cubesat-whip inverted-v moxon small-loop trap-dipole; do
  ./wirefield run "cases/$case.yaml" --out "$out/$case" >/dev/null
done
./wirefield modes cases/roberts-graf-1964.yaml --count 3 --out "$out/modes" >/dev/null
./wirefield compare cases/roberts-graf-figures.yaml cases/baselines/roberts-graf-figures.json --tolerance 0.1% \
  --out "$out/drift" >/dev/null
./wirefield study cases/yagi-poor-start.nec --grid REF=1:1.1:3 --scatter DRV=1% --samples 10 --spec "swr <= 9" \
  --out "$out/study" >/dev/null
cat >"$out/echo.yaml" <<'YAML'
frequency: 300 MHz
surfaces:
  - polygon: [[0, 0, 0], [0, 1, 0], [0, 1, 0.6], [0, 0, 0.6]]
sources:
  - planeWave: {theta: 90, phi: {from: 0, to: 90, step: 5}}
YAML
./wirefield run "$out/echo.yaml" --out "$out/echo" >/dev/null

# Names that would be markup or script if they were not kept as text, and made-up samples to compare with.
cat >"$out/names.yaml" <<'YAML'
title: </title></script><img src=x onerror="console.error('ran')">
frequency: [290 MHz, 300 MHz]
wires:
  - {name: '</script><b>{a|b}', line: {from: [0, 0, -0.24], to: [0, 0, 0.24]}, radius: 1 mm}
ports:
  - {name: '<!--<script><i>&amp;', wire: '</script><b>{a|b}', at: 50%}
patterns:
  - {name: '<img src=x>', type: elevation}
YAML
printf 'theta;field\n30;0,42\n60;0,82\n90;1\n120;0,8\n150;0,4\n' >"$out/<b>.csv"
./wirefield run "$out/names.yaml" --out "$out/names" >/dev/null
./wirefield compare "$out/names.yaml" "$out/<b>.csv" --run 2 --out "$out/measured" >/dev/null

node "$out/open-reports.js" "$(command -v chromium)" "$out"/*/report.html
