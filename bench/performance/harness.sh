#!/usr/bin/env bash
# What the harness costs: its share of a sweep of 0.1-second cells, and how resuming scales.
# CELLS and RECORDS make it smaller.
set -euo pipefail
shopt -s inherit_errexit

submax=$(realpath "${SUBMAX:-$(dirname "$0")/../../build/submax}")
cells=${CELLS:-100}
records=${RECORDS:-10000}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export LC_ALL=C

# Runs suite.yaml into the folder, and prints the wall seconds.
timed_run() {
    local start=$EPOCHREALTIME
    "$submax" run suite.yaml --out "$@" >/dev/null 2>log
    jq -n "$EPOCHREALTIME - $start"
}
median() { jq -s 'sort[length / 2 | floor]'; }

graph='{generator: erdos-renyi, n: 2000, degree: 10, seed: 1, objective: cut}'
steps=$("$submax" solve erdos-renyi:n=2000,degree=10,seed=1 --objective cut --matroid uniform:500 \
    --steps 500 --parts 5 --rounding random-swap --threads 1 --json |
    jq '500 * 0.1 / .seconds.solve | ceil')

echo '| Sweep | Median cell, s | Loading and repetitions, s | Wall, s | Harness adds | Target |'
echo '|---|---|---|---|---|---|'
for repetitions in 1 3; do
    count=$((cells / repetitions))
    printf '%s\n' "instances: [$graph]" 'matroids: [uniform:500]' \
        "algorithms: [{name: dmcg, steps: $steps, parts: 5, rounding: random-swap}]" \
        "seeds: 1..$count" >suite.yaml
    wall=$(timed_run "overhead-$repetitions" --repetitions $repetitions)
    # All the cells share one load.
    read -r cell work < <(jq -rs '[(map(.seconds.solve) | sort[length / 2 | floor]),
        .[0].seconds.load + (map(.seconds.samples[]) | add)] | @tsv' \
        "overhead-$repetitions/records.jsonl")
    printf '| %d cells × %d | %.3f | %.2f | %.2f | %.1f%% | under 10%% |\n' $count $repetitions \
        "$cell" "$work" "$wall" "$(jq -n "100 * ($wall / $work - 1)")"
done

# Real records of tiny cells; the median of five runs that find nothing left to do.
resume_seconds() {
    printf '%s\n' "instances: [${graph/2000/20}]" 'matroids: [uniform:5]' 'algorithms: [random]' \
        "seeds: 1..$1" >suite.yaml
    timed_run "resume-$1" >/dev/null
    for _ in 1 2 3 4 5; do timed_run "resume-$1"; done | median
    grep -q ' 0 to run' log
}
small=$(resume_seconds "$records")
large=$(resume_seconds $((10 * records)))
echo
echo "| Resuming | $records records, s | $((10 * records)) records, s | Ratio | Target |"
echo '|---|---|---|---|---|'
printf '| all finished | %.2f | %.2f | %.1f | at most 12 |\n' "$small" "$large" \
    "$(jq -n "$large / $small")"
