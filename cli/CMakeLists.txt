add_executable(binnacle-cli)
binnacle_sources(binnacle-cli FOLDERS .)
target_link_libraries(binnacle-cli PRIVATE binnacle_core binnacle_report)
binnacle_strict(binnacle-cli)
