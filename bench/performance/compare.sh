#!/usr/bin/env bash
# Usage: bench/performance/compare.sh [RECORDS]
# 
# How the time of compare grows from RECORDS a side, by default 10,000, to ten times as many.
# The records are copies of a real one with ten samples, under keys and names of their own.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"

offer_help "$@"
small=${1:-10000}
large=$((10 * small))
submax=${SUBMAX:-$root/build/submax}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cat >suite.yaml <<'END'
instances: [{generator: erdos-renyi, n: 100, degree: 6, seed: 1, objective: cut}]
matroids: [uniform:10]
repetitions: 10
END
"$submax" run suite.yaml --out one &>log || die "$(cat log)"
jq -c --argjson n "$large" 'range($n) as $i | .key = "\($i)-\(.key)" | .instance += "-\($i)"' \
    one/records.jsonl >"$large.jsonl"
head -n "$small" "$large.jsonl" >"$small.jsonl"

# The sizes take turns, so that drift favours neither.
TIMEFORMAT=%R
for _ in 1 2 3; do
    for size in "$small" "$large"; do
        { time "$submax" compare "$size.jsonl" "$size.jsonl" >log; } 2>>"$size.seconds"
        grep -q "$size unchanged" log
    done
done
median() { sort -n "$1.seconds" | sed -n 2p; }

echo "| Command | $small records | $large records | Ratio | Target |"
echo "|---|--:|--:|--:|---|"
awk -v a="$(median "$small")" -v b="$(median "$large")" \
    'BEGIN { printf "| compare | %.2f s | %.2f s | %.1f | at most 12 |\n", a, b, b / a }'
