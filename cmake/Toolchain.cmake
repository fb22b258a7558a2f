# Compiler settings for every target, and the helper that gives a target its sources.

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

add_compile_definitions(EVOSCOPE_VERSION="${PROJECT_VERSION}")
# Fused multiply-add would make results differ between processors.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -ffp-contract=off)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    add_compile_options(-mpopcnt)
endif()
if(EVOSCOPE_WERROR)
    add_compile_options(-Werror)
endif()
if(EVOSCOPE_SANITIZE)
    add_compile_options(-fsanitize=${EVOSCOPE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${EVOSCOPE_SANITIZE})
    add_compile_definitions(EVOSCOPE_SELF_CHECKS)
endif()
if(EVOSCOPE_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Parsing Qt's headers is most of the cost of compiling or linting a file, so the files of a folder are
# compiled as one unit. Names private to a file must therefore be unique within its folder.
option(CMAKE_UNITY_BUILD "Compile each folder as one unit" ON)

# evoscope_sources(<target> <folder>...) adds all C++ files in and below the folders.
function(evoscope_sources target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp ${folder}/*.h)
        foreach(file IN LISTS files)
            cmake_path(GET file PARENT_PATH group)
            string(MAKE_C_IDENTIFIER "${group}" group)
            set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
        endforeach()
        target_sources(${target} PRIVATE ${files})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()
