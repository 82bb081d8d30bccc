add_library(poise_model STATIC convex.cpp enclosure.cpp face.cpp footprint.cpp grid.cpp height.cpp holding.cpp part.cpp
    pose.cpp project.cpp units.cpp)
poise_numeric_target(poise_model)
target_link_libraries(poise_model PUBLIC Eigen3::Eigen)
