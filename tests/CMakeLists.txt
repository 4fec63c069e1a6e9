find_package(Qt6 REQUIRED COMPONENTS Test)

# The tests spend their time in the product's code, and are quicker to build unoptimised.
add_compile_options(-O0)

add_library(binnacle_test_support STATIC)
binnacle_sources(binnacle_test_support FOLDERS support)
target_link_libraries(binnacle_test_support PUBLIC binnacle_core Qt6::Test Qt6::Network)
target_compile_definitions(binnacle_test_support PRIVATE
    BINNACLE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# One program for many test classes. Each tst_NAME.cpp is a CTest test, run as `PROGRAM NAME`.
function(binnacle_test_program target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "MAIN" "FOLDERS;HEADERS")
    add_executable(${target} ${arg_MAIN})
    binnacle_sources(${target} FOLDERS ${arg_FOLDERS} HEADERS <QTest> <QProcess> <QJsonObject> ${arg_HEADERS})
    target_link_libraries(${target} PRIVATE binnacle_test_support)
    add_dependencies(${target} binnacle-cli)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        if(source MATCHES "tst_([a-z0-9]+)\\.cpp$")
            add_test(NAME ${CMAKE_MATCH_1} COMMAND ${target} ${CMAKE_MATCH_1})
            set_tests_properties(${CMAKE_MATCH_1} PROPERTIES TIMEOUT 600)
        endif()
    endforeach()
endfunction()

binnacle_test_program(core-tests MAIN coremain.cpp FOLDERS core cli fuzz/targets)

if(BINNACLE_SANITIZE MATCHES fuzzer)
    add_executable(fuzzer fuzz/fuzzer.cpp fuzz/targets/fuzztargets.cpp)
    target_link_libraries(fuzzer PRIVATE binnacle_core)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
else()
    add_library(fuzzer OBJECT fuzz/fuzzer.cpp)
    target_link_libraries(fuzzer PRIVATE binnacle_core)
endif()

# The example that docs/sharing.md shows.
add_executable(whereami ${PROJECT_SOURCE_DIR}/docs/examples/whereami.cpp)
target_link_libraries(whereami PRIVATE binnacle_core)
add_dependencies(core-tests whereami binnacle)

add_library(loopback-only MODULE loopbackonly.cpp)
set_target_properties(loopback-only PROPERTIES
    AUTOMOC OFF PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
# It is loaded into programs that have their own run-time of the sanitizers.
target_compile_options(loopback-only PRIVATE -fno-sanitize=all)
target_link_options(loopback-only PRIVATE -fno-sanitize=all)
target_link_libraries(loopback-only PRIVATE ${CMAKE_DL_LIBS})
add_dependencies(core-tests loopback-only)

binnacle_test_program(widget-tests MAIN widgetmain.cpp FOLDERS widgets HEADERS <QApplication> <QLabel> <QMainWindow>)
target_link_libraries(widget-tests PRIVATE binnacle_widgets)
add_dependencies(widget-tests binnacle)

set(small_screen QT_QPA_PLATFORM=offscreen:configfile=${CMAKE_CURRENT_SOURCE_DIR}/samples/small-screen.json)
add_test(NAME everydialog-doubled COMMAND widget-tests everydialog fitsOrScrolls)
set_tests_properties(everydialog PROPERTIES ENVIRONMENT "${small_screen};QT_SCALE_FACTOR=1.25")
set_tests_properties(everydialog-doubled PROPERTIES ENVIRONMENT "${small_screen};QT_SCALE_FACTOR=2")

# No system that is tested uses it, so it is at least compiled.
file(GLOB portable_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/*/portable/*.cpp)
add_library(portable-os OBJECT ${portable_sources})
target_link_libraries(portable-os PRIVATE binnacle_core)
binnacle_strict(portable-os)

add_executable(window-bench)
binnacle_sources(window-bench FOLDERS bench)
target_link_libraries(window-bench PRIVATE binnacle_widgets)

add_library(qt-under-tsan OBJECT threads/qtundertsan.cpp)
target_link_libraries(qt-under-tsan PRIVATE Qt6::Core)
if(BINNACLE_THREAD_CHECK)
    foreach(program core-tests widget-tests whereami binnacle binnacle-cli)
        target_link_libraries(${program} PRIVATE qt-under-tsan)
    endforeach()
endif()
