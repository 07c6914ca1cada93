# scripts/install-dependencies names the Debian package of each.
find_package(PkgConfig REQUIRED)
pkg_check_modules(GiNaC REQUIRED IMPORTED_TARGET ginac cln)
find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(tomlplusplus 3 REQUIRED)
find_package(CLI11 2 REQUIRED)
find_package(PNG 1.6 REQUIRED)
find_package(Boost 1.74 REQUIRED)

# SuiteSparse 5 ships no CMake package.
find_path(SUITESPARSE_INCLUDE_DIR umfpack.h PATH_SUFFIXES suitesparse REQUIRED)
foreach(name klu umfpack)
  find_library(SUITESPARSE_${name} ${name} REQUIRED)
  add_library(suitesparse::${name} UNKNOWN IMPORTED)
  set_target_properties(suitesparse::${name} PROPERTIES
    IMPORTED_LOCATION ${SUITESPARSE_${name}}
    INTERFACE_INCLUDE_DIRECTORIES ${SUITESPARSE_INCLUDE_DIR})
endforeach()
