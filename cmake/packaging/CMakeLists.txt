include(GNUInstallDirs)

include(Library.cmake)
if(SUBMAX_PROGRAM)
  include(Program.cmake)
  include(Debian.cmake)
endif()

# A sanitized library links only into sanitized programs.
if(SUBMAX_PROGRAM AND SUBMAX_TESTS AND NOT SUBMAX_SANITIZE)
  submax_add_script_tests(packaging tests)
endif()
