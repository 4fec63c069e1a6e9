add_library(binnacle_report STATIC)
binnacle_sources(binnacle_report FOLDERS . HEADERS <QPainter>)
target_link_libraries(binnacle_report PUBLIC binnacle_core PRIVATE Qt6::Gui Qt6::Svg)
binnacle_strict(binnacle_report)
