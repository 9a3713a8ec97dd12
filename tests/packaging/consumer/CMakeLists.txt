# SPDX-License-Identifier: MIT
# A project that uses the installed library.
cmake_minimum_required(VERSION 3.13...4.0)
project(consumer C)

find_package(jointstiff 1.1 REQUIRED)

add_executable(consumer consumer.c)
target_link_libraries(consumer PRIVATE jointstiff::jointstiff)
