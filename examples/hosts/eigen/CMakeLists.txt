cmake_minimum_required(VERSION 3.22)
project(transport CXX)

find_package(stagecraft REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)

add_executable(transport transport.cpp)
target_link_libraries(transport PRIVATE Eigen3::Eigen)
stagecraft_generate(transport SCHEMES radau-iia-3)
