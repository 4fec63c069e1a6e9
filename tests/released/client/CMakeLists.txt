# A program as it was written for version 0.1.0. If it fails, mend the library and not this folder.
cmake_minimum_required(VERSION 3.22)
project(ReleasedClient LANGUAGES CXX)

if(BINNACLE_SOURCES)
    find_package(Qt6 REQUIRED COMPONENTS Core)
    set(BINNACLE_TESTS OFF CACHE BOOL "")
    add_subdirectory(${BINNACLE_SOURCES} binnacle EXCLUDE_FROM_ALL)
else()
    find_package(Binnacle 0.1 REQUIRED)
endif()

add_library(client-code OBJECT client.cpp)
target_link_libraries(client-code PUBLIC Binnacle::Core)
target_compile_options(client-code PRIVATE
    -Werror=switch -Werror=return-type -Werror=missing-field-initializers)

add_executable(client)
target_link_libraries(client PRIVATE client-code)
