# scripts/install-dependencies names the Debian package of each.
if(PROJECT_IS_TOP_LEVEL)
  set(need REQUIRED)
  set(need_file REQUIRED)
else()
  set(need QUIET)
  set(need_file "")
endif()

find_package(fmt 9 ${need})
# Eigen 5 does not answer to a request for 3.4, nor Eigen 3.4 to a range that reaches 5.
find_package(Eigen3 3.4 QUIET NO_MODULE)
if(NOT Eigen3_FOUND)
  find_package(Eigen3 5 ${need} NO_MODULE)
endif()
find_package(tomlplusplus 3 ${need})
find_package(PNG 1.6 ${need})
find_package(Boost 1.74 ${need})
find_package(Iconv ${need})  # part of glibc, and a library elsewhere

# SuiteSparse 5 ships no CMake package.
find_path(SUITESPARSE_INCLUDE_DIR klu.h PATH_SUFFIXES suitesparse ${need_file})
foreach(name klu umfpack)
  find_library(SUITESPARSE_${name} ${name} ${need_file})
  add_library(stagecraft::${name} UNKNOWN IMPORTED)
  set_target_properties(stagecraft::${name} PROPERTIES
    IMPORTED_LOCATION ${SUITESPARSE_${name}}
    INTERFACE_INCLUDE_DIRECTORIES ${SUITESPARSE_INCLUDE_DIR})
endforeach()

# Nor does GLPK.
find_path(GLPK_INCLUDE_DIR glpk.h ${need_file})
find_library(GLPK_LIBRARY glpk ${need_file})
add_library(stagecraft::glpk UNKNOWN IMPORTED)
set_target_properties(stagecraft::glpk PROPERTIES
  IMPORTED_LOCATION ${GLPK_LIBRARY}
  INTERFACE_INCLUDE_DIRECTORIES ${GLPK_INCLUDE_DIR})

find_package(nlohmann_json 3.10 ${need})
find_package(CLI11 2 ${need})
find_package(PkgConfig ${need})
if(PkgConfig_FOUND)
  pkg_check_modules(GiNaC ${need} IMPORTED_TARGET ginac cln)
endif()

if(STAGECRAFT_PETSC AND PkgConfig_FOUND)
  pkg_search_module(PETSc QUIET IMPORTED_TARGET PETSc petsc)
  if(PETSc_FOUND)
    set(MPI_CXX_SKIP_MPICXX ON)
    find_package(MPI QUIET COMPONENTS CXX)
    # Debian keeps one HDF5 for each MPI, and a serial one. Elsewhere it lies beside PETSc.
    pkg_search_module(ParallelHDF5 QUIET hdf5-mpi hdf5-openmpi hdf5-mpich)
    find_path(PARALLEL_HDF5_INCLUDE_DIR H5pubconf.h HINTS ${ParallelHDF5_INCLUDE_DIRS} ${PETSc_INCLUDE_DIRS} ${PETSc_INCLUDEDIR})
    find_library(PARALLEL_HDF5_LIBRARY hdf5 HINTS ${ParallelHDF5_LIBRARY_DIRS} ${PETSc_LIBRARY_DIRS} ${PETSc_LIBDIR})
    if(PARALLEL_HDF5_INCLUDE_DIR AND PARALLEL_HDF5_LIBRARY)
      file(STRINGS ${PARALLEL_HDF5_INCLUDE_DIR}/H5pubconf.h has_parallel_hdf5 REGEX "^#define H5_HAVE_PARALLEL ")
    endif()
  endif()
  if(NOT PETSc_FOUND)
    message(STATUS "Leaving out the backend on ranks, stagecraft-petsc: pkg-config finds no PETSc. "
      "Install it, or add its lib/pkgconfig to PKG_CONFIG_PATH")
  elseif(NOT MPI_CXX_FOUND)
    message(STATUS "Leaving out the backend on ranks, stagecraft-petsc: PETSc is there, but no MPI. "
      "Name the one that PETSc was built with, by -DMPI_CXX_COMPILER=PATH/mpicxx")
    set(PETSc_FOUND OFF)
  elseif(NOT has_parallel_hdf5)
    message(STATUS "Leaving out the backend on ranks, stagecraft-petsc: PETSc is there, but no HDF5 for MPI. "
      "Install one, or name it by -DPARALLEL_HDF5_INCLUDE_DIR=DIR -DPARALLEL_HDF5_LIBRARY=FILE")
    set(PETSc_FOUND OFF)
  else()
    add_library(stagecraft::hdf5 UNKNOWN IMPORTED)
    set_target_properties(stagecraft::hdf5 PROPERTIES
      IMPORTED_LOCATION ${PARALLEL_HDF5_LIBRARY}
      INTERFACE_INCLUDE_DIRECTORIES ${PARALLEL_HDF5_INCLUDE_DIR})
    message(STATUS "Building the backend on ranks, with PETSc ${PETSc_VERSION} and MPI ${MPI_CXX_VERSION}")
    target_link_libraries(PkgConfig::PETSc INTERFACE MPI::MPI_CXX)
  endif()
endif()

set(has_runtime_dependencies OFF)
set(has_program_dependencies OFF)
if(fmt_FOUND AND Eigen3_FOUND AND tomlplusplus_FOUND AND PNG_FOUND AND Boost_FOUND
   AND Iconv_FOUND AND nlohmann_json_FOUND AND SUITESPARSE_INCLUDE_DIR AND SUITESPARSE_klu)
  set(has_runtime_dependencies ON)
  if(GiNaC_FOUND AND CLI11_FOUND AND SUITESPARSE_umfpack AND GLPK_INCLUDE_DIR AND GLPK_LIBRARY)
    set(has_program_dependencies ON)
  endif()
endif()
