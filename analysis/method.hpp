#pragma once
#include <complex>
#include <optional>
#include <string>
#include <vector>

#include <stagecraft/stage_plan.hpp>

namespace stagecraft::analysis {

using Complex = std::complex<double>;

/// dU = dt A dU_t + dt F u*_t, where u* = start(z) u_n in rising powers of z.
struct IncrementForm {
  detail::Table<double> A;
  std::vector<double> F;
  std::vector<double> start;
};

/// A scheme as the analysis knows it: kernels to run, and what the generator has proved.
struct Method {
  std::string name;
  detail::StagePlan<double> plan;
  detail::Table<double> A = {};
  std::vector<double> b = {};
  bool a_stable = false;
  double imaginary_interval = 0;
  std::optional<int> dissipation_order = {};
  std::vector<Complex> poles = {};
  std::vector<Complex> zeros = {};
  std::optional<IncrementForm> increment = {};
};

}  // namespace stagecraft::analysis
