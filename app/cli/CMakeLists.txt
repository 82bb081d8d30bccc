find_package(CLI11 2.1 REQUIRED)

add_executable(poise-cli
    arguments.cpp
    console.cpp
    input.cpp
    main.cpp
    outcome.cpp
    outcome_json.cpp
    outcome_text.cpp
    outputs.cpp
    search.cpp
    signals.cpp
    update.cpp
)
poise_target(poise-cli PRECOMPILE <QStringList> <Eigen/Core>)
target_compile_definitions(poise-cli PRIVATE POISE_VERSION="${PROJECT_VERSION}")
target_link_libraries(poise-cli PRIVATE poise_export poise_solver CLI11::CLI11 Threads::Threads)
