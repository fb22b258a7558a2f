add_library(evoscope-test-support STATIC)
evoscope_sources(evoscope-test-support support)
evoscope_light(evoscope-test-support core)
target_link_libraries(evoscope-test-support PUBLIC evoscope-core Qt6::Test PRIVATE evoscope::archive)
target_compile_definitions(evoscope-test-support PRIVATE EVOSCOPE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# One program holds the suites in some folders. Each file *_test.cpp is a suite, and a test to CTest.
function(evoscope_tests program label kind)
    add_executable(${program} ${label}_main.cpp)
    evoscope_sources(${program} ${ARGN})
    evoscope_light(${program} ${kind})
    set_target_properties(${program} PROPERTIES AUTOMOC ON)
    target_link_libraries(${program} PRIVATE evoscope-test-support)
    get_target_property(files ${program} SOURCES)
    list(FILTER files INCLUDE REGEX "_test\\.cpp$")
    foreach(file IN LISTS files)
        string(REGEX REPLACE ".*/tests/|\\.cpp$" "" suite ${file})
        add_test(NAME ${suite} COMMAND ${program} ${suite})
        set_tests_properties(${suite} PROPERTIES LABELS ${label} TIMEOUT 900 SKIP_RETURN_CODE 77)
    endforeach()
endfunction()

evoscope_tests(evoscope-core-tests core core core)
target_link_libraries(evoscope-core-tests PRIVATE evoscope::lua)
set_property(TEST core/base/worker_pool_test core/solvers/linear_program_test core/experiment/runner_test
    core/problems/cover_solver_test core/experiment/batch_test core/problems/script_test core/problems/sandbox_test
    core/problems/own_algorithms_test core/base/stepped_work_test core/problems/tour_solver_test core/problems/hard_models_test
    APPEND PROPERTY LABELS threads)
set_property(TEST core/experiment/level_simulation_test core/experiment/runtime_guarantees_test
    core/experiment/band_simulation_test core/experiment/random_bands_test core/search/textbook_test
    core/theory/exact_curves_test APPEND PROPERTY LABELS slow)

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_test(NAME sources COMMAND ${PROJECT_SOURCE_DIR}/tools/check_sources.sh)
endif()

if(EVOSCOPE_WINDOW)
    evoscope_tests(evoscope-app-tests app window widgets app)
    target_link_libraries(evoscope-app-tests PRIVATE evoscope-window)
    add_dependencies(evoscope-app-tests evoscope evoscope-cli)
endif()

if(EVOSCOPE_BENCHMARKS)
    add_executable(evoscope-bench)
    evoscope_sources(evoscope-bench benchmarks)
    target_link_libraries(evoscope-bench PRIVATE evoscope-test-support evoscope-window evoscope::galib)
endif()

# Without the fuzzer, its entry point is still compiled and linted.
add_library(evoscope-fuzz-entry OBJECT fuzz_entry.cpp)
target_link_libraries(evoscope-fuzz-entry PUBLIC evoscope-test-support)
if(EVOSCOPE_FUZZ)
    add_executable(evoscope-fuzz)
    target_link_libraries(evoscope-fuzz PRIVATE evoscope-fuzz-entry -fsanitize=fuzzer)
endif()
