#!/usr/bin/env bash
# Usage: bench/performance/ab-trials.sh [TRIALS]
# 
# How often the A/B mode flags a slowdown of 20% in one cell of configs/ab.yaml, and how often it
# raises an alarm between identical builds. Each gets 20 trials by default, in alternation.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"

offer_help "$@"
trials=${1:-20}
submax=${SUBMAX:-$root/build/submax}
compile "$(dirname "$submax")" submax_slowed
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Runs a program against submax, and leaves compare's table in $scratch/verdict.
trial() {
    rm -rf "$scratch"/{base,new}
    "$1" run "$root/configs/ab.yaml" --out "$scratch/new" --against "$submax" \
        --against-out "$scratch/base" &>"$scratch/log" || die "$(cat "$scratch/log")"
    "$submax" compare "$scratch/base" "$scratch/new" >"$scratch/verdict" || (($? == 1)) || exit
}

found=0 alarms=0
for ((i = 1; i <= trials; i++)); do
    trial "${submax}_slowed"
    # The slowed cell is the one with a monotone objective.
    if grep -q '^regressed .* facility ' "$scratch/verdict"; then found=$((found + 1)); fi
    trial "$submax"
    if grep -q '^Regression' "$scratch/verdict"; then alarms=$((alarms + 1)); fi
    say "Trial $i: $found found, $alarms false alarms"
done

echo "| New build | Trials | Flagged | Target in 20 |"
echo "|---|--:|--:|---|"
echo "| one cell 20% slower | $trials | $found | at least 19 |"
echo "| identical | $trials | $alarms | at most 1 |"
