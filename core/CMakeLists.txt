if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    set(other_systems /link/portable/)
else()
    set(other_systems /link/posix/)
endif()
file(GLOB datum_tables CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/datums/*.tsv)

# Sets `resource_objects`, which have to be installed beside the library.
macro(binnacle_core_library target)
    add_library(${target} STATIC)
    binnacle_sources(${target} FOLDERS . EXCLUDE ${other_systems} HEADERS <QObject>)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_include_directories(${target} PUBLIC
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
        $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/binnacle>)
    target_link_libraries(${target}
        PUBLIC Qt6::Core Qt6::Network Qt6::Positioning
        PRIVATE Qt6::SerialPort PkgConfig::PROJ LibArchive::LibArchive ZLIB::ZLIB)
    qt_add_resources(${target} ${target}_datums PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
        FILES ${datum_tables} OUTPUT_TARGETS resource_objects)
endmacro()

binnacle_core_library(binnacle_core)
add_library(Binnacle::Core ALIAS binnacle_core)
set_target_properties(binnacle_core PROPERTIES EXPORT_NAME Core)
binnacle_strict(binnacle_core)
install(TARGETS binnacle_core ${resource_objects} EXPORT Binnacle
    OBJECTS DESTINATION ${CMAKE_INSTALL_LIBDIR}/binnacle)
install(DIRECTORY ./ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/binnacle/core
    FILES_MATCHING PATTERN *.h PATTERN portable EXCLUDE)

if(BINNACLE_SANITIZE)
    binnacle_core_library(binnacle_core_sanitized)
    target_compile_definitions(binnacle_core_sanitized PRIVATE _GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
    # GCC takes minutes longer to optimise it; the fuzzer, built with Clang, needs the speed.
    target_compile_options(binnacle_core_sanitized PRIVATE -g1 $<IF:$<CXX_COMPILER_ID:GNU>,-O0,-O1>
        PUBLIC -fsanitize=${BINNACLE_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(binnacle_core_sanitized PUBLIC -fsanitize=${BINNACLE_SANITIZE})
endif()
