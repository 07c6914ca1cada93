#include "analysis/stability/amplifier.hpp"

#include <Eigen/LU>
#include <array>
#include <limits>
#include <memory>

#include <stagecraft/detail/control/integrator.hpp>
#include <stagecraft/detail/methods/rosenbrock.hpp>
#include <stagecraft/detail/methods/runge_kutta.hpp>

#include "analysis/stability/multistep.hpp"

namespace stagecraft::analysis {
namespace {

/// u' = zu in its real and imaginary parts.
struct TestEquation {
  static constexpr bool linear = true;
  Complex z;

  [[nodiscard]] static std::size_t size() { return 2; }
  [[nodiscard]] static detail::Hints hints() { return {.is_verified = true}; }

  void rhs(double /*t*/, std::span<const double> u, std::span<double> f) const {
    f[0] = z.real() * u[0] - z.imag() * u[1];
    f[1] = z.imag() * u[0] + z.real() * u[1];
  }

  /// The solve reads z when it is called, so one set of "factors" serves every z.
  template <class Scalar>
  [[nodiscard]] auto factor(Scalar gamma, double /*t*/, std::span<const double> /*u*/) const {
    return [this, gamma](std::span<Scalar> r) {
      const Scalar diagonal = 1.0 - gamma * z.real();
      const Scalar skew = gamma * z.imag();
      const Scalar scale = 1.0 / (diagonal * diagonal + skew * skew);
      const Scalar first = scale * (diagonal * r[0] - skew * r[1]);
      r[1] = scale * (skew * r[0] + diagonal * r[1]);
      r[0] = first;
    };
  }
};

/// U' = zU + wU for a complex square matrix U.
struct SplitEquation {
  static constexpr bool linear = true;
  Eigen::MatrixXcd z;
  Eigen::MatrixXcd w;
  mutable Eigen::MatrixXcd spare = {};
  mutable Eigen::MatrixXcd inverse = {};  ///< of I - gamma w
  mutable double inverse_gamma = 0;       ///< 0 if there is none

  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(2 * z.size()); }
  [[nodiscard]] static detail::Hints hints() { return {.is_verified = true}; }

  void multiply(const Eigen::MatrixXcd& a, std::span<const double> u, std::span<double> out) const {
    spare = a.lazyProduct(
        Eigen::MatrixXcd::Map(reinterpret_cast<const Complex*>(u.data()), a.rows(), a.rows()));
    std::copy_n(reinterpret_cast<const double*>(spare.data()), out.size(), out.begin());
  }
  void rhs(double /*t*/, std::span<const double> u, std::span<double> f) const {
    multiply(w, u, f);
  }
  void explicit_rhs(double /*t*/, std::span<const double> u, std::span<double> f) const {
    multiply(z, u, f);
  }
  [[nodiscard]] auto factor(double gamma, double /*t*/, std::span<const double> /*u*/) const {
    return [this, gamma](std::span<double> r) {
      if (std::exchange(inverse_gamma, gamma) != gamma) {
        inverse = Eigen::MatrixXcd::Identity(w.rows(), w.rows()) - gamma * w;
        if (w.rows() == 1) {
          inverse(0, 0) = 1.0 / inverse(0, 0);
        } else {
          inverse = inverse.inverse().eval();
        }
      }
      multiply(inverse, r, r);
    };
  }
};

/// An equation, and the stepper on it.
template <class Stepping>
struct UnitStep {
  template <class Plan>
  explicit UnitStep(const Plan& plan, typename Stepping::SystemType first = {})
      : equation(std::move(first)), integrator(equation, plan) {}

  void take(std::span<double> u) {
    try {
      integrator.step({0, 1, 1}, u);
    } catch (const StepFailure&) {
      std::ranges::fill(u, 0.0);
      u[0] = std::numeric_limits<double>::infinity();
    }
  }

  typename Stepping::SystemType equation;
  detail::Integrator<Stepping> integrator;
};

template <class Stepping, class Plan>
std::function<Complex(Complex)> scalar_step(const Plan& plan) {
  return [step = std::make_shared<UnitStep<Stepping>>(plan)](Complex z) {
    step->equation.z = z;
    std::array<double, 2> u{1, 0};
    step->take(u);
    return Complex(u[0], u[1]);
  };
}

}  // namespace

Amplifier::Amplifier(const Method& method) {
  const auto* const stages = std::get_if<detail::StagePlan<double>>(&method.plan);
  if (method.is_pair()) {
    using Step = UnitStep<detail::RungeKutta<SplitEquation>>;
    pair_step_ = [plan = *stages, step = std::shared_ptr<Step>()](
                     const Eigen::MatrixXcd& z, const Eigen::MatrixXcd& w) mutable {
      if (!step || step->equation.z.rows() != z.rows())
        step = std::make_shared<Step>(plan, SplitEquation{z, w});
      step->equation.z = z;
      step->equation.w = w;
      step->equation.inverse_gamma = 0;
      Eigen::MatrixXcd growth = Eigen::MatrixXcd::Identity(z.rows(), z.rows());
      step->take({reinterpret_cast<double*>(growth.data()), step->equation.size()});
      return growth;
    };
  } else if (stages != nullptr) {
    step_ = scalar_step<detail::RungeKutta<TestEquation>>(*stages);
  } else if (const auto* const plan = std::get_if<detail::RosenbrockPlan<double>>(&method.plan)) {
    step_ = scalar_step<detail::Rosenbrock<TestEquation>>(*plan);
  } else {
    step_ = [p = method.characteristic](Complex z) { return largest_root(p, z); };
  }
}

Complex Amplifier::operator()(Complex z, Complex w) const {
  if (!is_pair()) return step_(z + w);
  return pair_step_(Eigen::MatrixXcd::Constant(1, 1, z), Eigen::MatrixXcd::Constant(1, 1, w))(0, 0);
}

}  // namespace stagecraft::analysis
