#!/usr/bin/env bash
# Usage: man-page.sh PROGRAM OUTPUT
# Makes the man page from the program's own help, so that the two cannot disagree.
set -euo pipefail
submax=$1
here=$(dirname "$0")
# shellcheck source=cmake/packaging/completion.bash
source "$here/completion.bash"

# Given a command, or none for the program itself.
typeset_help() {
    "$submax" "$@" --help | awk -v command="$*" -f "$here/man-page.awk"
}

{
    echo ".TH SUBMAX 1 \"\" \"$("$submax" --version)\""
    printf '%s\n' .nh '.ad l' '.SH NAME' \
        'submax \- maximize submodular functions, and compare the algorithms that do'
    typeset_help
    _submax_all_commands "$submax" | while read -ra command; do
        typeset_help "${command[@]}"
    done
    printf '%s\n' '.SH SEE ALSO' '.BR gnuplot (1),' 'and the manual in' '.IR share/doc/submax .'
} >"$2.part"
mv "$2.part" "$2"
