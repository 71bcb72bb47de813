#!/usr/bin/env bash
# The installed man page and bash completion follow the program's help.
# shellcheck source=cmake/packaging/tests/common.sh
source "$(dirname "$0")/common.sh"

exits 0 cmake --install "$BUILD_DIR" --prefix "$scratch/prefix"
# shellcheck source=cmake/packaging/completion.bash
source prefix/share/bash-completion/completions/submax

# offers EXPECTED WORD...: completing the last word offers just these.
offers() {
    COMP_WORDS=("$scratch/prefix/bin/submax" "${@:2}")
    COMP_CWORD=$(($# - 1))
    _submax "${COMP_WORDS[0]}" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    [[ ${COMPREPLY[*]} == "$1" ]] || fail "for '${*:2}' it offers '${COMPREPLY[*]}', not '$1'"
}
offers "compare" com
offers "--epsilon" solve graph.txt --eps
offers "lazy-greedy" solve graph.txt --algorithm lazy-g
offers "google-benchmark github-action" export results --format g
offers "markdown" compare a b --format = m
offers "default" run defa
offers "fetch" data f
offers "--json" data info G22 --js
offers "random-swap" solve G22 --rounding r
offers "" compare --threshold ""

command -v groff >/dev/null || skip "the rest needs groff"
exits 0 groff -k -man -Tascii -P-cbou -ww prefix/share/man/man1/submax.1
[[ ! -s stderr ]] || fail "groff warns: $(cat stderr)"
for command in $(_submax_commands "$SUBMAX"); do
    has stdout "SUBMAX ${command^^}"
    for flag in $(_submax_flags "$SUBMAX" "$command" | cut -d ' ' -f 1); do
        has stdout "$flag"
    done
done
