#!/usr/bin/env bash
# Installed from a clone, the program works once the clone is gone.
# Builds it all again, so .ci/checks/packaging runs this, and CTest does not.
# shellcheck source=cmake/packaging/tests/common.sh
source "$(dirname "$0")/common.sh"

git clone -q "$(publish_sources)" clone
exits 0 cmake -S clone -B clone/build -DCMAKE_BUILD_TYPE=None -DSUBMAX_TESTS=OFF -DSUBMAX_MPI=OFF
exits 0 cmake --build clone/build --parallel "$(nproc)"
exits 0 cmake --install clone/build --prefix "$scratch/prefix"
rm -rf clone origin.git
check_program "$scratch/prefix"
