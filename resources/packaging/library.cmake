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

# What is listed here is public, and must keep working in every later release.
function(install_public_headers folder)
    foreach(name IN LISTS ARGN)
        install(FILES ${PROJECT_SOURCE_DIR}/core/${folder}/${name}.h
            DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/poise/core/${folder})
    endforeach()
endfunction()
install_public_headers(model enclosure footprint holding input_error limits mount part part_range project shape units)
install_public_headers(analysis geometry impossibility judge limit_definitions lower_bound mass_properties quantities
    readouts unit_conversion validation violation)
install_public_headers(solver candidates explanation placement repair solve steering stop_signal)
install_public_headers(solver/common run)
install_public_headers(io csv_export project_file table_import)

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Poise)
write_basic_package_version_file(PoiseConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT PoiseTargets NAMESPACE Poise:: DESTINATION ${package})
install(FILES PoiseConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/PoiseConfigVersion.cmake DESTINATION ${package})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/tests/package/example/ DESTINATION ${CMAKE_INSTALL_DATADIR}/poise/library-example)
