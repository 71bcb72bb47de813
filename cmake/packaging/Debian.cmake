# `cpack` in the build folder makes one .deb of all that is installed.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The submax maintainers"
    CACHE STRING "The maintainer that the package names, as NAME <ADDRESS>")
set(CPACK_PACKAGE_DESCRIPTION "\
Algorithms for submodular maximization as a C library, and a program that
sweeps them over instances, checks and plots results, and tracks regressions.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")

# dpkg-shlibdeps finds the libraries. It cannot see the programs and files that submax uses.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnuplot-nox | gnuplot-qt | gnuplot-x11")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ca-certificates, fonts-droid-fallback, fonts-liberation")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, mpich")
include(CPack)
