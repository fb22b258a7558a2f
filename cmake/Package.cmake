# What `cmake --install` and the Debian package hold. Lessons, translations and the manual are inside the programs.

include(GNUInstallDirs)
install(TARGETS evoscope-cli)
if(EVOSCOPE_WINDOW)
    install(TARGETS evoscope)
    install(FILES resources/evoscope.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES resources/icons/evoscope.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
endif()
install(DIRECTORY resources/lessons resources/scripts examples thesis DESTINATION ${CMAKE_INSTALL_DATADIR}/evoscope
    PATTERN "*.jsonl*" EXCLUDE)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/evoscope)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/evoscope)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME evoscope)
set(CPACK_PACKAGE_CONTACT "The Evoscope developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench for evolutionary combinatorial optimisation")
set(CPACK_PACKAGE_DESCRIPTION "Plots what an evolutionary algorithm does beside its theoretical bounds,
solves combinatorial problems, and runs experiments with statistics.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded at run time, where dpkg-shlibdeps does not see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
include(CPack)
