#!/usr/bin/env bash
# Usage: bench/performance/report.sh [RECORDS]
#
# How the time and the page of a report grow from RECORDS, by default 1,000, to ten times as many.
# The records are copies of a real sweep of 100 cells, each copy under instance names of its own.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"

offer_help "$@"
small=${1:-1000}
submax=${SUBMAX:-$root/build/submax}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cat >sweep.yaml <<'END'
instances: [{generator: erdos-renyi, n: [50, 100, 200, 400, 800], degree: 6, seed: 1, objective: cut}]
matroids: [{kind: uniform, rank: [5, 20]}]
algorithms:
  - {name: dmcg, epsilon: [1/2, 1/3, 1/4], polish: [false, true]}
  - {name: [greedy, lazy-greedy, twin-greedy, local-search]}
repetitions: 1
END
"$submax" run sweep.yaml --out sweep &>log || die "$(cat log)"

echo "| Records | Report | Without figures | Figures drawn | index.html |"
echo "|--:|--:|--:|--:|--:|"
TIMEFORMAT=%1R
for size in "$small" $((10 * small)); do
    mkdir "$size"
    jq -c --argjson n $((size / 100)) 'range($n) as $i
        | (.key, .instance, .instance_family) |= "\($i)-\(.)"' sweep/records.jsonl >"$size/records.jsonl"
    tables=$({ time "$submax" report "$size" --figures 0 &>log; } 2>&1)
    whole=$({ time "$submax" report "$size" &>log; } 2>&1)
    echo "| $(wc -l <"$size/records.jsonl") | $whole s | $tables s" \
        "| $(find "$size" -name '*.svg' | wc -l) | $(du -m "$size/index.html" | cut -f1) MB |"
done
