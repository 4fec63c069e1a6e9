# Installs the entry, the released headers and what those include. All other headers are private.
# It runs at each installation, with `sources`, `forwarders`, `destination` and `released` set.
cmake_policy(VERSION 3.22)
cmake_path(ABSOLUTE_PATH destination BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")

# A program may rely on what these included when they were released. The project's own copies no
# longer need it, and may not include core/compat, so the lines are added to the installed ones.
set(once_in_zodiacdriver core/protocols/zodiac/zodiacsettings.h)
set(once_in_skytraqdriver core/protocols/skytraq/skytraqsettings.h)
set(once_in_trimble4000driver core/protocols/trimble4000/settingrows.h)
set(once_in_indexer core/replay/stretch.h core/replay/tickbacklog.h mutex)
set(once_in_history core/replay/stretch.h)
set(once_in_nmeaserver QElapsedTimer QHash)
set(once_in_output QFileDevice)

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
    cmake_path(GET header STEM name)
    foreach(included IN LISTS once_in_${name})
        file(APPEND "$ENV{DESTDIR}${destination}/${header}" "#include \"${included}\"\n")
    endforeach()

    file(STRINGS "${file}" includes REGEX "^#include \"core/")
    list(TRANSFORM includes REPLACE "^#include \"([^\"]*)\".*" "\\1")
    list(APPEND waiting ${includes})
endwhile()
