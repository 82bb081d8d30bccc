poise_test_program(analysis SUITES
    limit_rows
)
