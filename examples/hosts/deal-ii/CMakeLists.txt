cmake_minimum_required(VERSION 3.22)
project(heat C CXX)

find_package(deal.II 9.4 REQUIRED)
find_package(stagecraft REQUIRED)

add_executable(heat heat.cpp)
deal_ii_setup_target(heat RELEASE)
stagecraft_generate(heat SCHEMES radau-iia-3)
