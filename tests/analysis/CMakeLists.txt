poise_test_program(analysis SUITES
    bus
    holding
    impossibility
    judge
    limit_rows
    lower_bound
    mass_properties
    shapes
    pose
    regions
    section
    unit_conversion
    validation
)
