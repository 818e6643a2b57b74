#!/usr/bin/env bash
# Builds, serves, tests and packages Larkspur. The building itself is cmd/site.
set -euo pipefail
cd "$(dirname "$0")"

need() {
  command -v "$1" >/dev/null || {
    echo "build.sh: $1 is not installed. $2" >&2
    exit 1
  }
}

# Installs the npm packages unless the named one is there.
need_npm_package() {
  [ -d "node_modules/$1" ] && return
  need npm "Install Node.js 20.16 or later."
  npm ci --ignore-scripts --include=dev --no-audit --no-fund >&2
}

site() {
  need go "Install Go 1.26 or later."
  need_npm_package uplot
  go build -buildvcs=false -o .cache/bin/site ./cmd/site
  "${launch[@]}" .cache/bin/site "$1"
}

launch=(command)
case "${1:-build}" in
build) site build ;;
serve)
  launch=(exec) # so that a signal to this script stops the server
  site serve
  ;;
*)
  echo "usage: ./build.sh [serve | test | bench | package]" >&2
  exit 2
  ;;
esac
