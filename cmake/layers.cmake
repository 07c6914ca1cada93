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
  # In a unity build it is one file, as each further one would read and instantiate the same headers.
  set_target_properties(stagecraft_${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# stagecraft_optimize_less(TARGET FLAG) is for code whose time goes to the libraries that it calls, or
# that no step runs. Against -O2, -O1 compiles a fifth sooner, and -Og two fifths.
function(stagecraft_optimize_less target flag)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${flag}>)
endfunction()

# stagecraft_split_off(TARGET NAME FLAG PATTERN...) does that for the sources of TARGET whose paths
# in the current folder start with these patterns. Call it when TARGET has all its libraries.
function(stagecraft_split_off target name flag)
  get_target_property(kept ${target} SOURCES)
  set(sources "")
  foreach(pattern IN LISTS ARGN)
    file(GLOB matches ${pattern}*.cpp)
    list(APPEND sources ${matches})
  endforeach()
  list(REMOVE_ITEM kept ${sources})
  set(part ${target}_${name})
  add_library(${part} OBJECT ${sources})
  foreach(setting INCLUDE_DIRECTORIES COMPILE_DEFINITIONS COMPILE_OPTIONS LINK_LIBRARIES UNITY_BUILD_BATCH_SIZE)
    get_property(value TARGET ${target} PROPERTY ${setting})
    set_property(TARGET ${part} PROPERTY ${setting} ${value})
  endforeach()
  stagecraft_optimize_less(${part} ${flag})
  set_property(TARGET ${target} PROPERTY SOURCES ${kept} $<TARGET_OBJECTS:${part}>)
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
