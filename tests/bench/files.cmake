add_executable(bench_files EXCLUDE_FROM_ALL ${CMAKE_CURRENT_LIST_DIR}/bench_files.cpp)
poise_target(bench_files)
target_link_libraries(bench_files PRIVATE poise_export)
