#!/usr/bin/env bash
# Files as users save them, each with the answer that brute force gives. `refused_naming` demands a
# refusal with one of those words, and `or_refused_naming` allows one.
# shellcheck source=cmake/testing.sh
source "$(dirname "$0")/../../cmake/testing.sh"

cases=$SOURCE_DIR/datasets/tests/cases
wrong=0
while read -r case; do
    read -ra words < <(jq -r '.file + " " + .options' <<<"$case")
    status=0
    submax solve "$cases/${words[0]}" "${words[@]:1}" --algorithm exact --json >record 2>said || status=$?
    jq -en --argjson want "$case" --slurpfile got record --rawfile said said --argjson status $status '
        def near($field): ($want[$field] // empty) as $right
            | ($got[0][$field] - $right | fabs) <= ($want.tolerance // 1e-9) * $right;
        if $status == 2 then any(($want.refused_naming // $want.or_refused_naming // [])[]; inside($said))
        else $status == 0 and $want.refused_naming == null and $got[0].details.proven == 1
            and all(near("value", "original_cost"); .)
            and ($want.solution // $got[0].solution) == $got[0].solution end' >/dev/null && continue
    echo "$case gave: $(jq -c '{value, original_cost, solution, details}' record) $(<said)" >&2
    wrong=$((wrong + 1))
done <"$cases/expected.jsonl"
((wrong == 0)) || fail "$wrong cases are wrong"
