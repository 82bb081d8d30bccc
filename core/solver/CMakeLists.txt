find_package(hwy 1.0 REQUIRED)
add_subdirectory(ipopt)

add_library(poise_solver STATIC
    candidates.cpp
    closest.cpp
    explanation.cpp
    placement.cpp
    repair.cpp
    rounding.cpp
    solve.cpp
    steering.cpp
    widening.cpp
    workable.cpp
    common/arrangement.cpp
    common/backoffs.cpp
    common/body_grid.cpp
    common/bus.cpp
    common/goal.cpp
    common/grade.cpp
    common/make_problem.cpp
    common/mass_model.cpp
    common/multistart.cpp
    common/problem.cpp
    common/referee.cpp
    grid/grid_search.cpp
    grid/limit_slopes.cpp
    ipopt/ipopt_search.cpp
    ipopt/layout_program.cpp
    ipopt/module_loader.cpp
    ralg/exact_penalty.cpp
    ralg/r_algorithm.cpp
    ralg/ralg_search.cpp
    soft/annealer.cpp
    soft/basin_hopping.cpp
    soft/bottleneck_search.cpp
    soft/cooling.cpp
    soft/energy.cpp
    soft/episodes.cpp
    soft/hardener.cpp
    soft/kernels.cpp
    soft/lbfgs.cpp
    soft/limit_term.cpp
    soft/move_chooser.cpp
    soft/penalties.cpp
    soft/schedule.cpp
    soft/selection.cpp
    soft/soft_search.cpp
    soft/subproblem.cpp
    spatial/jam_gauge.cpp
    spatial/near_pairs.cpp
    spatial/piece_pair.cpp
    spatial/power_budget.cpp
    spatial/spatial_contacts.cpp
    spatial/spatial_geometry.cpp
    spatial/spatial_moves.cpp
    spatial/spot_finder.cpp
    spatial/stance.cpp
    upright/box_moves.cpp
    upright/columns.cpp
    upright/contact_kernels.cpp
    upright/crossover.cpp
    upright/gap_finder.cpp
    upright/lattice.cpp
    upright/moves.cpp
    upright/pair_list.cpp
    upright/radius_relaxation.cpp
    upright/shelves.cpp
    upright/upright_contacts.cpp
    upright/upright_geometry.cpp
)
poise_numeric_target(poise_solver)
target_link_libraries(poise_solver PUBLIC poise_analysis PRIVATE hwy::hwy Threads::Threads ${CMAKE_DL_LIBS})
# Each includes itself once for each instruction set.
set_source_files_properties(soft/kernels.cpp upright/contact_kernels.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
# The fallback is plain numbers: under a sanitizer, emulated vectors take minutes to compile.
target_compile_definitions(poise_solver PRIVATE HWY_BROKEN_EMU128=1 "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_AVX3_DL)")

add_dependencies(poise_solver poise_ipopt)
file(RELATIVE_PATH modules_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_PREFIX}/${POISE_MODULE_DIR})
target_compile_definitions(poise_solver PRIVATE
    POISE_IPOPT_MODULE="$<TARGET_FILE_NAME:poise_ipopt>"
    POISE_IPOPT_MAY_START_MPI=$<VERSION_GREATER_EQUAL:${IPOPT_VERSION},3.14>
    POISE_MODULES_FROM_BIN="../${POISE_MODULE_DIR}"
    POISE_MODULES_FROM_LIB="${modules_from_lib}"
)
# It keeps the macros of windows.h to itself.
set_source_files_properties(ipopt/module_loader.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
