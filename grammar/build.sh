#!/usr/bin/env bash
# Generates the parser from grammar.js and compiles it to WASM: build.sh [OUTPUT.wasm]
# Needs Debian's clang-19, lld-19 and wasi-libc, and tree-sitter: on the PATH, or from `npm install` here.
set -euo pipefail
output=$(realpath -m "${1:-$(dirname "$0")/tree-sitter-prolog.wasm}")
cd "$(dirname "$0")"
PATH=$PATH:$PWD/node_modules/.bin

# ABI 14 also loads in the older Tree-sitter of many editors.
tree-sitter generate --abi 14
"${CLANG:-clang-19}" --target=wasm32-wasi -fPIC -shared -Os -nostdlib -fno-exceptions -fvisibility=hidden \
  -Wl,--export=tree_sitter_prolog -Wl,--allow-undefined -Wl,--no-entry -Wl,--experimental-pic -Wl,--strip-all \
  -I src src/parser.c src/scanner.c -o "$output"
chmod -x "$output"
