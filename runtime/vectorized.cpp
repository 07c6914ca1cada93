#include "runtime/vectorized.hpp"

#include <cstdlib>
#include <string_view>

namespace stagecraft::runtime {

#if defined(__x86_64__)
std::size_t find_vector_width() {
  const char* const setting = std::getenv("STAGECRAFT_VECTOR_WIDTH");
  const std::string_view limit = setting == nullptr ? "" : setting;
  __builtin_cpu_init();
  if (limit == "2" || !__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return 2;
  return limit != "4" && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl")
             ? 8
             : 4;
}
#endif

}  // namespace stagecraft::runtime
