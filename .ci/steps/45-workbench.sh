#!/usr/bin/env bash
# Lints and type-checks the scripts of the report and the workbench, then drives the workbench in headless Chromium.
set -euo pipefail
cd "$(dirname "$0")/../.."
out=$PWD/target/ci/workbench
rm -rf "$out"
mkdir -p "$out"

command -v chromium >/dev/null || { apt-get update -qq && apt-get install -y -qq chromium; }
cp .ci/browser/* "$out/"
npm install --prefix "$out" --no-fund --no-audit --silent

# Side by side, as the server offers them.
cp -R workbench/src/main/resources/org/wirefield/workbench/page "$out/page"
cp -R report/src/main/resources/org/wirefield/report/internal "$out/report"
(cd "$out" && npx eslint --max-warnings 0 . && npx tsc --checkJs)

./wirefield --version >/dev/null
node "$out/drive-workbench.js" "$(command -v chromium)" "$PWD/wirefield" "$out/stories"
