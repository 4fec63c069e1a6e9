# Installs the entry, the released headers and what those include. All other headers are private.
# It runs at each installation, with `sources`, `forwarders`, `destination` and `released` set.
cmake_policy(VERSION 3.22)
cmake_path(ABSOLUTE_PATH destination BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")

set(waiting binnacle/binnacle.h ${released})
set(installed)
while(waiting)
    list(POP_FRONT waiting header)
    if(header IN_LIST installed)
        continue()
    endif()
    list(APPEND installed ${header})

    set(file "${sources}/${header}")
    if(NOT EXISTS "${file}")
        set(file "${forwarders}/${header}")
    endif()
    cmake_path(GET header PARENT_PATH folder)
    string(REGEX REPLACE "^binnacle$" "" folder ${folder})
    file(INSTALL "${file}" DESTINATION "${destination}/${folder}")

    file(STRINGS "${file}" includes REGEX "^#include \"core/")
    list(TRANSFORM includes REPLACE "^#include \"([^\"]*)\".*" "\\1")
    list(APPEND waiting ${includes})
endwhile()
