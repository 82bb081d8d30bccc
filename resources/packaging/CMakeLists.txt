set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)

# Always "bin", since the programs look for their modules at a fixed place beside it.
install(TARGETS poise poise-cli RUNTIME DESTINATION bin)
foreach(component programs library)
    install(TARGETS poise_ipopt LIBRARY DESTINATION ${POISE_MODULE_DIR} COMPONENT ${component})
endforeach()
if(TARGET poise_step)
    install(TARGETS poise_step poise_step_reader LIBRARY DESTINATION ${POISE_MODULE_DIR}
        RUNTIME DESTINATION ${POISE_MODULE_DIR})
endif()

set(data ${CMAKE_INSTALL_DATADIR})
install(FILES poise.desktop DESTINATION ${data}/applications)
install(FILES poise.xml DESTINATION ${data}/mime/packages)
install(FILES ../icons/poise.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(DIRECTORY ../examples DESTINATION ${data}/poise FILES_MATCHING PATTERN *.poise PATTERN *.csv)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${data}/doc/poise)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${data}/doc/poise OPTIONAL)

if(UNIX)
    foreach(page poise.1 poise-cli.1)
        configure_file(../manual/${page} ${page} @ONLY)
        # CMake's own compression would put the time into the file.
        execute_process(COMMAND gzip -9nkf ${page} WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)
        install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    endforeach()
endif()

include(library.cmake)
include(deb.cmake)
