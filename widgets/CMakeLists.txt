add_library(evoscope-widgets STATIC)
evoscope_sources(evoscope-widgets common plot forms solutions results recombination studies dynamic batch lessons script)
set_target_properties(evoscope-widgets PROPERTIES AUTOMOC ON)
target_link_libraries(evoscope-widgets PUBLIC evoscope-core Qt6::Widgets Qt6::Svg PRIVATE Qt6::Charts)
