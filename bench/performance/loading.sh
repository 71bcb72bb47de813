#!/usr/bin/env bash
# Usage: bench/performance/loading.sh [LINES]
#
# Loads shuffled edge lists of LINES (1000000 by default) and ten times as many lines, five times
# each in turn, up to the built objective. Gives the median time and the peak memory.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"

offer_help "$@"
small=${1:-1000000}
large=$((10 * small))
submax=${SUBMAX:-$root/build/submax}
[[ -x /usr/bin/time ]] || die "this needs GNU time, Debian's package 'time'"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

for lines in "$small" "$large"; do
    "$submax" data generate "erdos-renyi:n=$((lines / 5)),degree=10" --format edgelist |
        shuf >"$scratch/$lines.txt"
done
for _ in 1 2 3 4 5; do
    for lines in "$small" "$large"; do
        /usr/bin/time -f %M -a -o "$scratch/$lines.kib" "$submax" solve "$scratch/$lines.txt" \
            --matroid uniform:1 --algorithm random --threads 1 --json >>"$scratch/$lines.jsonl"
    done
done

median() { jq -s 'map(.seconds.load) | sort | .[2]' "$scratch/$1.jsonl"; }

echo "| Edges | Load s | Against the smaller (target 12) | Peak bytes an edge (target 64) |"
echo "|--:|--:|--:|--:|"
for lines in "$small" "$large"; do
    jq -rs --argjson edges "$(wc -l <"$scratch/$lines.txt")" --argjson load "$(median "$lines")" \
        --argjson base "$(median "$small")" '
        def tidy: . * 100 | round / 100;
        "| \($edges) | \($load * 1000 | round / 1000) | \($load / $base | tidy) | \(max * 1024 / $edges | round) |"
        ' "$scratch/$lines.kib"
done
