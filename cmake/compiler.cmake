if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(STAGECRAFT_WARNINGS OR STAGECRAFT_WERROR)
    add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow)
  else()
    add_compile_options(-w)  # looking for them takes a twentieth of the time
  endif()
elseif(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  add_compile_options(-O2 -DNDEBUG)
endif()
# A batch of sources fills GCC's default heap of 128 MB many times, and collecting it takes a fifth of
# the time. The batch size 0 is for clang-tidy, which does not know the option.
if(PROJECT_IS_TOP_LEVEL AND CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL GNU
   AND NOT CMAKE_UNITY_BUILD_BATCH_SIZE EQUAL 0)
  add_compile_options(--param=ggc-min-heapsize=1000000)
  # These cost a tenth of the time, and gain little: the hot loops are flattened by an attribute.
  add_compile_options(-fno-inline-functions --param=max-inline-insns-single=35 -fno-partial-inlining
    -fno-devirtualize-speculatively -fno-ipa-icf -fno-gcse -fno-schedule-insns2)
endif()
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)  # or Make compiles one layer after another
if(STAGECRAFT_WERROR)
  add_compile_options(-Werror)
endif()
if(STAGECRAFT_SANITIZE)
  add_compile_options(-fsanitize=${STAGECRAFT_SANITIZE} -fno-sanitize-recover=all -O1 -g1)
  add_link_options(-fsanitize=${STAGECRAFT_SANITIZE})
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# The layers go into shared libraries too, which show only their public functions. So our Eigen cannot
# be mixed up with a user's that was compiled with other flags.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
