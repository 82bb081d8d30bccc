find_package(Qt6 REQUIRED COMPONENTS Gui Svg)

add_library(poise_export STATIC
    balloons.cpp
    canvas.cpp
    center_chart.cpp
    digits.cpp
    drawing.cpp
    export.cpp
    figure.cpp
    fonts.cpp
    labels.cpp
    module_picture.cpp
    mounting_plan.cpp
    mounting_sheet.cpp
    outline_path.cpp
    report.cpp
    report_limits.cpp
    report_pages.cpp
    report_parts.cpp
    section_image.cpp
    sheet_drawing.cpp
    sheet_layout.cpp
    step_file.cpp
    text_flow.cpp
    ../step/step_import.cpp
)
poise_target(poise_export PRECOMPILE <QPainter> <Eigen/Core>)
target_link_libraries(poise_export PUBLIC poise_io Qt6::Gui PRIVATE Qt6::Svg)
target_compile_definitions(poise_export PRIVATE
    POISE_HAS_STEP=$<TARGET_EXISTS:poise_step>
    POISE_MODULE_DIR="${POISE_MODULE_DIR}"
    POISE_VERSION="${PROJECT_VERSION}"
)
if(TARGET poise_step)
    add_dependencies(poise_export poise_step poise_step_reader)
endif()
