# The core as one shared library, so that its users need Eigen and Qt Core but none of its private dependencies.
include(CMakePackageConfigHelpers)

add_library(poise_core SHARED)
add_library(Poise::core ALIAS poise_core)
foreach(part poise_model poise_analysis poise_solver poise_io)
    target_sources(poise_core PRIVATE $<TARGET_OBJECTS:${part}>)
    target_link_libraries(poise_core PRIVATE $<BUILD_INTERFACE:${part}>)
endforeach()
poise_target(poise_core)
target_link_libraries(poise_core PUBLIC Eigen3::Eigen Qt6::Core)
target_include_directories(poise_core INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/poise>)
set_target_properties(poise_core PROPERTIES
    EXPORT_NAME core
    OUTPUT_NAME poise-core
    LINKER_LANGUAGE CXX
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
    VERSION ${PROJECT_VERSION}
    # The headers hold plain structs, and a new field changes the binary interface.
    SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
    WINDOWS_EXPORT_ALL_SYMBOLS ON
)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
install(TARGETS poise_core EXPORT PoiseTargets)

set(headers ${CMAKE_INSTALL_INCLUDEDIR}/poise/core)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/core/model ${PROJECT_SOURCE_DIR}/core/analysis
    DESTINATION ${headers} FILES_MATCHING PATTERN *.h)
foreach(name solve stop_signal placement repair steering candidates explanation)
    install(FILES ${PROJECT_SOURCE_DIR}/core/solver/${name}.h DESTINATION ${headers}/solver)
endforeach()
foreach(name project_file table_import csv_export)
    install(FILES ${PROJECT_SOURCE_DIR}/core/io/${name}.h DESTINATION ${headers}/io)
endforeach()

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Poise)
write_basic_package_version_file(PoiseConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT PoiseTargets NAMESPACE Poise:: DESTINATION ${package})
install(FILES PoiseConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/PoiseConfigVersion.cmake DESTINATION ${package})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/tests/package/example/ DESTINATION ${CMAKE_INSTALL_DATADIR}/poise/library-example)
