if(TARGET poise_step)
    set(step_suite step step_import)
    set(step_libraries poise_occt)
endif()

poise_test_program(io MAIN main.cpp SOURCES support.cpp LIBRARIES poise_export ${step_libraries} SUITES
    csv_export
    differences
    drawings
    files
    project_file
    project_version_3
    quantity_text
    revision
    sheets
    table_arithmetic
    table_budgets
    table_equipment
    table_faces
    table_kinds
    table_options
    table_own_properties
    table_refusals
    table_workbooks
    workbook_cells
    ${step_suite}
)
