add_executable(bench_window EXCLUDE_FROM_ALL ${CMAKE_CURRENT_LIST_DIR}/bench_window.cpp)
poise_target(bench_window)
target_link_libraries(bench_window PRIVATE poise_ui poise_test_support)
