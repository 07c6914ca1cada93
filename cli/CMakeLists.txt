file(GLOB sources CONFIGURE_DEPENDS *.cpp analyze/*.cpp solve/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
stagecraft_layer(cli ${sources})
target_link_libraries(stagecraft_cli
  PUBLIC stagecraft_generator stagecraft_analysis
  PRIVATE stagecraft::umfpack Boost::headers)

set(stepper_root ${PROJECT_SOURCE_DIR}/runtime/stepping)
file(GLOB_RECURSE stepper_files CONFIGURE_DEPENDS RELATIVE ${stepper_root}
  ${stepper_root}/*.hpp ${stepper_root}/*.h ${stepper_root}/*.f90)
stagecraft_embed(stagecraft_cli stepper ${stepper_root} ${stepper_files})

add_library(stagecraft_main OBJECT main.cpp)
target_link_libraries(stagecraft_main PUBLIC stagecraft_cli PRIVATE CLI11::CLI11)

# The two programs differ only in `solve_on_petsc`: the first starts the second.
add_executable(stagecraft petsc/launch.cpp)
add_executable(stagecraft::program ALIAS stagecraft)
target_link_libraries(stagecraft PRIVATE stagecraft_main)
if(STAGECRAFT_PETSC AND PETSc_FOUND)
  add_executable(stagecraft-petsc
    petsc/backend.cpp petsc/distributed_output.cpp petsc/distributed_system.cpp
    petsc/solver_options.cpp)
  target_link_libraries(stagecraft-petsc PRIVATE stagecraft_main PkgConfig::PETSc)
  target_compile_definitions(stagecraft-petsc PRIVATE OMPI_SKIP_MPICXX)
endif()
