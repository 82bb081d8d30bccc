find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(poise_test_support STATIC support/registry.cpp)
poise_target(poise_test_support)
target_link_libraries(poise_test_support PUBLIC Qt6::Test poise_analysis)
target_compile_definitions(poise_test_support PUBLIC POISE_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")

# One program for a folder of suites, because each program costs a parse of Qt; ctest still runs every suite alone.
# A suite NAME is the file NAME_test.cpp. LAUNCHER goes before each command, and MAIN replaces support/main.cpp.
function(poise_test_program area)
    cmake_parse_arguments(ARG "" MAIN "SUITES;SOURCES;LIBRARIES;LAUNCHER;PRECOMPILE" ${ARGN})
    if(NOT ARG_MAIN)
        set(ARG_MAIN ${PROJECT_SOURCE_DIR}/tests/support/main.cpp)
    endif()
    set(program test_${area})
    list(TRANSFORM ARG_SUITES APPEND _test.cpp OUTPUT_VARIABLE files)
    add_executable(${program} ${ARG_MAIN} ${files} ${ARG_SOURCES})
    poise_target(${program} PRECOMPILE <QTest> <Eigen/Core> ${ARG_PRECOMPILE})
    set_target_properties(${program} PROPERTIES AUTOMOC ON)
    target_link_libraries(${program} PRIVATE poise_test_support ${ARG_LIBRARIES})
    # Test code gains nothing from the optimiser, which would double its build time.
    target_compile_options(${program} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
    foreach(suite IN LISTS ARG_SUITES)
        add_test(NAME ${area}.${suite} COMMAND ${ARG_LAUNCHER} $<TARGET_FILE:${program}> ${suite})
    endforeach()
endfunction()

add_subdirectory(analysis)
add_subdirectory(io)
add_subdirectory(cli)
add_subdirectory(fuzz)
add_subdirectory(package)
add_subdirectory(ui)
