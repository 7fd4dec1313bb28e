cmake_minimum_required(VERSION 3.22)
project(Vitrine VERSION 0.1.0 LANGUAGES C CXX)

option(VITRINE_TESTS "Build the tests" ON)
option(VITRINE_WERROR "Treat warnings as errors" OFF)
option(VITRINE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(VITRINE_CCACHE "Compile through ccache if it is installed" ON)
option(VITRINE_FUZZ "Build vitrine_fuzzer, which needs Clang" OFF)
set(VITRINE_SCENES "" CACHE STRING "The scenes to build, such as ssao;terrain; empty for all")

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(Compiler)
include(Dependencies)
include(Layers)

set(CMAKE_INSTALL_DOCDIR share/doc/vitrine CACHE STRING "Where the manual is installed")
include(GNUInstallDirs)
set(VITRINE_DATA_DESTINATION "${CMAKE_INSTALL_DATADIR}/vitrine")
file(RELATIVE_PATH VITRINE_DATA_FROM_PROGRAM "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_DATADIR}/vitrine")

add_subdirectory(src)
include(Install)

if(VITRINE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
