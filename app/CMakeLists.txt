add_library(evoscope-usage STATIC)
evoscope_sources(evoscope-usage usage)
evoscope_light(evoscope-usage core)
target_link_libraries(evoscope-usage PUBLIC evoscope-core)

add_executable(evoscope-cli)
evoscope_sources(evoscope-cli cli)
evoscope_light(evoscope-cli core)
target_link_libraries(evoscope-cli PRIVATE evoscope-usage)

if(EVOSCOPE_WINDOW)
    # A library, so that tests can drive the real window.
    add_library(evoscope-window STATIC)
    evoscope_sources(evoscope-window window)
    evoscope_light(evoscope-window window)
    set_target_properties(evoscope-window PROPERTIES AUTOMOC ON)
    target_link_libraries(evoscope-window PUBLIC evoscope-widgets)

    add_executable(evoscope main.cpp)
    evoscope_light(evoscope window)
    target_link_libraries(evoscope PRIVATE evoscope-window evoscope-usage)
endif()
