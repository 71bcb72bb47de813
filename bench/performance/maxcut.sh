#!/usr/bin/env bash
# Polished dmcg against polished greedy on Gset and Biq Mac graphs, beside the published cuts.
# Runs configs/maxcut.yaml into the folder given, or resumes it; other arguments go to `submax run`.
set -euo pipefail

root=$(dirname "$0")/../..
out=${1:-$root/results/runs/maxcut}
"${SUBMAX:-$root/build/submax}" run "$root/configs/maxcut.yaml" --out "$out" "${@:2}" >&2

echo '| Graph | Rank | dmcg | polished | greedy | polished | random, polished | best | Published | best reaches |'
echo '|---|---|--:|--:|--:|--:|--:|--:|--:|--:|'
jq -rs '
    def of($name): .[] | select(.algorithm == $name);
    group_by([.rank < .n, .n, .instance])[]
    | of("best") as $best
    | ($best.rank == $best.n) as $free
    | [$best.instance, if $free then "free" else $best.rank end,
       (of("dmcg", "lazy-greedy") | .details.unpolished_value, .value),
       ([of("random").value] | add / length | round), $best.value,
       if $free then $best.known_value, "\($best.value / $best.known_value * 1000 | round / 10)%"
       else "", "" end]
    | "| \(map(tostring) | join(" | ")) |"' "$out/records.jsonl"
