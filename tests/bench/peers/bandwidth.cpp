// The stage kernels against plain loops that move the same bytes.
#include <fmt/format.h>

#include <stagecraft/schemes/pade_6_6.hpp>
#include <stagecraft/schemes/radau_iia_3.hpp>

#include "races.hpp"

namespace bench {
namespace {

double quickest(const std::function<void()>& run) {
  double best = 1e9;
  for (int repeat = 0; repeat < 7; ++repeat) {
    const double began = now();
    run();
    best = std::min(best, now() - began);
  }
  return best;
}

/// Reads all of `in`, and sets all of `out`, each in one stream.
template <std::size_t In, std::size_t Out, bool Updates>
void stream(const double* in, double* out, std::size_t n) {
#pragma omp simd
  for (std::size_t k = 0; k < n; ++k) {
    double sum = 0;
#pragma GCC unroll 16
    for (std::size_t i = 0; i < In; ++i) sum += in[i * n + k];
#pragma GCC unroll 16
    for (std::size_t i = 0; i < Out; ++i) out[i * n + k] = Updates ? out[i * n + k] + sum : sum;
  }
}

template <class Scheme, std::size_t S>
void print_kernels_of() {
  constexpr std::size_t n = 10'000'000;
  const auto plan = Scheme::lowered::template plan<double>();
  const auto& block = plan.blocks.back();
  constexpr std::size_t rows = Scheme::stages;
  // w lies before the block's x, and doubles as u, so that the plain loops take the very same
  // vectors.
  std::vector<double> all((2 * S + 2 * rows + 1) * n);
  double* const w = all.data() + n;
  double* const x = w + (2 * S - rows) * n;
  const stagecraft::detail::StageVectors<double> v{
      n, w + (S - 1) * n, x, x + rows * n, x + 2 * rows * n, w};
  const auto row = [&](const char* kernel, std::size_t vectors, const std::function<void()>& ours,
                       const std::function<void()>& plain) {
    const double gigabytes = 8e-9 * static_cast<double>(n * vectors);
    const std::array rates{gigabytes / quickest(ours), gigabytes / quickest(plain)};
    fmt::print("| {} | {} | {:.1f} | {:.1f} | {:.0f}% |\n", Scheme::name, kernel, rates[0],
               rates[1], 100 * rates[0] / rates[1]);
  };
  row(
      "values", 2 * S + 1, [&] { block.values(v); },
      [&] { stream<S + 1, S, false>(v.u, v.y(0), n); });
  row(
      "residual", rows + 2 * S, [&] { block.residual(v, 0.1); },
      [&] { stream<rows, S, true>(v.f(0), w, n); });
  row(
      "correct", 4 * S, [&] { block.correct(v); }, [&] { stream<1, 2 * S, true>(w, w, n); });
}

}  // namespace

void print_kernel_bandwidth() {
  fmt::print(
      "\n## Stage kernels on 10 million unknowns\n\n| scheme | kernel | GB/s | plain loop, GB/s | "
      "share |\n|---|---|---|---|---|\n");
  print_kernels_of<stagecraft::schemes::radau_iia_3, 3>();
  print_kernels_of<stagecraft::schemes::pade_6_6, 6>();
}

}  // namespace bench
