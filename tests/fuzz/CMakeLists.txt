# scripts/fuzz builds and runs it. Any other build only compiles it, so that it stays current.
if(STAGECRAFT_SANITIZE MATCHES fuzzer)
  add_executable(fuzz-parsers parsers.cpp)
  target_link_options(fuzz-parsers PRIVATE -fsanitize=fuzzer)
else()
  add_library(fuzz-parsers OBJECT parsers.cpp)
endif()
target_link_libraries(fuzz-parsers PRIVATE stagecraft_cli)
