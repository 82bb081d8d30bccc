# Its own CMake package needs every module of OpenCASCADE installed, and adds definitions to the whole directory.
find_path(OCCT_INCLUDE_DIR STEPCAFControl_Writer.hxx PATH_SUFFIXES opencascade inc)
if(NOT POISE_STEP OR NOT OCCT_INCLUDE_DIR)
    message(STATUS "Building without STEP")
    return()
endif()

add_library(poise_occt INTERFACE)
target_include_directories(poise_occt SYSTEM INTERFACE ${OCCT_INCLUDE_DIR})
# Release 7.8 merged the STEP toolkits into TKDESTEP.
foreach(toolkit TKernel TKMath TKG3d TKBRep TKTopAlgo TKPrim TKCDF TKLCAF TKXCAF TKXSBase TKSTEP TKSTEPBase TKXDESTEP)
    if(toolkit MATCHES STEP)
        find_library(OCCT_${toolkit} NAMES ${toolkit} TKDESTEP REQUIRED)
    else()
        find_library(OCCT_${toolkit} ${toolkit} REQUIRED)
    endif()
    target_link_libraries(poise_occt INTERFACE ${OCCT_${toolkit}})
endforeach()

poise_module(poise_step step_module.cpp)
target_link_libraries(poise_step PRIVATE poise_occt Qt6::Core)

add_executable(poise_step_reader reader/envelope.cpp reader/main.cpp reader/products.cpp)
poise_target(poise_step_reader)
set_target_properties(poise_step_reader PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${POISE_MODULE_DIR})
target_link_libraries(poise_step_reader PRIVATE poise_occt)
