#!/usr/bin/env bash
# Installs the old and new pre-commit and npm that test/install.test.js tries the hook with. For root on Debian 12.
# They go outside the home folder, because pre-commit downloads a Node of its own rather than use an npm from there.
set -euo pipefail

TOOLS=${JOLI_HOOK_TOOLS:-/opt/joli-hook-tools}

if ! python3 -c 'import ensurepip' 2> /dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends python3-venv
fi

for version in 3.0.4 4.7.0; do
  folder=$TOOLS/pre-commit-$version
  [ -x "$folder/bin/pre-commit" ] && continue
  python3 -m venv "$folder"
  "$folder/bin/pip" install --quiet --disable-pip-version-check "pre-commit==$version"
done

for version in 9.9.4 11.19.1; do
  folder=$TOOLS/npm-$version
  [ -x "$folder/bin/npm" ] || npm install --global --prefix "$folder" "npm@$version"
done
