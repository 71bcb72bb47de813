#!/usr/bin/env bash
# Usage: bench/performance/readers.sh [ROWS]
#
# Reads each newer format and container at ROWS (50000 by default) and ten times as many, and then
# files beyond their limits under a cap of 1 GB and a minute.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"
offer_help "$@"

need readers
python3 "$root/bench/performance/readers.py" "${SUBMAX:-$root/build/submax}" "${1:-50000}"
