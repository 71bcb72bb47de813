# The C and C++ files below the current folder, but for its tests and the other paths named.
function(submax_sources variable)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.c *.cpp)
  foreach(path "(.*/)?tests/" ${ARGN})
    list(FILTER found EXCLUDE REGEX "^${path}")
  endforeach()
  set(${variable} ${found} PARENT_SCOPE)
endfunction()
