if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    set(other_systems /portable/)
else()
    set(other_systems /posix/)
endif()
file(GLOB datum_tables CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/datums/*.tsv)

add_library(binnacle_core STATIC)
add_library(Binnacle::Core ALIAS binnacle_core)
set_target_properties(binnacle_core PROPERTIES EXPORT_NAME Core)
binnacle_sources(binnacle_core FOLDERS . EXCLUDE "/(base|link)${other_systems}" HEADERS <QObject>)
binnacle_strict(binnacle_core)
target_compile_features(binnacle_core PUBLIC cxx_std_20)
target_include_directories(binnacle_core PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/binnacle>)
target_link_libraries(binnacle_core
    PUBLIC Qt6::Core Qt6::Network Qt6::Positioning
    PRIVATE Qt6::SerialPort PkgConfig::PROJ LibArchive::LibArchive ZLIB::ZLIB)
qt_add_resources(binnacle_core binnacle_core_datums PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${datum_tables} OUTPUT_TARGETS resource_objects)

install(TARGETS binnacle_core ${resource_objects} EXPORT Binnacle
    OBJECTS DESTINATION ${CMAKE_INSTALL_LIBDIR}/binnacle)

# A released header that is now in compat keeps its path through a forwarding one. The project's
# own code does not see those.
set(released_list ${PROJECT_SOURCE_DIR}/packaging/released-headers.txt)
set(forwarders ${CMAKE_CURRENT_BINARY_DIR}/released)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${released_list})
file(STRINGS ${released_list} released)
foreach(header IN LISTS released)
    string(REGEX REPLACE "^core/" "core/compat/" kept ${header})
    if(EXISTS ${PROJECT_SOURCE_DIR}/${kept})
        file(CONFIGURE OUTPUT ${forwarders}/${header} CONTENT "#include \"${kept}\"\n")
    endif()
endforeach()
if(NOT PROJECT_IS_TOP_LEVEL)
    target_include_directories(binnacle_core INTERFACE $<BUILD_INTERFACE:${forwarders}>)
endif()

install(CODE "
    set(sources \"${PROJECT_SOURCE_DIR}\")
    set(forwarders \"${forwarders}\")
    set(destination \"${CMAKE_INSTALL_INCLUDEDIR}/binnacle\")
    set(released ${released})")
install(SCRIPT ${PROJECT_SOURCE_DIR}/packaging/installheaders.cmake)
