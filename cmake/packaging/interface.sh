#!/usr/bin/env bash
# Usage: interface.sh BUILD_FOLDER
# Prints a line for each thing that users' programs, scripts and suites may rely on.
# shellcheck source=cmake/packaging/completion.bash
source "$(dirname "$0")/completion.bash"

set -euo pipefail
here=$(dirname "$0")
build=$1
submax=$build/submax

library() {
    local clang=(clang -I "$here/../../core/include" "$here/../../core/include/submax/submax.h")
    "${clang[@]}" -fsyntax-only -Xclang -ast-dump=json | jq -rf "$here/interface.jq"
    "${clang[@]}" -E -dM | sed -n 's/^#define \(SMX_[A-Z_]*\)/macro \1:/p'
    nm -D --defined-only "$build/core/libsubmax.so" | sed 's/.* /symbol /'
}

# Reads lines of a flag and its choices, a|b|c.
flags_of() {
    awk -v owner="$1" '{ print owner, $1; n = split($2, choices, "|")
                         for (i = 1; i <= n; i++) print owner, $1, choices[i] }'
}

commands() {
    local words
    { echo && _submax_all_commands "$submax"; } | while read -ra words; do
        local name="command submax${words[*]:+ ${words[*]}}"
        echo "$name"
        _submax_flags "$submax" "${words[@]}" | flags_of "$name"
        "$submax" "${words[@]}" --help | sed -nE "s/^  (-.), (--[a-z-]+).*/$name \1 is \2/p"
    done
}

algorithms() {
    local name
    for name in $("$submax" list algorithms --names); do
        # With wrapped lines joined, and choices written as in the help.
        "$submax" list "$name" | sed -zE 's/\n {3,}/ /g; s/ \| /|/g' |
            sed -nE 's/^  (--[a-z-]+)(.*\[([a-z|-]+)\])?.*/\1 \3/p' | flags_of "algorithm $name"
    done
}

# valid_names LABEL ARGUMENT...: what the program says is valid, when given a wrong name.
valid_names() {
    { "$submax" "${@:2}" 2>&1 || true; } | sed -n 's/.*(valid: \(.*\))$/\1/p' | tr -d ' ' |
        tr , '\n' | sed "s/^/$1 /" | grep .
}

names() {
    local option solve=(solve grid:n=4 --matroid uniform:1)
    for option in objective format similarity weights; do
        valid_names $option "${solve[@]}" --$option '?'
    done
    valid_names binding run ci --dry-run --bind '?'
    valid_names matroid solve grid:n=4 --matroid '?:1'
    echo 'unknown: 1' >"$build/unknown-key.yaml"
    valid_names "suite key" run "$build/unknown-key.yaml" --dry-run
    echo 'instances: [{generator: unknown}]' >"$build/unknown-key.yaml"
    valid_names generator run "$build/unknown-key.yaml" --dry-run
    "$submax" list suites --names | sed 's/^/suite /'
    "$submax" data list | awk 'NR > 1 && NF { print "dataset", $1 }'
}

library
commands
algorithms
names
