# An outside project in C++ alone. It fetches submax from SUBMAX_URL, or finds it installed.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(SUBMAX_URL)
  include(FetchContent)
  FetchContent_Declare(submax GIT_REPOSITORY ${SUBMAX_URL} GIT_TAG main)
  FetchContent_MakeAvailable(submax)
else()
  find_package(submax 0.1 REQUIRED)
endif()

add_executable(with_shared consumer.cpp)
target_link_libraries(with_shared PRIVATE submax::submax)
add_executable(with_static consumer.cpp)
target_link_libraries(with_static PRIVATE submax::static)
