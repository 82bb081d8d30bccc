find_package(nlohmann_json 3.10 REQUIRED)

add_library(poise_io STATIC
    files.cpp
    json/json_field.cpp
    json/json_text.cpp
    json/json_tree.cpp
    project_reader.cpp
    project_writer.cpp
    text/unicode.cpp
    text/words.cpp
)
poise_target(poise_io PRECOMPILE <QString> <Eigen/Core>)
target_link_libraries(poise_io PUBLIC poise_analysis Qt6::Core PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
