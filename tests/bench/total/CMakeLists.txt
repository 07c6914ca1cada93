# A project of its own, as deal.II brings its own compiler flags.
cmake_minimum_required(VERSION 3.22)
project(deal_ii_peer C CXX)

find_package(deal.II 9.4 REQUIRED)
add_executable(deal_ii_peer deal_ii_peer.cpp)
deal_ii_setup_target(deal_ii_peer RELEASE)
target_compile_options(deal_ii_peer PRIVATE -O3 -march=native -g0)
