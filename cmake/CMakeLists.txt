# SPDX-License-Identifier: MIT
# Compiles libjointstiff into another CMake project, as the static library jointstiff::jointstiff.
# It is meant for FetchContent and add_subdirectory(). Installing and testing are left to make.
cmake_minimum_required(VERSION 3.18...4.0)
project(jointstiff LANGUAGES C)

option(JOINTSTIFF_THREADS "Share the rows of sweeps and studies among threads" ON)

if(MSVC)
    message(FATAL_ERROR "libjointstiff needs gcc or clang. On Windows, use MinGW-w64.")
endif()

get_filename_component(top "${CMAKE_CURRENT_SOURCE_DIR}" DIRECTORY)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${top}/lib/*.c")
file(STRINGS "${top}/GNUmakefile.am" float_flags REGEX "^FLOAT_CFLAGS = ")
string(REGEX MATCHALL "-f[a-z-]+(=[a-z]+)?" float_flags "${float_flags}")

add_library(jointstiff STATIC ${sources})
add_library(jointstiff::jointstiff ALIAS jointstiff)
set_target_properties(jointstiff PROPERTIES
    C_STANDARD 11 C_EXTENSIONS OFF C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON
    UNITY_BUILD OFF)
target_include_directories(jointstiff PUBLIC "${top}/include" PRIVATE "${top}/lib")
target_link_libraries(jointstiff PUBLIC m)

# The library is optimised even without a build type, and never inherits -ffast-math.
target_compile_options(jointstiff PRIVATE $<$<CONFIG:>:-O2> -fno-fast-math ${float_flags})

# The reasons for the flags of these two processors are in configure.ac.
include(CheckSymbolExists)
check_symbol_exists(__i386__ "" JOINTSTIFF_I386)
check_symbol_exists(__wasi__ "" JOINTSTIFF_WASI)
if(JOINTSTIFF_I386)
    target_compile_options(jointstiff PRIVATE -msse2 -mfpmath=sse)
elseif(JOINTSTIFF_WASI)
    target_compile_options(jointstiff PRIVATE -Wno-pass-failed)
    target_link_options(jointstiff INTERFACE "LINKER:--stack-first,-z,stack-size=2097152")
endif()

if(JOINTSTIFF_THREADS AND NOT JOINTSTIFF_WASI)
    find_package(Threads REQUIRED)
    target_link_libraries(jointstiff PRIVATE Threads::Threads)
else()
    target_compile_definitions(jointstiff PRIVATE JST_NO_THREADS)
endif()
