cmake_minimum_required(VERSION 3.22)
project(stagecraft VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Derive, generate, analyse and run high-order time stepping schemes")

if(POLICY CMP0167)
  cmake_policy(SET CMP0167 NEW)  # Boost's own package, as CMake has dropped its module
endif()

option(STAGECRAFT_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(STAGECRAFT_PETSC "Build the PETSc backend, if PETSc is found" ${PROJECT_IS_TOP_LEVEL})
option(STAGECRAFT_PYTHON "Build the Python package, into python/ of the build folder" OFF)
option(STAGECRAFT_WARNINGS "Compile with strict warnings" ON)
option(STAGECRAFT_WERROR "Compile with strict warnings, as errors" OFF)
set(STAGECRAFT_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined")

include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)
include(cmake/layers.cmake)
include(cmake/embed.cmake)
include(cmake/stagecraft_generate.cmake)

# The catalogue and the stepper need only the standard library.
add_library(stagecraft_kernels INTERFACE)
add_library(stagecraft::kernels ALIAS stagecraft_kernels)
target_compile_features(stagecraft_kernels INTERFACE cxx_std_20)
target_include_directories(stagecraft_kernels INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/generated>
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/runtime/stepping>)
set_property(GLOBAL PROPERTY STAGECRAFT_CATALOGUE ${PROJECT_SOURCE_DIR}/generated/stagecraft/schemes)

# Inside another project, a layer exists if its libraries do, and is built only if it is used.
if(NOT PROJECT_IS_TOP_LEVEL)
  set(on_demand EXCLUDE_FROM_ALL)
endif()
if(has_runtime_dependencies)
  add_subdirectory(input ${on_demand})
  add_subdirectory(runtime ${on_demand})
  add_subdirectory(analysis ${on_demand})
endif()
if(has_program_dependencies)
  add_subdirectory(generator ${on_demand})
  add_subdirectory(driver ${on_demand})
  add_subdirectory(cli ${on_demand})
endif()
if(STAGECRAFT_PYTHON)
  find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(pybind11 2.10 REQUIRED CONFIG)
  add_subdirectory(python)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
endif()
if(STAGECRAFT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
