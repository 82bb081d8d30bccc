# Installs the library, moves it, and builds and runs the installed example against it.
function(step)
    execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output ERROR_VARIABLE output RESULT_VARIABLE status)
    if(NOT status EQUAL 0)
        message(FATAL_ERROR "${ARGN}\n${output}")
    endif()
    set(output "${output}" PARENT_SCOPE)
endfunction()

file(REMOVE_RECURSE ${SCRATCH})
step(${CMAKE_COMMAND} --install ${BUILD} --config ${CONFIG} --component library --prefix ${SCRATCH}/installed)
set(prefix ${SCRATCH}/moved)
file(RENAME ${SCRATCH}/installed ${prefix})

# The example takes in every public header, so that one which needs a private header fails here, and the first
# release's client, so that a changed name does.
set(example ${prefix}/share/poise/library-example)
file(GLOB_RECURSE headers RELATIVE ${prefix}/include/poise ${prefix}/include/*.h)
foreach(header IN LISTS headers)
    file(APPEND ${example}/three_tanks.cpp "#include <${header}>\n")
endforeach()
file(APPEND ${example}/three_tanks.cpp "#include \"${CMAKE_CURRENT_LIST_DIR}/release_1_0.cpp\"\n")

set(ENV{CMAKE_PREFIX_PATH} ${prefix})
step(${CMAKE_COMMAND} -S ${example} -B ${SCRATCH}/build -G ${GENERATOR} -DCMAKE_CXX_COMPILER=${COMPILER}
    -DQt6_DIR=${QT} -DEigen3_DIR=${EIGEN})
step(${CMAKE_COMMAND} --build ${SCRATCH}/build)
step(${SCRATCH}/build/three_tanks)
if(NOT output MATCHES "^Valid layout of radius 2.1547\n.*Oxidiser")
    message(FATAL_ERROR "Unexpected output:\n${output}")
endif()
