poise_test_program(solver
    SUITES boxes buses candidates derivatives explanation hard_limits margins objectives paper_methods placement
        r_algorithm repair rounding run_control solve steering
    LIBRARIES poise_solver poise_io
)
set_tests_properties(solver.paper_methods PROPERTIES PASS_REGULAR_EXPRESSION "Totals: [0-9]+ passed, 0 failed") # A clash in Ipopt exits with 0.
