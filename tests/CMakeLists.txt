find_package(Qt6 REQUIRED COMPONENTS Test)

# The tests spend their time in the product's code, and are quicker to build unoptimised.
add_compile_options(-O0)

add_library(binnacle_test_support STATIC)
binnacle_sources(binnacle_test_support FOLDERS support)
target_link_libraries(binnacle_test_support PUBLIC binnacle_core Qt6::Test Qt6::Network)
target_compile_definitions(binnacle_test_support PRIVATE
    BINNACLE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# A new family gets its label and its tests from its line in the list.
set(family_list ${PROJECT_SOURCE_DIR}/core/protocols/families.inc)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${family_list})
file(STRINGS ${family_list} families REGEX "^FAMILY")
list(TRANSFORM families REPLACE "^FAMILY\\(([A-Za-z0-9]+)\\).*" "\\1")
list(TRANSFORM families TOLOWER)

# These run over the list of families, or over those in the variable BINNACLE_FAMILY.
set(common_suites descriptions detection everydialog everymodel everysetting faults fuzzcases
    otherbits portchanges quitting settingeffects)
set(small_screen QT_QPA_PLATFORM=offscreen:configfile=${CMAKE_CURRENT_SOURCE_DIR}/samples/small-screen.json)
set(environment_of_everydialog ${small_screen} QT_SCALE_FACTOR=1.25)

# Its labels are its folders, and each family with whose name one of those or its own name begins.
# The rows of a common suite are also a test for each family, which only `ctest -C rows` sees.
function(binnacle_suite program suite folder)
    string(REPLACE / ";" labels ${folder})
    foreach(family IN LISTS families)
        if("/${folder}/${suite}" MATCHES /${family})
            list(APPEND labels ${family})
        endif()
        if(suite IN_LIST common_suites)
            list(APPEND labels common)
            add_test(NAME ${suite}-${family} COMMAND ${program} ${suite} CONFIGURATIONS rows)
            set_tests_properties(${suite}-${family} PROPERTIES TIMEOUT 600 LABELS ${family}
                ENVIRONMENT "BINNACLE_FAMILY=${family};${environment_of_${suite}}")
        endif()
    endforeach()
    list(REMOVE_DUPLICATES labels)
    add_test(NAME ${suite} COMMAND ${program} ${suite})
    set_tests_properties(${suite} PROPERTIES TIMEOUT 600 LABELS "${labels}"
        ENVIRONMENT "${environment_of_${suite}}")
endfunction()

# One program for many test classes. Each tst_NAME.cpp is a CTest test, run as `PROGRAM NAME`.
function(binnacle_test_program target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "MAIN" "FOLDERS;HEADERS")
    add_executable(${target} ${arg_MAIN})
    binnacle_sources(${target} FOLDERS ${arg_FOLDERS} HEADERS <QTest> <QProcess> <QJsonObject> ${arg_HEADERS})
    target_link_libraries(${target} PRIVATE binnacle_test_support)
    add_dependencies(${target} binnacle-cli)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        string(REPLACE ${CMAKE_CURRENT_SOURCE_DIR}/ "" source ${source})
        if(source MATCHES "^(.*)/tst_([a-z0-9]+)\\.cpp$")
            binnacle_suite(${target} ${CMAKE_MATCH_2} ${CMAKE_MATCH_1})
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

add_test(NAME everydialog-doubled COMMAND widget-tests everydialog fitsOrScrolls)
set_tests_properties(everydialog-doubled PROPERTIES LABELS widgets
    ENVIRONMENT "${small_screen};QT_SCALE_FACTOR=2")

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
