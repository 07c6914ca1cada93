# stagecraft_layer(NAME SOURCE...) makes the library stagecraft_NAME from the current folder.
#
# Its headers are included as "NAME/...", through a folder that holds a link to this layer alone.
# So a target can include only the layers that it links, and includes cannot run the wrong way.
function(stagecraft_layer name)
  set(root ${PROJECT_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${name} SYMBOLIC)
  add_library(stagecraft_${name} STATIC ${ARGN})
  target_include_directories(stagecraft_${name} PUBLIC ${root})
endfunction()

# stagecraft_off_the_hot_path(TARGET...) is for code that only passes requests and text on.
function(stagecraft_off_the_hot_path)
  foreach(target IN LISTS ARGN)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  endforeach()
endfunction()

# stagecraft_hide_archives(TARGET) keeps the symbols of static libraries out of a shared one. Apple's
# linker has no such option.
function(stagecraft_hide_archives target)
  if(NOT APPLE)
    target_link_options(${target} PRIVATE LINKER:--exclude-libs,ALL)
  endif()
endfunction()

# stagecraft_public_library(NAME SOURCE) makes stagecraft::NAME, which users link.
function(stagecraft_public_library name source)
  set(target stagecraft-${name})
  add_library(${target} SHARED ${source})
  add_library(stagecraft::${name} ALIAS ${target})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/public>)
  target_link_libraries(${target} PUBLIC stagecraft_kernels PRIVATE stagecraft_analysis)
  stagecraft_hide_archives(${target})
  # The plans that pass into it are laid out by the version that generated them.
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} SOVERSION ${PROJECT_VERSION})
endfunction()
