# The package is laid out in build/python, with links to its Python sources.
set(package ${PROJECT_BINARY_DIR}/python/stagecraft)
file(MAKE_DIRECTORY ${package})
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/stagecraft
  stagecraft/*.py stagecraft/*.pyi stagecraft/py.typed)
foreach(script IN LISTS scripts)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/stagecraft/${script} ${package}/${script} SYMBOLIC)
endforeach()

add_custom_target(stagecraft-python)

# The module _NAME is made from the folder NAME and the layers that the program is made of.
function(stagecraft_python_module name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  pybind11_add_module(_${name} NO_EXTRAS ${sources})
  target_link_libraries(_${name} PRIVATE ${ARGN})
  stagecraft_hide_archives(_${name})
  set_target_properties(_${name} PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package} UNITY_BUILD ON)
  add_dependencies(stagecraft-python _${name})
  if(SKBUILD)
    install(TARGETS _${name} DESTINATION stagecraft COMPONENT python)
  endif()
endfunction()

stagecraft_python_module(stepper stagecraft_runtime stagecraft::klu)
target_compile_definitions(_stepper PRIVATE STAGECRAFT_VERSION="${PROJECT_VERSION}")
stagecraft_python_module(commands stagecraft_cli)
target_compile_options(_commands PRIVATE -O1)  # it only passes values on, and compiles much faster so
