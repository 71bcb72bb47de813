#!/usr/bin/env bash
# Where greedy fails, and the optimum is known.
# shellcheck source=cmake/testing.sh
source "$(dirname "$0")/../../../cmake/testing.sh"

# reaches INSTANCE ALGORITHM TEST: the test holds of the value's share of the optimum.
reaches() {
    exits 0 submax solve "$1" --algorithm "$2" --threads 1 --json
    holds stdout ".[0] | .value / .optimum | $3"
}

reaches directed-star:rank=200 greedy '. < 0.01'
reaches directed-star:rank=200 dmcg '. > 0.5'
reaches coverage-trap:copies=100 greedy '. >= 0.5 and . < 0.51'
reaches coverage-trap:copies=100 best '. >= 0.95'
for instance in directed-star:rank=12 coverage-trap:copies=6 planted-cut:n=30,rank=6 \
    planted-coverage:n=40,rank=5; do
    reaches "$instance" exact '. == 1'
    holds stdout '.[0] | .details.proven == 1 and .upper_bound == .value'
done
