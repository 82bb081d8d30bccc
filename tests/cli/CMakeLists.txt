poise_test_program(cli LIBRARIES poise_io SUITES cli)
target_compile_definitions(test_cli PRIVATE POISE_CLI="$<TARGET_FILE:poise-cli>")
add_dependencies(test_cli poise-cli)
