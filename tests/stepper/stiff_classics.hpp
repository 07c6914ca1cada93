// Three problems and their reference values from Mazzia and Magherini, "Test Set for Initial Value
// Problem Solvers".
#pragma once
#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace classics {

struct VanDerPol {
  static constexpr const char* name = "Van der Pol";
  static constexpr double end = 2;
  static constexpr double atol_share = 1;  ///< atol / rtol
  static constexpr std::array initial{2.0, 0.0};
  static constexpr std::array reference{1.706167732170483, -0.8928097010247975};
  static constexpr std::size_t size() { return 2; }
  static void rhs(double /*t*/, std::span<const double> y, std::span<double> f) {
    f[0] = y[1];
    f[1] = 1e6 * ((1 - y[0] * y[0]) * y[1] - y[0]);
  }
};

struct Robertson {
  static constexpr const char* name = "Robertson";
  static constexpr double end = 1e11;
  static constexpr double atol_share = 1e-8;
  static constexpr std::array initial{1.0, 0.0, 0.0};
  static constexpr std::array reference{2.083340149701255e-8, 8.333360770334713e-14,
                                        0.9999999791665050};
  static constexpr std::size_t size() { return 3; }
  static void rhs(double /*t*/, std::span<const double> y, std::span<double> f) {
    f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
    f[2] = 3e7 * y[1] * y[1];
    f[1] = -f[0] - f[2];
  }
};

struct Hires {
  static constexpr const char* name = "HIRES";
  static constexpr double end = 321.8122;
  static constexpr double atol_share = 1e-4;
  static constexpr std::array initial{1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0057};
  static constexpr std::array reference{
      0.7371312573325668e-3, 0.1442485726316185e-3, 0.5888729740967575e-4, 0.1175651343283149e-2,
      0.2386356198831331e-2, 0.6238968252742796e-2, 0.2849998395185769e-2, 0.2850001604814231e-2};
  static constexpr std::size_t size() { return 8; }
  static void rhs(double /*t*/, std::span<const double> y, std::span<double> f) {
    f[0] = -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007;
    f[1] = 1.71 * y[0] - 8.75 * y[1];
    f[2] = -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4];
    f[3] = 8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3];
    f[4] = -1.745 * y[4] + 0.43 * (y[5] + y[6]);
    f[5] = -280 * y[5] * y[7] + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6];
    f[6] = 280 * y[5] * y[7] - 1.81 * y[6];
    f[7] = -f[6];
  }
};

/// The largest error of an entry, relative to atol / rtol + |reference|.
template <class Problem>
double mixed_error(std::span<const double> y) {
  double largest = 0;
  for (std::size_t k = 0; k < y.size(); ++k) {
    largest = std::max(largest, std::abs(y[k] - Problem::reference[k]) /
                                    (Problem::atol_share + std::abs(Problem::reference[k])));
  }
  return largest;
}

}  // namespace classics
