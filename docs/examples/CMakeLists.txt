cmake_minimum_required(VERSION 3.22)
project(BinnacleExamples LANGUAGES CXX)

find_package(Binnacle 0.1 REQUIRED)
foreach(example decode follow setmask whereami)
    add_executable(${example} ${example}.cpp)
    target_link_libraries(${example} PRIVATE Binnacle::Core)
endforeach()
