# stagecraft_embed(TARGET NAME BASE FILE...) writes NAME.inc, which TARGET can include to get the
# files as initialisers {"path below BASE", "contents"}, one after another.
function(stagecraft_embed target name base)
  set(text "")
  foreach(file IN LISTS ARGN)
    file(READ ${base}/${file} contents)
    string(APPEND text "{\"${file}\", R\"embedded(${contents})embedded\"},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${base}/${file})
  endforeach()
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/embedded)
  file(WRITE ${folder}/${name}.new "${text}")
  file(COPY_FILE ${folder}/${name}.new ${folder}/${name}.inc ONLY_IF_DIFFERENT)
  target_include_directories(${target} PRIVATE ${folder})
endfunction()
