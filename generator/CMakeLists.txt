file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
stagecraft_layer(generator ${sources})
target_link_libraries(stagecraft_generator
  PUBLIC stagecraft_input PkgConfig::GiNaC nlohmann_json::nlohmann_json
  PRIVATE Eigen3::Eigen stagecraft::glpk)
stagecraft_embed(stagecraft_generator stage_plan ${CMAKE_CURRENT_SOURCE_DIR}/contract
  stage_plan.hpp recurrence_plan.hpp rosenbrock_plan.hpp)
stagecraft_embed(stagecraft_generator published ${CMAKE_CURRENT_SOURCE_DIR}/published
  ark-324.json ark-436.json ark-548.json rodas4.json)
target_compile_definitions(stagecraft_generator PUBLIC STAGECRAFT_VERSION="${PROJECT_VERSION}")
# Exact arithmetic spends its time in CLN. These parts work in floating point.
stagecraft_optimize_less(stagecraft_generator -Og)
stagecraft_split_off(stagecraft_generator numerics -O1 certify/nearby_tableau certify/rounded
  design/explicit_tableau design/minimax design/optimal_polynomial design/phase_design plan/error_estimate)

add_executable(stagecraft-regenerate EXCLUDE_FROM_ALL regenerate.cpp)
target_link_libraries(stagecraft-regenerate PRIVATE stagecraft_generator)
add_custom_target(regenerate COMMAND stagecraft-regenerate ${PROJECT_SOURCE_DIR}/generated
  COMMENT "Writing the catalogue in generated/")
