add_library(binnacle_widgets STATIC)
binnacle_sources(binnacle_widgets FOLDERS . HEADERS <QDialog> <QLabel> <QLayout> <QPainter>)
target_link_libraries(binnacle_widgets PUBLIC binnacle_core binnacle_report Qt6::Widgets Qt6::Charts
    PRIVATE Qt6::Svg)
binnacle_strict(binnacle_widgets)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(binnacle_widgets icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

file(GLOB catalogs CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(binnacle_widgets TS_FILES ${catalogs} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(binnacle_widgets translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
