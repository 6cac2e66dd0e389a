cmake_minimum_required(VERSION 3.22)
project(lcdiqc VERSION 0.1.0 LANGUAGES C
    DESCRIPTION "Incoming inspection station for character LCD modules")

option(LCDIQC_STRICT "Treat the strict warnings as errors" OFF)
option(LCDIQC_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(LCDIQC_FUZZ "Build for libFuzzer, with clang" OFF)
option(BUILD_TESTING "Build the tests and benchmarks" ON)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "" FORCE)
endif()
# Assertions guard verdicts, so they stay on in every build.
foreach(flags CMAKE_C_FLAGS_RELWITHDEBINFO CMAKE_C_FLAGS_RELEASE)
    string(REPLACE "-DNDEBUG" "" ${flags} "${${flags}}")
endforeach()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_GNU_SOURCE _FILE_OFFSET_BITS=64 LCDIQC_VERSION="${PROJECT_VERSION}")
include_directories(${PROJECT_SOURCE_DIR})
if(LCDIQC_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
        -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined)
endif()
if(LCDIQC_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

find_package(PkgConfig REQUIRED)
include(cmake/targets.cmake)

# Lowest layer first. Each links only the layers that it may include.
add_subdirectory(common)
add_subdirectory(criteria)
add_subdirectory(patterns)
add_subdirectory(db)
add_subdirectory(reports)
add_subdirectory(station)

# The manual is written by a program that is run as part of the build.
if(NOT CMAKE_CROSSCOMPILING)
    add_subdirectory(packaging)
endif()

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
