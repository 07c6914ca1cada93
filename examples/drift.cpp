// The test problem of Axelsson, Blaheta, Sysala and Ahmad, "On the solution of high order stable
// time integration methods": u_t + sigma(t) (-laplace u - l u_x - 2 exp(-l x)) = 0 on the unit
// square, by finite differences. Its solver takes only real shifts, which is all that Radau needs.
//
//   stagecraft generate radau-iia-2 backward-euler -o kernels
//   c++ -std=c++20 -O2 -I kernels drift.cpp -o drift && ./drift radau-iia-2 20 20 10
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <numbers>
#include <span>
#include <string>
#include <vector>

#include <stagecraft/schemes/backward_euler.hpp>
#include <stagecraft/schemes/radau_iia_2.hpp>
#include <stagecraft/stepper.hpp>

/// A band matrix by rows, with `reach` diagonals on each side.
struct Banded {
  std::size_t rows;
  std::size_t reach;
  std::vector<double> entries = std::vector<double>(rows * (2 * reach + 1));

  double& at(std::size_t i, std::size_t j) { return entries[2 * reach * i + reach + j]; }
  [[nodiscard]] double at(std::size_t i, std::size_t j) const {
    return entries[2 * reach * i + reach + j];
  }
  [[nodiscard]] std::size_t end(std::size_t i) const { return std::min(rows, i + reach + 1); }

  /// The diagonal dominates, so there is no pivoting.
  void factor() {
    for (std::size_t k = 0; k < rows; ++k) {
      for (std::size_t i = k + 1; i < end(k); ++i) {
        const double multiple = at(i, k) /= at(k, k);
        for (std::size_t j = k + 1; j < end(k); ++j) at(i, j) -= multiple * at(k, j);
      }
    }
  }
  void operator()(std::span<double> r) const {
    for (std::size_t i = 0; i < rows; ++i) {
      for (std::size_t j = i - std::min(i, reach); j < i; ++j) r[i] -= at(i, j) * r[j];
    }
    for (std::size_t i = rows; i-- > 0;) {
      for (std::size_t j = i + 1; j < end(i); ++j) r[i] -= at(i, j) * r[j];
      r[i] /= at(i, i);
    }
  }
};

/// u' = sigma(t) (load - K u) at the inner nodes: nine points for the Laplacian, upwind for the
/// drift.
struct Drift {
  struct Entry {
    std::size_t row;
    std::size_t column;
    double value;
  };
  std::size_t cells;
  double l;
  double frequency;
  double h = 1 / static_cast<double>(cells);
  std::vector<Entry> k = {};
  std::vector<double> load = {};
  std::vector<double> initial = {};

  Drift(std::size_t n, double drift, double turns) : cells(n), l(drift), frequency(turns) {
    for (std::size_t j = 1; j < n; ++j) {
      for (std::size_t i = 1; i < n; ++i) add_row(i, j);
    }
  }

  [[nodiscard]] double place(std::size_t i) const { return static_cast<double>(i) * h; }
  [[nodiscard]] double inflow(std::size_t j) const { return 2 * l * place(j) * (1 - place(j)); }
  /// A node on the left or right side counts as its neighbour.
  [[nodiscard]] std::size_t index(std::size_t i, std::size_t j) const {
    return (j - 1) * (cells - 1) + std::clamp<std::size_t>(i, 1, cells - 1) - 1;
  }

  void add_row(std::size_t i, std::size_t j) {
    initial.push_back(1 - 2 * std::max(std::abs(place(i) - 0.5), std::abs(place(j) - 0.5)));
    load.push_back(2 * std::exp(-l * place(i)));
    const auto add = [&](std::size_t p, std::size_t q, double value) {
      if (q == 0 || q == cells) return;
      if (p == 0 || p == cells) value /= 1 + h * l;  // Robin's condition, by one-sided differences
      if (p == 0) load.back() -= value * h * inflow(q);
      k.push_back({index(i, j), index(p, q), value});
    };
    const double unit = 1 / (6 * h * h);
    add(i, j, 20 * unit + l / h);
    add(i + 1, j, -4 * unit - l / h);
    add(i - 1, j, -4 * unit);
    for (const std::size_t q : {j - 1, j + 1}) {
      add(i - 1, q, -unit);
      add(i, q, -4 * unit);
      add(i + 1, q, -unit);
    }
  }

