#!/usr/bin/env bash
# Through FetchContent, the library builds with only a compiler and OpenMP, under gcc and clang.
# Builds it twice, so .ci/checks/packaging runs this, and CTest does not.
# shellcheck source=cmake/packaging/tests/common.sh
source "$(dirname "$0")/common.sh"

flags=(-DSUBMAX_URL="$(publish_sources)" -DSUBMAX_WERROR=ON -DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=ON)
check_consumer gcc "${flags[@]}" -DCMAKE_C_COMPILER=gcc -DCMAKE_CXX_COMPILER=g++
check_consumer clang "${flags[@]}" -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++
