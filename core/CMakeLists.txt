add_library(evoscope-core STATIC)
evoscope_sources(evoscope-core base solvers theory search problems experiment)
target_include_directories(evoscope-core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(evoscope-core SYSTEM PRIVATE ${GLPK_INCLUDE_DIR} ${LUA_INCLUDE_DIR}
    ${NANOFLANN_INCLUDE_DIR} ${CADICAL_INCLUDE_DIR})
target_link_libraries(evoscope-core PUBLIC Qt6::Core Threads::Threads PRIVATE Boost::headers ZLIB::ZLIB
    LibArchive::LibArchive ${GLPK_LIBRARY} ${LUA_LIBRARY} ${CADICAL_LIBRARY})

file(GLOB lessons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/lessons/*.json ${PROJECT_SOURCE_DIR}/resources/scripts/*.lua)
qt_add_resources(evoscope-core lessons BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${lessons})

find_program(LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
set(russian ${CMAKE_CURRENT_BINARY_DIR}/evoscope_ru.qm)
add_custom_command(OUTPUT ${russian} DEPENDS ${PROJECT_SOURCE_DIR}/translations/evoscope_ru.ts VERBATIM
    COMMAND ${LRELEASE} -silent ${PROJECT_SOURCE_DIR}/translations/evoscope_ru.ts -qm ${russian})
qt_add_resources(evoscope-core translations BASE ${CMAKE_CURRENT_BINARY_DIR} PREFIX /translations FILES ${russian})
