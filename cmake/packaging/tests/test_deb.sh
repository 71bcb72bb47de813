#!/usr/bin/env bash
# The .deb names what it needs, and the program unpacked from it works.
# shellcheck source=cmake/packaging/tests/common.sh
source "$(dirname "$0")/common.sh"

type dpkg-shlibdeps file &>/dev/null || skip "needs dpkg-dev and file"

exits 0 cpack --config "$BUILD_DIR/CPackConfig.cmake" -B "$scratch"
dpkg-deb --field submax_*.deb Depends >depends
for package in gnuplot-nox libbenchmark libcurl libglib libhwloc libjansson libyaml; do
    has depends $package
done
dpkg-deb --extract submax_*.deb root
check_program "$scratch/root/usr"
