include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Binnacle)
write_basic_package_version_file(BinnacleConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT Binnacle NAMESPACE Binnacle:: FILE BinnacleTargets.cmake DESTINATION ${package_folder})
install(FILES BinnacleConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/BinnacleConfigVersion.cmake
    DESTINATION ${package_folder})

install(TARGETS binnacle binnacle-cli)
install(FILES binnacle.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES org.binnacle.Binnacle.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/binnacle.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES binnacle.1 binnacle-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/binnacle)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/binnacle
    PATTERN update EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME binnacle)
set(CPACK_PACKAGE_CONTACT "The Binnacle project")
set(CPACK_PACKAGE_DESCRIPTION "Monitors and configures Rockwell Zodiac, Navman Jupiter, SkyTraq, Trimble TSIP,
Trimble RES 720, Trimble 4000 and NMEA receivers, records and replays their traffic, and exports
tracks, tables and RINEX.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so is not found among the linked libraries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, proj-data, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, qt6-wayland, cmake, pkg-config, qt6-base-dev, \
qt6-positioning-dev, qt6-serialport-dev, libproj-dev, libarchive-dev, zlib1g-dev")
include(CPack)
