#!/usr/bin/env bash
# The installed library serves C and C++ through CMake and pkg-config, even when moved.
# shellcheck source=cmake/packaging/tests/common.sh
source "$(dirname "$0")/common.sh"

exits 0 cmake --install "$BUILD_DIR" --prefix "$scratch/first"
mv first prefix
libdir=$(dirname "$(find "$scratch/prefix" -name libsubmax.a)")

exits 0 readelf -d "$libdir/libsubmax.so"
has stdout "soname: [libsubmax.so.0]"
[[ $(grep NEEDED stdout | grep -cvE '\[(lib(c|m|g?omp|pthread)\.so|ld-linux)') == 0 ]]
# Names with a dot are the compiler's own, and cannot clash.
{ nm -D --defined-only "$libdir/libsubmax.so" && nm -g --defined-only "$libdir/libsubmax.a"; } >symbols
has symbols smx_solve
awk 'NF == 3 && $3 !~ /^smx_|\./ { print "foreign symbol:", $3; found = 1 } END { exit found }' symbols
# A release never prints, exits or aborts.
nm -D --undefined-only "$libdir/libsubmax.so" >imports
has imports calloc
exits 1 grep -E ' (__assert_fail|abort|_?exit|(__)?v?f?printf(_chk)?|f?puts|fwrite|perror)@' imports

strict=(-fsyntax-only -Wall -Wextra -Wpedantic -Werror -Iprefix/include)
cc -std=c11 "${strict[@]}" -x c prefix/include/submax/*.h
c++ -std=c++11 "${strict[@]}" -x c++ prefix/include/submax/*.h

check_consumer consumer -DCMAKE_PREFIX_PATH="$scratch/prefix"

export PKG_CONFIG_PATH=$libdir/pkgconfig
example=prefix/share/doc/submax/docs/examples/callbacks.c
read -ra flags < <(pkg-config --cflags --libs submax)
cc $example "${flags[@]}" -lm -o with_shared
exits 0 env LD_LIBRARY_PATH="$libdir" ./with_shared
rm "$libdir"/libsubmax.so*
read -ra flags < <(pkg-config --static --cflags --libs submax)
cc $example "${flags[@]}" -o with_static
exits 0 ./with_static
