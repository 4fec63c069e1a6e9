cmake_minimum_required(VERSION 3.22)
project(WhereAmI LANGUAGES CXX)

find_package(Binnacle 0.1 REQUIRED)
add_executable(whereami whereami.cpp)
target_link_libraries(whereami PRIVATE Binnacle::Core)
