file(GLOB sources CONFIGURE_DEPENDS *.cpp accuracy/*.cpp analyze/*.cpp solve/*.cpp)
stagecraft_layer(driver ${sources})
target_link_libraries(stagecraft_driver
  PUBLIC stagecraft_generator stagecraft_analysis PRIVATE stagecraft::umfpack)
stagecraft_optimize_less(stagecraft_driver -Og)

set(stepper_root ${PROJECT_SOURCE_DIR}/runtime/stepping)
file(GLOB_RECURSE stepper_files CONFIGURE_DEPENDS RELATIVE ${stepper_root}
  ${stepper_root}/*.hpp ${stepper_root}/*.h ${stepper_root}/*.f90)
stagecraft_embed(stagecraft_driver stepper ${stepper_root} ${stepper_files})
