#pragma once
#include <cstddef>
#include <type_traits>

namespace stagecraft::runtime {

/// How many doubles a vector register holds.
template <std::size_t N>
using Width = std::integral_constant<std::size_t, N>;

using Vector2 [[gnu::vector_size(16)]] = double;
using Vector4 [[gnu::vector_size(32)]] = double;
using Vector8 [[gnu::vector_size(64)]] = double;
template <std::size_t W>
using Vector = std::conditional_t<W == 8, Vector8, std::conditional_t<W == 4, Vector4, Vector2>>;

#if defined(__x86_64__)
/// What the processor has, or less if STAGECRAFT_VECTOR_WIDTH says so.
[[nodiscard]] std::size_t find_vector_width();
inline const std::size_t vector_width = find_vector_width();

template <class Job>
[[gnu::target("avx512f,avx512dq,avx512vl,fma"), gnu::flatten]] void run_with_avx512(
    const Job& job) {
  job(Width<8>{});
}
template <class Job>
[[gnu::target("avx2,fma"), gnu::flatten]] void run_with_avx2(const Job& job) {
  job(Width<4>{});
}
#endif

/// Calls job(width), compiled with all that it calls for the widest vectors that this processor
/// has. So one binary runs on any x86-64.
template <class Job>
void vectorized(const Job& job) {
#if defined(__x86_64__)
  if (vector_width == 8) return run_with_avx512(job);
  if (vector_width == 4) return run_with_avx2(job);
#endif
  job(Width<2>{});
}

}  // namespace stagecraft::runtime
