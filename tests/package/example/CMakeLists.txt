cmake_minimum_required(VERSION 3.22)
project(ThreeTanks LANGUAGES CXX)

find_package(Poise 1.0 REQUIRED)

add_executable(three_tanks three_tanks.cpp)
target_link_libraries(three_tanks PRIVATE Poise::core)
