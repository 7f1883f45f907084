# shellcheck shell=bash
# shellcheck disable=SC2034 # The variables are for the scripts that source this.
# Sourced by the scripts of this folder: moves to the project's root and makes a scratch folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
example=(--tree "$root/datasets/example/example.nwk" --msa "$root/datasets/example/example.fasta")
jdk=${JAVA_HOME:+$JAVA_HOME/bin/}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
  echo "${0##*/}: $*" >&2
  exit 1
}

# expect PATTERN COMMAND...: the command must succeed and print a line that matches.
expect() {
  expect_status 0 "$@"
}

# expect_status STATUS PATTERN COMMAND...
expect_status() {
  local wanted=$1 pattern=$2 status=0 output
  shift 2
  output=$("$@" 2>&1) || status=$?
  ((status == wanted)) || fail "status $status instead of $wanted from: $*"$'\n'"$output"
  grep -Eq -- "$pattern" <<<"$output" || fail "no '$pattern' in the output of: $*"$'\n'"$output"
}

expect_files() {
  local file
  for file in "$@"; do
    [[ -s $file ]] || fail "$file is missing or empty"
  done
}
