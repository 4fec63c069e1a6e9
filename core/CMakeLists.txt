add_library(binnacle_core STATIC)
binnacle_sources(binnacle_core FOLDERS .)
target_include_directories(binnacle_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(binnacle_core
    PUBLIC Qt6::Core Qt6::Positioning
    PRIVATE Qt6::Network Qt6::SerialPort PkgConfig::PROJ)
target_link_libraries(binnacle_core PRIVATE ZLIB::ZLIB)
binnacle_strict(binnacle_core)

file(GLOB datum_tables CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/datums/*.tsv)
qt_add_resources(binnacle_core datums
    PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${datum_tables})
