cmake_minimum_required(VERSION 3.22)
project(Evoscope VERSION 0.2.0 LANGUAGES CXX)

option(EVOSCOPE_WINDOW "Build the window as well as the command line" ON)
option(EVOSCOPE_TESTS "Build the tests" ON)
option(EVOSCOPE_BENCHMARKS "Build the benchmarks, which need GAlib" OFF)
option(EVOSCOPE_FUZZ "Build the fuzzer, which needs Clang" OFF)
option(EVOSCOPE_SOFTWARE_EXTENDED "Compute extended precision as processors other than x86 do" OFF)
option(EVOSCOPE_WERROR "Treat warnings as errors" $ENV{EVOSCOPE_WERROR})
set(EVOSCOPE_SANITIZE "" CACHE STRING "Sanitizers, such as thread or address,undefined")

include(cmake/Toolchain.cmake)
include(cmake/Dependencies.cmake)

# Installed programs keep to the Qt that they were built with.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)

add_subdirectory(core)
if(EVOSCOPE_WINDOW)
    add_subdirectory(widgets)
endif()
add_subdirectory(app)
if(EVOSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
include(cmake/Package.cmake)
