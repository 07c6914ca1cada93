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
