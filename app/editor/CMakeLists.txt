add_executable(poise WIN32 main.cpp)
poise_target(poise)
target_link_libraries(poise PRIVATE poise_ui)
