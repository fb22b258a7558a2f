# Finds the libraries and tries each in a small program, so that whatever is missing or will not link is
# reported now, all at once, and not at the end of the build. Each becomes a target evoscope::<name>.

include(CheckCXXSourceCompiles)
include(CheckCXXSourceRuns)
set(CMAKE_REQUIRED_QUIET ON)
set(unusable "")

# evoscope_try(<name> <what> <Debian package> <program>) links a program with evoscope::<name>, and runs it
# where it can. The program returns 0 if the library will do.
function(evoscope_try name what package program)
    set(CMAKE_REQUIRED_LIBRARIES evoscope::${name})
    if(NOT TARGET evoscope::${name})
        set(fault "was not found")
    elseif(CMAKE_CROSSCOMPILING)
        check_cxx_source_compiles("${program}" EVOSCOPE_HAS_${name})
    else()
        check_cxx_source_runs("${program}" EVOSCOPE_HAS_${name})
    endif()
    if(NOT fault AND NOT EVOSCOPE_HAS_${name})
        set(fault "failed in a trial program; CMake's log in CMakeFiles has the reason")
    endif()
    if(fault)
        unset(EVOSCOPE_HAS_${name} CACHE) # to be tried again
        set(unusable "${unusable}  ${what} (Debian: ${package}) ${fault}.\n" PARENT_SCOPE)
    endif()
endfunction()

# evoscope_find(<name> <header> [SUFFIXES <folder>...] [NAMES <library>...]) for a library without a package file.
function(evoscope_find name header)
    cmake_parse_arguments(PARSE_ARGV 2 given "" "" "SUFFIXES;NAMES")
    string(TOUPPER ${name} key)
    find_path(${key}_INCLUDE_DIR ${header} PATH_SUFFIXES ${given_SUFFIXES})
    if(given_NAMES)
        find_library(${key}_LIBRARY NAMES ${given_NAMES})
    endif()
    if(${key}_INCLUDE_DIR AND (${key}_LIBRARY OR NOT given_NAMES))
        add_library(evoscope::${name} INTERFACE IMPORTED)
        target_include_directories(evoscope::${name} INTERFACE ${${key}_INCLUDE_DIR})
        target_link_libraries(evoscope::${name} INTERFACE ${${key}_LIBRARY})
    endif()
endfunction()

# evoscope_adopt(<name> <target>) for one that find_package has looked for.
function(evoscope_adopt name target)
    if(TARGET ${target})
        add_library(evoscope::${name} INTERFACE IMPORTED)
        target_link_libraries(evoscope::${name} INTERFACE ${target})
    endif()
endfunction()

find_package(Threads)
evoscope_adopt(standard Threads::Threads)
evoscope_try(standard "A C++20 library with std::jthread and std::from_chars, and 128-bit integers" g++ "
    #include <charconv>
    #include <thread>
    int main() {
        const std::jthread thread([](std::stop_token) {});
        const char text[] = \"2\";
        double number = 0;
        std::from_chars(text, text + 1, number);
        return static_cast<__int128_t>(number) == 2 ? 0 : 1;
    }")

find_package(Boost 1.74 CONFIG QUIET)
evoscope_adopt(boost Boost::headers)
evoscope_try(boost "Boost 1.74 or later" libboost-dev "
    #include <boost/graph/graph_selectors.hpp>
    int main() {}")

find_package(ZLIB QUIET)
evoscope_adopt(zlib ZLIB::ZLIB)
evoscope_try(zlib zlib zlib1g-dev "
    #include <zlib.h>
    int main() { return zlibVersion() ? 0 : 1; }")

find_package(LibArchive QUIET)
evoscope_adopt(archive LibArchive::LibArchive)
evoscope_try(archive libarchive libarchive-dev "
    #include <archive.h>
    int main() { return archive_read_free(archive_read_new()); }")

evoscope_find(glpk glpk.h NAMES glpk)
evoscope_try(glpk "GLPK 5, built with thread-local storage" libglpk-dev "
    #include <glpk.h>
    int main() { return GLP_MAJOR_VERSION >= 5 && glp_config(\"TLS\") ? 0 : 1; }")

evoscope_find(nanoflann nanoflann.hpp)
evoscope_try(nanoflann "nanoflann 1.4 or later" libnanoflann-dev "
    #include <nanoflann.hpp>
    int main() { return NANOFLANN_VERSION >= 0x140 ? 0 : 1; }")

evoscope_find(cadical cadical.hpp NAMES cadical)
evoscope_try(cadical CaDiCaL libcadical-dev "
    #include <cadical.hpp>
    int main() { return CaDiCaL::Solver().solve() == 10 ? 0 : 1; }")

if(LUA_LIBRARY MATCHES "c\\+\\+") # as an older build folder remembers it
    unset(LUA_LIBRARY CACHE)
endif()
evoscope_find(lua lua.hpp SUFFIXES lua5.4 lua54 lua-5.4 lua NAMES lua5.4 lua54 lua-5.4 lua)
evoscope_try(lua "Lua 5.4" liblua5.4-dev "
    #include <lua.hpp>
    int main() { return LUA_VERSION_NUM == 504 && lua_version(nullptr) == 504 ? 0 : 1; }")

set(qt_parts Core)
if(EVOSCOPE_WINDOW)
    list(APPEND qt_parts Widgets Charts Svg)
    evoscope_find(gif gif_lib.h NAMES gif)
    evoscope_try(gif "giflib 5.1 or later" libgif-dev "
        #include <gif_lib.h>
        int main() { return GifErrorString(E_GIF_ERR_WRITE_FAILED) && GIFLIB_MAJOR >= 5 ? 0 : 1; }")
endif()
if(EVOSCOPE_TESTS)
    list(APPEND qt_parts Test)
endif()
find_package(Qt6 6.4 QUIET OPTIONAL_COMPONENTS ${qt_parts})
foreach(part IN LISTS qt_parts)
    if(NOT TARGET Qt6::${part})
        string(TOLOWER ${part} package)
        string(REGEX REPLACE "core|widgets|test" base package ${package})
        string(APPEND unusable "  Qt ${part} 6.4 or later (Debian: qt6-${package}-dev) was not found.\n")
    endif()
endforeach()
if(TARGET Qt6::Core)
    evoscope_adopt(qt Qt6::Core)
    evoscope_try(qt "Qt ${Qt6_VERSION}" qt6-base-dev "
        #include <QtGlobal>
        int main() { return qVersion()[0] == '6' ? 0 : 1; }")
endif()
find_program(LRELEASE NAMES lrelease lrelease-qt6 lrelease6 NAMES_PER_DIR HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS})
if(NOT LRELEASE)
    string(APPEND unusable "  Qt Linguist's lrelease (Debian: qt6-l10n-tools) was not found.\n")
endif()

if(EVOSCOPE_BENCHMARKS)
    evoscope_find(galib ga/ga.h NAMES ga)
    evoscope_try(galib GAlib libga-dev "
        #include <ga/garandom.h>
        int main() { GARandomSeed(1); }")
endif()

if(unusable)
    message(FATAL_ERROR "Evoscope cannot be built here yet:\n${unusable}"
        "Install what is missing, or add its folder to CMAKE_PREFIX_PATH. See docs/install.md.")
endif()
