add_executable(binnacle main.cpp)
target_link_libraries(binnacle PRIVATE binnacle_widgets)
binnacle_strict(binnacle)
