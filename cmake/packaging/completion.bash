# shellcheck shell=bash
# Bash completion for submax. It asks the program, so it knows whatever the program does.
# The man page and the snapshot of the interface read the help through these functions too.

# These two take the program and the words of a command, such as `submax data info`.
_submax_commands() { "$@" --help | sed -nE '/^(Commands|Actions).*:$/,/^$/s/^  ([a-z-]+) .*/\1/p'; }

# A line for each flag: its name, then any choices that its help shows as a|b|c.
_submax_flags() {
    "$@" --help | sed -nE 's/^  (-., )?(--[a-z_-]+)(.*[=[](([a-z-]+\|)+[a-z-]+))?.*/\2 \4/p'
}

# The words of every command, a line each.
_submax_all_commands() {
    local command
    for command in $(_submax_commands "$1"); do
        echo "$command"
        _submax_commands "$1" "$command" | sed "s/^/$command /"
    done
}

_submax_candidates() {
    local submax=$1 word=$2 previous=$3 command=("$1") next
    for next in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        _submax_commands "${command[@]}" | grep -qxF -- "$next" || break
        command+=("$next")
    done
    if [[ $word == -* ]]; then
        _submax_flags "${command[@]}" | cut -d ' ' -f 1
    elif [[ $previous =~ ^--[a-z_-]+$ ]]; then
        _submax_flags "${command[@]}" | sed -n "s/^$previous //p" | tr '|' '\n' | grep . ||
            "$submax" list "${previous#--}s" --names
    elif [[ $previous == run ]]; then
        "$submax" list suites --names
        compgen -f -- "$word"
    elif [[ $previous == list ]]; then
        "$submax" list algorithms --names
    elif ((COMP_CWORD == ${#command[@]})); then
        _submax_commands "${command[@]}"
    fi
}

_submax() {
    local submax=${1/#\~/$HOME} word=$2 previous=$3 candidate
    # Bash splits --flag=value into three words.
    [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
    COMPREPLY=()
    while read -r candidate; do
        [[ $candidate != "$word"* ]] || COMPREPLY+=("$candidate")
    done < <(_submax_candidates "$submax" "$word" "$previous" 2>/dev/null)
}

complete -o default -o filenames -F _submax submax
