#!/usr/bin/env bash
# Installs the Prologs that test/dialects runs. For Debian 12, as root.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v swipl > /dev/null || ! command -v gprolog > /dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends swi-prolog-nox gprolog
fi

npm ci --prefix test/dialects/readers --ignore-scripts --no-audit --no-fund
