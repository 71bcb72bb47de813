#!/usr/bin/env bash
# Lazy greedy against apricot and submodlib, which are installed into a throwaway environment.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"

need peers
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
say "Installing apricot-select and submodlib-py into $scratch"
python3 -m venv "$scratch"
"$scratch/bin/pip" install --quiet apricot-select==0.6.1 submodlib-py==0.0.3 scikit-learn >&2
digits=$("$root/build/submax" data fetch digits)

echo '| Work | submax, ms | apricot, ms | submodlib, ms | Faster peer / submax | Target | |'
echo '|---|--:|--:|--:|--:|--:|---|'
for threads in 1 2; do
    # A forced BLAS kernel would slow the peers.
    env -u OPENBLAS_CORETYPE -u OPENBLAS_L2_SIZE \
        OMP_NUM_THREADS=$threads OPENBLAS_NUM_THREADS=$threads NUMBA_NUM_THREADS=$threads \
        "$scratch/bin/python" "$root/bench/performance/peers.py" "$root/build/core/libsubmax.so" "$digits" $threads
done
