#!/usr/bin/env bash
# Builds, serves, tests and packages Larkspur. The building itself is cmd/site.
set -euo pipefail
cd "$(dirname "$0")"

bin=$PWD/.cache/bin
golangci_lint=github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
actionlint=github.com/rhysd/actionlint/cmd/actionlint@v1.7.12

has() { command -v "$1" >/dev/null; }

fail() {
  echo "build.sh: $*" >&2
  exit 1
}

step() {
  echo "== $* (at ${SECONDS}s)"
  "$@"
}

# Installs the npm packages unless those of the present lock file are there. A linked folder is somebody else's.
need_npm_packages() {
  [ -L node_modules ] || [ node_modules/.package-lock.json -nt package-lock.json ] && return
  has npm || fail "npm is not installed. Install Node.js 22.3 or later."
  npm ci --ignore-scripts --include=dev --no-audit --no-fund >&2
}

# Installs the pinned version of a tool. Go's caches make this quick after the first time.
need_go_tool() {
  GOBIN=$bin go install "$1"
}

need_chromium() {
  [ -n "${CHROMIUM:-}" ] || has chromium-headless-shell || has chromium || has chromium-browser || has google-chrome && return
  if [ "$EUID" -ne 0 ] || ! has apt-get; then
    fail "the browser tests need Chromium. Install it, or set CHROMIUM to its path."
  fi
  apt-get update -q
  apt-get install -qy --no-install-recommends chromium
}

need_builder() {
  has go || fail "Go is not installed. Install Go 1.26 or later."
  need_npm_packages
  go build -buildvcs=false -o "$bin/site" ./cmd/site
}

lint() {
  step npx biome check --error-on-warnings
  step npx tsc
  step need_go_tool "$golangci_lint"
  step "$bin/golangci-lint" run
  GOOS=js GOARCH=wasm step "$bin/golangci-lint" run ./wasm/...
  step need_go_tool "$actionlint"
  step "$bin/actionlint" .github/workflows/*.yml
  if has shellcheck; then
    step shellcheck build.sh .ci/run
  else
    echo "shellcheck is not installed, so the shell scripts are not checked."
  fi
}

[ "${1:-}" != --best ] || set -- build --best
command=${1:-build}
case $command in
build | serve)
  need_builder
  exec "$bin/site" "$command" "${@:2}"
  ;;
lint)
  need_builder
  lint
  ;;
quick)
  need_builder
  step "$bin/site" build
  step node --test --test-reporter=dot web/test/node/*.test.js
  step go test -short ./...
  ;;
test)
  need_builder
  need_chromium
  step "$bin/site" build
  # The browser tests take longest and often wait, so all else runs beside them.
  (
    step node --test --test-reporter=spec web/test/node/*.test.js
    lint
    step go test ./...
  ) >.cache/checks.log 2>&1 &
  passed=true
  step npx playwright test || passed=false
  wait $! || passed=false
  cat .cache/checks.log
  $passed || fail "something above failed."
  echo "== Everything passed in ${SECONDS}s."
  ;;
bench)
  need_builder
  "$bin/site" build
  exec go run ./cmd/bench "${@:2}"
  ;;
sizes)
  need_builder
  "$bin/site" build
  node web/test/support/sizes.js --record
  ;;
package)
  need_builder
  rm -rf release
  "$bin/site" package "${@:2}"
  npm pack --loglevel=error --pack-destination release >&2
  ls release/*
  ;;
*)
  echo "usage: ./build.sh [--best | serve | quick | test | lint | bench | sizes | package [--best]]" >&2
  exit 2
  ;;
esac
