# SPDX-License-Identifier: MIT
# A C++ project that compiles the library along with itself. TARBALL is the path of a release.
cmake_minimum_required(VERSION 3.24...4.0)
project(fetching CXX)

include(FetchContent)
FetchContent_Declare(jointstiff URL "${TARBALL}" SOURCE_SUBDIR cmake)
FetchContent_MakeAvailable(jointstiff)

add_executable(consumer ../consumer/consumer.cpp)
target_link_libraries(consumer PRIVATE jointstiff::jointstiff)
