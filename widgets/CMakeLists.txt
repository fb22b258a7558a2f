add_library(evoscope-widgets STATIC)
evoscope_sources(evoscope-widgets common forms lessons manual script AS forms)
evoscope_sources(evoscope-widgets plot solutions instances AS plots)
evoscope_sources(evoscope-widgets results batch workspaces AS results)
evoscope_sources(evoscope-widgets population recombination studies dynamic AS pages)
evoscope_light(evoscope-widgets window)
# Headers that programs may include, and that Evoscope itself no longer does.
set_target_properties(evoscope-widgets PROPERTIES AUTOMOC ON)
target_link_libraries(evoscope-widgets PUBLIC evoscope-core Qt6::Widgets Qt6::Svg PRIVATE Qt6::Charts evoscope::gif)

file(GLOB pictures CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/pictures/*.svg ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(evoscope-widgets pictures BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${pictures})
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png
    ${PROJECT_SOURCE_DIR}/examples/*.py)
qt_add_resources(evoscope-widgets manual BASE ${PROJECT_SOURCE_DIR} PREFIX /manual FILES ${PROJECT_SOURCE_DIR}/README.md ${manual})
