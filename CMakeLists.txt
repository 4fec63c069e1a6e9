cmake_minimum_required(VERSION 3.22)
project(Binnacle VERSION 0.1.0 DESCRIPTION "A workstation for serial GPS receivers" LANGUAGES CXX)
include(GNUInstallDirs)

option(BINNACLE_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(BINNACLE_UNITY "Compile each folder as one unit: faster from cold, slower after an edit" ON)
option(BINNACLE_FAST_LINK "Link with mold or LLD if there is one, from archives that copy no object" OFF)
option(BINNACLE_WERROR "Treat warnings in the product's source as errors" OFF)
option(BINNACLE_THREAD_CHECK "Link the programs for ThreadSanitizer; see tests/threads/run" OFF)
set(BINNACLE_SANITIZE "" CACHE STRING
    "Build everything, tests too, with these sanitizers, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTORCC ON)

find_package(Qt6 6.4 REQUIRED COMPONENTS
    Charts Core LinguistTools Network Positioning SerialPort Svg Widgets)
find_package(PkgConfig REQUIRED)
pkg_check_modules(PROJ REQUIRED IMPORTED_TARGET proj>=9.1)
find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)

add_compile_definitions(QT_NO_KEYWORDS QT_NO_CAST_TO_ASCII BINNACLE_VERSION="${PROJECT_VERSION}")

# Gives `target` every source below the folders named, so that a new receiver family needs no
# line here. HEADERS are precompiled, with the usual ones of Qt and the standard library.
function(binnacle_sources target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "EXCLUDE" "FOLDERS;HEADERS")
    foreach(folder IN LISTS arg_FOLDERS)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        if(arg_EXCLUDE)
            list(FILTER sources EXCLUDE REGEX ${arg_EXCLUDE})
        endif()
        target_sources(${target} PRIVATE ${sources})
        foreach(source IN LISTS sources)
            cmake_path(NORMAL_PATH source)
            cmake_path(GET source PARENT_PATH parent)
            file(RELATIVE_PATH group ${PROJECT_SOURCE_DIR} ${parent})
            string(MAKE_C_IDENTIFIER ${group} group)
            set_property(SOURCE ${source} PROPERTY UNITY_GROUP ${group})
        endforeach()
    endforeach()
    if(BINNACLE_UNITY)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    endif()
    if(arg_HEADERS)
        target_precompile_headers(${target} PRIVATE ${arg_HEADERS} <QCoreApplication> <QDateTime>
            <QDir> <QRegularExpression> <QTimer> <algorithm> <array> <chrono> <cmath> <deque>
            <functional> <map> <memory> <optional> <random> <span> <variant> <vector>)
    endif()
endfunction()

# Qt asks for -fPIC, under which no public function would be inlined.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)

# For every target: of an inline function the linker keeps one copy, which may be a test's.
if(BINNACLE_SANITIZE)
    add_compile_definitions(_GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
    add_compile_options(-g1 -fsanitize=${BINNACLE_SANITIZE} -fno-sanitize-recover=all)
    add_link_options(-fsanitize=${BINNACLE_SANITIZE})
endif()

if(BINNACLE_FAST_LINK)
    include(CheckLinkerFlag)
    foreach(linker mold lld)
        check_linker_flag(CXX -fuse-ld=${linker} BINNACLE_HAS_${linker})
        if(BINNACLE_HAS_${linker})
            add_link_options(-fuse-ld=${linker})
            break()
        endif()
    endforeach()
    set(CMAKE_CXX_ARCHIVE_CREATE "<CMAKE_AR> qcsT <TARGET> <LINK_FLAGS> <OBJECTS>")
    set(CMAKE_CXX_ARCHIVE_FINISH "")
endif()

function(binnacle_strict target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion
        $<$<BOOL:${BINNACLE_WERROR}>:-Werror>)
endfunction()

add_subdirectory(core)
add_subdirectory(cli)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(packaging)
if(BINNACLE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