  [[nodiscard]] std::size_t size() const { return load.size(); }
  [[nodiscard]] double sigma(double t) const {
    return 1 + 0.4 * std::sin(frequency * std::numbers::pi * t);
  }
  void rhs(double t, std::span<const double> u, std::span<double> f) const {
    std::ranges::copy(load, f.begin());
    for (const Entry& entry : k) f[entry.row] -= entry.value * u[entry.column];
    for (double& value : f) value *= sigma(t);
  }
  /// The factors of mass I + stiffness K.
  [[nodiscard]] Banded factors(double mass, double stiffness) const {
    Banded matrix{size(), cells};
    for (const Entry& entry : k) matrix.at(entry.row, entry.column) += stiffness * entry.value;
    for (std::size_t i = 0; i < size(); ++i) matrix.at(i, i) += mass;
    matrix.factor();
    return matrix;
  }
  [[nodiscard]] Banded factor(double gamma, double t, std::span<const double> /*u*/) const {
    return factors(1, gamma * sigma(t));
  }
};

/// Against exp(-l x) y (1 - y), in the relative Euclidean norm over all nodes.
void print_steady_error(const Drift& system) {
  std::vector<double> u = system.load;
  system.factors(0, 1)(u);
  double error = 0;
  double size = 0;
  for (std::size_t j = 1; j < system.cells; ++j) {
    for (std::size_t i = 0; i <= system.cells; ++i) {
      double value = u[system.index(i, j)] + (i == 0 ? system.h * system.inflow(j) : 0);
      if (i == 0 || i == system.cells) value /= 1 + system.h * system.l;
      const double y = system.place(j);
      const double exact = std::exp(-system.l * system.place(i)) * y * (1 - y);
      error += (value - exact) * (value - exact);
      size += exact * exact;
    }
  }
  std::printf("%.6e\n", std::sqrt(error / size));
}

/// The largest differences at t = 1/8 between runs of 1, 2, 4, 8 and 16 steps.
template <class Scheme>
void print_differences(Drift& system) {
  std::vector<double> before;
  for (int steps = 1; steps <= 16; steps *= 2) {
    std::vector<double> u = system.initial;
    stagecraft::Stepper<Scheme, Drift>(system).integrate(
        0, 0.125, u, {.dt = 0.125 / steps, .newton_tol = 1e-10});
    double largest = 0;
    for (std::size_t i = 0; i < before.size(); ++i)
      largest = std::max(largest, std::abs(u[i] - before[i]));
    if (steps > 1) std::printf("%.6e\n", largest);
    before = u;
  }
}

void print_iterations(Drift& system) {
  std::vector<double> u = system.initial;
  const stagecraft::Statistics work =
      stagecraft::Stepper<stagecraft::schemes::radau_iia_2, Drift>(system).integrate(
          0, 0.125, u, {.dt = 0.125 / 8, .newton_tol = 1e-10});
  std::printf("%g\n", static_cast<double>(work.krylov_iterations) / 8);
}

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  const std::string usage =
      "usage: drift steady|iterations|radau-iia-2|backward-euler CELLS DRIFT FREQUENCY, with 2 to "
      "300 cells";
  if (words.size() != 4 || std::stoi(words[1]) < 2 || std::stoi(words[1]) > 300)
    throw std::invalid_argument(usage);
  Drift system(std::stoul(words[1]), std::stod(words[2]), std::stod(words[3]));
  if (words[0] == "steady") {
    print_steady_error(system);
  } else if (words[0] == "iterations") {
    print_iterations(system);
  } else if (words[0] == "radau-iia-2") {
    print_differences<stagecraft::schemes::radau_iia_2>(system);
  } else if (words[0] == "backward-euler") {
    print_differences<stagecraft::schemes::backward_euler>(system);
  } else {
    throw std::invalid_argument(usage);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
