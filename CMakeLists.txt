cmake_minimum_required(VERSION 3.22)
project(Binnacle VERSION 0.1.0 LANGUAGES CXX)

option(BINNACLE_TESTS "Build the tests" ON)
option(BINNACLE_WERROR "Treat warnings in the product's source as errors" OFF)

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

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network SerialPort Svg Widgets)
find_package(PkgConfig REQUIRED)
pkg_check_modules(PROJ REQUIRED IMPORTED_TARGET proj>=8)

add_compile_definitions(QT_NO_KEYWORDS QT_NO_CAST_TO_ASCII BINNACLE_VERSION="${PROJECT_VERSION}")

# Every source below the current folder, so that a new receiver family needs no line here.
function(binnacle_sources variable)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

function(binnacle_strict target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion
        $<$<BOOL:${BINNACLE_WERROR}>:-Werror>)
endfunction()

set(BINNACLE_COMMON_HEADERS <QCoreApplication> <QDateTime> <QStringList> <algorithm> <array>
    <chrono> <cmath> <deque> <functional> <memory> <optional> <span> <unordered_map> <variant>
    <vector>)

add_subdirectory(core)
