#!/usr/bin/env bash
# Tests the command line on the newest Node that conda-forge has, since the V8 flags that joli sets depend on the version.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v micromamba > /dev/null; then
  echo 'micromamba is not installed, so the command line is not tested on the newest Node' >&2
  exit 0
fi

scratch=$(mktemp -d)
# The code cache is for the Node that built it, so the usual one builds again at the end.
trap 'rm -rf "$scratch"; node scripts/build.js --types' EXIT
micromamba create --yes --quiet --prefix "$scratch/env" --channel conda-forge nodejs

(
  PATH="$scratch/env/bin:$PATH"
  echo "The newest Node is $(node --version)"
  node scripts/build.js
  node node_modules/vitest/vitest.mjs run test/cli test/layout/cases.test.js
)
