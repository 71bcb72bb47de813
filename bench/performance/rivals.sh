#!/usr/bin/env bash
# usage: rivals.sh [rivals|traps [FOLDER [OPTIONS OF submax run]]]
# Runs or resumes the suite, and prints means over the seeds: value as a percentage of the optimum
# where it is known and otherwise of the best mean, then queries and time beside lazy greedy's.
set -euo pipefail

root=$(dirname "$0")/../..
suite=${1:-rivals}
out=${2:-$root/results/runs/$suite}
"${SUBMAX:-$root/build/submax}" run "$root/configs/$suite.yaml" --out "$out" "${@:3}" >&2

jq -rs '
    def mean(f): map(f) | add / length;
    def distinct: reduce .[] as $x ([]; if index([$x]) then . else . + [$x] end);
    def row: "| \(map(tostring) | join(" | ")) |";
    def short: if . < 10 then . * 10 | round / 10 else round end;
    map(select(.status == "ok")
        | .column = "\(.instance | sub(":.*"; "")), r = \(.rank)"
        | .row = "`\(.algorithm)\(if .parameters.polish then " --polish" else "" end)`")
    | (map(.column) | distinct) as $columns
    | (map(.row) | distinct) as $rows
    | . as $all
    | def cell($column; $row): $all | map(select(.column == $column and .row == $row));
    def table($title; unit; measure; show):
        ([$title] + $columns | row), "|---|\($columns | map("--:|") | add)",
        ($rows[] as $row | [$row] + [$columns[] as $column | cell($column; $row)
            | if . == [] then "" else mean(measure) / ($column | unit) | show end] | row), "";
    def top: . as $column | [$rows[] | cell($column; .) | select(. != [])
        | .[0].optimum // mean(.value)] | max;
    def queries: .queries.value + .queries.extension;
    def baseline(measure): cell(.; "`lazy-greedy`") | mean(measure);
    table("Value, %"; top; .value; . * 1000 | round / 10),
    table("Queries / lazy greedy"; baseline(queries); queries; short),
    table("Time / lazy greedy"; baseline(.seconds.solve); .seconds.solve; short)
' "$out/records.jsonl"
