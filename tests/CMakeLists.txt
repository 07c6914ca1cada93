find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

# Each FOLDER/NAME_test.cpp holds the Boost.Test suite NAME, which is one test in CTest.
file(GLOB suites CONFIGURE_DEPENDS */*_test.cpp)
add_executable(stagecraft-tests main.cpp support.cpp ${suites})
target_include_directories(stagecraft-tests PRIVATE .)
target_link_libraries(stagecraft-tests PRIVATE stagecraft_cli Boost::unit_test_framework)
set(skipped 77)
target_compile_definitions(stagecraft-tests PRIVATE
  SKIPPED_STATUS=${skipped}
  SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  BINARY_DIR="${PROJECT_BINARY_DIR}"
  PROGRAM="$<TARGET_FILE:stagecraft>"
  COMPILER="${CMAKE_CXX_COMPILER}")
# Tests spend their time in the libraries, and compile much faster so.
target_compile_options(stagecraft-tests PRIVATE -O0)
set_target_properties(stagecraft-tests PROPERTIES UNITY_BUILD ON)
add_dependencies(stagecraft-tests stagecraft)

set(patience 300)
if(STAGECRAFT_SANITIZE)
  set(patience 1800)
endif()
list(TRANSFORM suites REPLACE ".*/(.*)_test.cpp" "\\1")
foreach(suite IN LISTS suites ITEMS converted_meshes)  # which is apart, as it may be skipped
  add_test(NAME ${suite} COMMAND stagecraft-tests --run_test=${suite})
  set_tests_properties(${suite} PROPERTIES SKIP_RETURN_CODE ${skipped} TIMEOUT ${patience})
endforeach()
# Ranks wait for one another by spinning, so other work on their cores slows them manyfold.
set_tests_properties(ranks rank_files PROPERTIES RUN_SERIAL ON)

if(STAGECRAFT_PYTHON)
  file(GLOB scripts CONFIGURE_DEPENDS python/test_*.py)
  foreach(script IN LISTS scripts)
    string(REGEX REPLACE ".*/test_(.*).py" "python_\\1" suite ${script})
    add_test(NAME ${suite} COMMAND ${Python_EXECUTABLE} -B -m pytest ${script})
    set_tests_properties(${suite} PROPERTIES SKIP_RETURN_CODE ${skipped} TIMEOUT ${patience} ENVIRONMENT
      "PYTHONPATH=${PROJECT_BINARY_DIR}/python;STAGECRAFT_PROGRAM=$<TARGET_FILE:stagecraft>;SKIPPED_STATUS=${skipped}")
  endforeach()
endif()

foreach(name derivation growth scaling)
  add_executable(bench-${name} bench/${name}.cpp)
  target_link_libraries(bench-${name} PRIVATE stagecraft_cli)
  target_compile_definitions(bench-${name} PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
endforeach()

if(TARGET stagecraft_ranks)
  add_executable(bench-ranks-race EXCLUDE_FROM_ALL bench/ranks_race.cpp)
  target_link_libraries(bench-ranks-race PRIVATE stagecraft_ranks)
  target_compile_definitions(bench-ranks-race PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
endif()

add_subdirectory(bench/classics)
add_subdirectory(bench/peers)
add_subdirectory(fuzz)

# The tests build these as users do. This target is for clang-tidy.
add_library(examples OBJECT EXCLUDE_FROM_ALL
  ${PROJECT_SOURCE_DIR}/examples/heat.cpp ${PROJECT_SOURCE_DIR}/examples/drift.cpp
  ${PROJECT_SOURCE_DIR}/examples/hosts/eigen/transport.cpp)
target_link_libraries(examples PRIVATE stagecraft::kernels Eigen3::Eigen)
set_target_properties(examples PROPERTIES UNITY_BUILD OFF)
if(PETSc_FOUND)
  target_sources(examples PRIVATE ${PROJECT_SOURCE_DIR}/examples/hosts/petsc/reaction.cpp)
  target_link_libraries(examples PRIVATE PkgConfig::PETSc)
endif()
