add_library(evoscope-core STATIC)
target_include_directories(evoscope-core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(evoscope-core INTERFACE ${PROJECT_SOURCE_DIR}/released)
target_link_libraries(evoscope-core PUBLIC Qt6::Core Threads::Threads evoscope::boost
    PRIVATE evoscope::zlib evoscope::archive evoscope::glpk evoscope::lua evoscope::cadical evoscope::nanoflann)
evoscope_precompile(evoscope-core core_headers.h)
evoscope_sources(evoscope-core platform base solvers theory search problems)

if(EVOSCOPE_LARGE_UNITS)
    evoscope_sources(evoscope-core experiment ../released/functions)
else()
    # Only these two work for each iteration of a run.
    evoscope_sources(evoscope-core experiment/running experiment/population)
    add_library(evoscope-core-light OBJECT)
    evoscope_sources(evoscope-core-light experiment/setup experiment/studies experiment/lessons AS experiments)
    evoscope_sources(evoscope-core-light experiment/batch experiment/analysis experiment/publishing experiment/importing AS batches)
    evoscope_sources(evoscope-core-light experiment/results experiment/output experiment/workbench ../released/functions AS results)
    evoscope_light(evoscope-core-light core)
    target_include_directories(evoscope-core-light PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(evoscope-core-light PRIVATE Qt6::Core Threads::Threads evoscope::boost)
    target_sources(evoscope-core PRIVATE $<TARGET_OBJECTS:evoscope-core-light>)
endif()

file(GLOB_RECURSE lessons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/lessons/*.md ${PROJECT_SOURCE_DIR}/resources/scripts/*.lua)
qt_add_resources(evoscope-core lessons BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${lessons})
file(GLOB batches CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/released/lessons/*.json)
qt_add_resources(evoscope-core batches BASE ${PROJECT_SOURCE_DIR}/released PREFIX / FILES ${batches})

set(russian ${CMAKE_CURRENT_BINARY_DIR}/evoscope_ru.qm)
add_custom_command(OUTPUT ${russian} DEPENDS ${PROJECT_SOURCE_DIR}/translations/evoscope_ru.ts VERBATIM
    COMMAND ${LRELEASE} -silent ${PROJECT_SOURCE_DIR}/translations/evoscope_ru.ts -qm ${russian})
qt_add_resources(evoscope-core translations BASE ${CMAKE_CURRENT_BINARY_DIR} PREFIX /translations FILES ${russian})
