# The stepper needs only the standard library and the generated headers.
add_library(stagecraft_stepper INTERFACE)
target_include_directories(stagecraft_stepper INTERFACE stepping)
target_link_libraries(stagecraft_stepper INTERFACE stagecraft_generated)

file(GLOB sources CONFIGURE_DEPENDS *.cpp */*.cpp)
stagecraft_layer(runtime ${sources})
target_compile_options(stagecraft_runtime PRIVATE -fopenmp-simd)  # pragmas only: nothing is linked
target_compile_options(stagecraft_runtime PRIVATE -ftree-vectorize -fno-math-errno)
target_link_libraries(stagecraft_runtime
  PUBLIC stagecraft_input stagecraft_stepper Eigen3::Eigen
  PRIVATE tomlplusplus::tomlplusplus suitesparse::klu)
