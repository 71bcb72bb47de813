# libsubmax, its headers, and the files by which CMake and pkg-config find them.
include(CMakePackageConfigHelpers)

install(TARGETS submax_shared submax_static EXPORT submax
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/core/include/submax TYPE INCLUDE)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/submax)
install(EXPORT submax NAMESPACE submax:: FILE submaxConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(submaxConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/submaxConfigVersion.cmake DESTINATION ${package_folder})

# Relative, so that the file stays true under `--prefix` and in a package.
file(RELATIVE_PATH libdir_to_includedir
     ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
set(openmp_flags)
foreach(name ${OpenMP_C_LIB_NAMES})
  get_filename_component(folder "${OpenMP_${name}_LIBRARY}" DIRECTORY)
  if(folder AND NOT folder IN_LIST CMAKE_C_IMPLICIT_LINK_DIRECTORIES)
    string(APPEND openmp_flags "-L${folder} ")
  endif()
  string(APPEND openmp_flags "-l${name} ")
endforeach()
configure_file(submax.pc.in submax.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/submax.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
