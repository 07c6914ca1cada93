// The one-dimensional pieces of Lin and Sheu's method, along the lines of a uniform grid.
#pragma once
#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace stagecraft::runtime {

/// Every `stride`th value from `first`, `count` in all.
struct GridLine {
  std::size_t first = 0;
  std::size_t stride = 1;
  std::size_t count = 0;

  [[nodiscard]] std::size_t operator[](std::size_t k) const { return first + k * stride; }
};

/// A tridiagonal matrix by rows, factored without pivoting.
class Tridiagonal {
 public:
  using Row = std::array<double, 3>;
  explicit Tridiagonal(std::vector<Row> rows);
  void solve(const GridLine& line, std::span<double> values) const;

 private:
  std::vector<Row> rows_;
};

/// The first or second derivative by compact differences: of sixth order inside, and of third at
/// the ends.
class CompactDerivative {
 public:
  CompactDerivative(int derivative, std::size_t nodes, double spacing);
  void apply(const GridLine& line, std::span<const double> values, std::span<double> out) const;

 private:
  int derivative_;
  double scale_;
  Tridiagonal left_;
};

/// The row of a u' - k u'' + c u that is exact at the nodes for a constant right side. c > 0.
[[nodiscard]] Tridiagonal::Row exact_stencil(double a, double k, double c, double spacing);

}  // namespace stagecraft::runtime
