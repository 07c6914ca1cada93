# stagecraft_generate(TARGET SCHEMES scheme...) lets TARGET include the stepper and these schemes.
# A scheme is a name, or a tableau file by its path from the current source folder.
function(stagecraft_generate target)
  cmake_parse_arguments(PARSE_ARGV 1 given "" "" SCHEMES)
  if(NOT TARGET ${target} OR NOT given_SCHEMES OR given_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "Give an existing target and its schemes, as in "
      "stagecraft_generate(my_solver SCHEMES radau-iia-5 my_tableau.json)")
  endif()
  # target_link_libraries would forbid its plain form on the user's target.
  set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES stagecraft::kernels)
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES stagecraft::kernels)

  get_property(catalogue GLOBAL PROPERTY STAGECRAFT_CATALOGUE)
  set(schemes "")
  set(files "")
  foreach(scheme IN LISTS given_SCHEMES)
    cmake_path(ABSOLUTE_PATH scheme OUTPUT_VARIABLE file)
    string(MAKE_C_IDENTIFIER "${scheme}" name)
    string(TOLOWER "${name}" name)
    if(EXISTS "${file}" AND NOT IS_DIRECTORY "${file}")
      list(APPEND schemes "${file}")
      list(APPEND files "${file}")
    elseif(NOT EXISTS "${catalogue}/${name}.hpp")
      list(APPEND schemes "${scheme}")
    endif()
  endforeach()
  if(NOT schemes)
    return()
  endif()
  if(NOT TARGET stagecraft::program)
    message(FATAL_ERROR "The catalogue lacks ${schemes}, and the generator cannot be built without "
      "GiNaC and its other libraries; run stagecraft's scripts/install-dependencies, and configure again")
  endif()

  # The headers' names are known only to the generator. Every source includes the stamp in their
  # place, so that Ninja rebuilds it in the same run.
  string(MD5 call "${schemes}")
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/stagecraft-${target}-${call}")
  add_custom_command(OUTPUT "${folder}/stamp.hpp"
    COMMAND stagecraft::program generate ${schemes} -o "${folder}"
    COMMAND ${CMAKE_COMMAND} -E touch "${folder}/stamp.hpp"
    DEPENDS stagecraft::program ${files}
    COMMENT "Generating the schemes of ${target}" VERBATIM)
  add_custom_target(${target}-schemes-${call} DEPENDS "${folder}/stamp.hpp")
  add_dependencies(${target} ${target}-schemes-${call})
  target_include_directories(${target} BEFORE PUBLIC "$<BUILD_INTERFACE:${folder}>")
  target_compile_options(${target} PUBLIC
    "$<BUILD_INTERFACE:$<$<COMPILE_LANGUAGE:CXX>:-include${folder}/stamp.hpp>>")
endfunction()
