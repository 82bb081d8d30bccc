poise_test_program(analysis SUITES
    judge
    limit_rows
    mass_properties
    unit_conversion
    validation
)
