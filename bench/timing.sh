# What the benchmarks share. Sourcing it builds kappa and moves to a scratch folder.
set -euo pipefail
export LC_ALL=C
here=$(cd "$(dirname "$0")" && pwd)
kappa=$here/../kappa
"$kappa" --version >/dev/null
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# need COMMAND PACKAGE: fails unless the peer is installed.
need() {
  command -v "$1" >/dev/null || { echo "$0 needs $1: apt-get install $2" >&2 && exit 2; }
}

# median RUNS COMMAND...: wall-clock seconds; the last output stays in the file "out".
median() {
  local runs=$1 start
  shift
  : >times
  for ((run = 0; run < runs; run++)); do
    start=$EPOCHREALTIME
    "$@" </dev/null >out 2>err || { cat err >&2 && exit 1; }
    echo "$start $EPOCHREALTIME" >>times
  done
  awk '{ print $2 - $1 }' times | sort -g | awk '{ t[NR] = $1 } END { printf "%.2f", t[int((NR + 1) / 2)] }'
}

# ratio THEIRS OURS
ratio() {
  awk "BEGIN { printf \"%.*f×\", ($1 < $2) + 1, $1 / $2 }"
}
