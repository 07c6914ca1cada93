file(GLOB sources CONFIGURE_DEPENDS *.cpp */*.cpp)
list(FILTER sources EXCLUDE REGEX "/petsc/[^/]*$")
stagecraft_layer(runtime ${sources})
target_compile_options(stagecraft_runtime PRIVATE -fopenmp-simd)  # pragmas only: nothing is linked
target_compile_options(stagecraft_runtime PRIVATE -ftree-vectorize -fno-math-errno)
target_compile_definitions(stagecraft_runtime PRIVATE STAGECRAFT_VERSION="${PROJECT_VERSION}")
target_link_libraries(stagecraft_runtime
  PUBLIC stagecraft_input stagecraft_kernels Eigen3::Eigen nlohmann_json::nlohmann_json
  PRIVATE Boost::headers tomlplusplus::tomlplusplus stagecraft::klu)
# These run before the first step, or at an output.
stagecraft_split_off(stagecraft_runtime setup -O1 checks/ gmsh/ io/ mesh/ output/
  discretization/*_forms discretization/data_checks discretization/extremes discretization/formulas
  discretization/problem expression/calculus expression/translate fem/refinement fem/sketch
  simulation/audit simulation/goal_error simulation/initial_jumps simulation/steady_marcher
  simulation/time_scheme)
