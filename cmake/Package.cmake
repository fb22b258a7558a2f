# What `cmake --install` and the packages hold. Lessons, translations and the manual are inside the programs.

include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})

# evoscope_install_described(<program> <kind> <folder> <name>) installs what `<program> --describe <kind>` prints.
function(evoscope_install_described program kind folder name)
    set(file ${PROJECT_BINARY_DIR}/described/${kind}/${name})
    cmake_path(GET file PARENT_PATH made)
    file(MAKE_DIRECTORY ${made})
    install(CODE "execute_process(COMMAND \"${CMAKE_COMMAND}\" -E env LANGUAGE=en LC_ALL=C.UTF-8
        \"$<TARGET_FILE:${program}>\" --describe ${kind} OUTPUT_FILE \"${file}\" COMMAND_ERROR_IS_FATAL ANY)")
    if(kind STREQUAL man)
        install(CODE "execute_process(COMMAND gzip -9nf \"${file}\" COMMAND_ERROR_IS_FATAL ANY)")
        string(APPEND file .gz)
    endif()
    install(FILES ${file} DESTINATION ${folder})
endfunction()

set(programs evoscope-cli)
if(EVOSCOPE_WINDOW)
    list(APPEND programs evoscope)
    install(FILES resources/desktop/evoscope.desktop DESTINATION ${data}/applications)
    install(FILES resources/desktop/evoscope.xml DESTINATION ${data}/mime/packages)
    install(FILES resources/desktop/org.evoscope.Evoscope.metainfo.xml DESTINATION ${data}/metainfo)
    install(FILES resources/icons/evoscope.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
endif()
install(TARGETS ${programs})
if(UNIX AND NOT CMAKE_CROSSCOMPILING)
    foreach(program IN LISTS programs)
        evoscope_install_described(${program} man ${CMAKE_INSTALL_MANDIR}/man1 ${program}.1)
        evoscope_install_described(${program} bash ${data}/bash-completion/completions ${program})
        evoscope_install_described(${program} zsh ${data}/zsh/vendor-completions _${program})
    endforeach()
endif()
install(DIRECTORY resources/lessons released/lessons resources/scripts examples thesis DESTINATION ${data}/evoscope
    PATTERN "*.jsonl*" EXCLUDE)
install(FILES README.md DESTINATION ${data}/doc/evoscope)
install(DIRECTORY docs DESTINATION ${data}/doc/evoscope)
# ./run package gathers the licence notices here.
install(DIRECTORY ${PROJECT_BINARY_DIR}/package/doc/ DESTINATION ${data}/doc/evoscope OPTIONAL)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME evoscope)
set(CPACK_PACKAGE_CONTACT "The Evoscope developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench for evolutionary combinatorial optimisation")
set(CPACK_PACKAGE_DESCRIPTION "Plots what an evolutionary algorithm does beside its theoretical bounds,
solves combinatorial problems, and runs experiments with statistics.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded at run time, where dpkg-shlibdeps does not see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
include(CPack)
