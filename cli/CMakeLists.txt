file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
stagecraft_layer(cli ${sources})
target_link_libraries(stagecraft_cli
  PUBLIC stagecraft_generator stagecraft_analysis
  PRIVATE suitesparse::umfpack Boost::headers)

set(stepper_root ${PROJECT_SOURCE_DIR}/runtime/stepping)
file(GLOB_RECURSE stepper_headers CONFIGURE_DEPENDS RELATIVE ${stepper_root} ${stepper_root}/*.hpp)
stagecraft_embed(stagecraft_cli stepper ${stepper_root} ${stepper_headers})

add_executable(stagecraft main.cpp)
target_link_libraries(stagecraft PRIVATE stagecraft_cli CLI11::CLI11)
