file(GLOB sources CONFIGURE_DEPENDS *.cpp)
stagecraft_layer(cli ${sources})
target_link_libraries(stagecraft_cli PUBLIC stagecraft_driver PRIVATE CLI11::CLI11)
stagecraft_optimize_less(stagecraft_cli -Og)

# The two programs differ only in `solve_on_petsc`: the first starts the second.
add_executable(stagecraft petsc/launch.cpp)
add_executable(stagecraft::program ALIAS stagecraft)
target_link_libraries(stagecraft PRIVATE stagecraft_cli)
if(STAGECRAFT_PETSC AND PETSc_FOUND)
  file(GLOB on_ranks CONFIGURE_DEPENDS ../runtime/petsc/*.cpp ../driver/petsc/*.cpp)
  add_library(stagecraft_ranks STATIC ${on_ranks})
  target_link_libraries(stagecraft_ranks PUBLIC stagecraft_driver PkgConfig::PETSc PRIVATE stagecraft::hdf5 ${CMAKE_DL_LIBS})
  target_compile_definitions(stagecraft_ranks PUBLIC OMPI_SKIP_MPICXX)
  # PETSc's macros name their source file, and an installed program must not point to the checkout.
  target_compile_options(stagecraft_ranks PRIVATE "-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=")
  add_executable(stagecraft-petsc petsc/ranks.cpp)
  target_link_libraries(stagecraft-petsc PRIVATE stagecraft_cli stagecraft_ranks)
endif()

configure_file(stagecraft-convert-mesh ${PROJECT_BINARY_DIR}/bin/stagecraft-convert-mesh COPYONLY)
