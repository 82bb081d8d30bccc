add_library(poise_model STATIC project.cpp units.cpp)
poise_target(poise_model)
target_link_libraries(poise_model PUBLIC Eigen3::Eigen)
