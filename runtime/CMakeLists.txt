file(GLOB sources CONFIGURE_DEPENDS *.cpp */*.cpp)
list(FILTER sources EXCLUDE REGEX "/public/[^/]*$")
stagecraft_layer(runtime ${sources})
target_compile_options(stagecraft_runtime PRIVATE -fopenmp-simd)  # pragmas only: nothing is linked
target_compile_options(stagecraft_runtime PRIVATE -ftree-vectorize -fno-math-errno)
target_link_libraries(stagecraft_runtime
  PUBLIC stagecraft_input stagecraft_kernels Eigen3::Eigen
  PRIVATE tomlplusplus::tomlplusplus stagecraft::klu)
stagecraft_public_library(runtime)
