#include "analysis/dispersion/symbols.hpp"

#include <Eigen/LU>
#include <cmath>

#include <stagecraft/detail/compact_differences.hpp>

#include "runtime/discretization/face_forms.hpp"
#include "runtime/fem/element.hpp"
#include "runtime/fem/quadrature.hpp"

namespace stagecraft::analysis {
namespace {

Symbol scalar(Complex value) { return Symbol::Constant(1, 1, value); }

Symbol inner(const Eigen::MatrixXcd& test, const Eigen::MatrixXcd& trial) {
  return test.adjoint().lazyProduct(trial);
}

Complex compact_symbol(const std::array<double, 9>& row, double xi) {
  Complex right = 0;
  for (std::size_t k = 0; k < 5; ++k) {
    const double angle =
        (static_cast<double>(k) - 2) * xi;  // exp(i angle) - 1, without cancellation
    right += row[3 + k] * Complex(-2 * std::sin(angle / 2) * std::sin(angle / 2), std::sin(angle));
  }
  return right / (row[1] + 2 * row[0] * std::cos(xi));
}

std::array<Eigen::MatrixXd, 4> weighted_tables(const runtime::Element& element,
                                               const std::vector<runtime::QuadraturePoint>& rule) {
  std::array<Eigen::MatrixXd, 4> tables;
  tables.fill(Eigen::MatrixXd(rule.size(), element.size()));
  for (Eigen::Index q = 0; const auto& [x, weight] : rule) {
    for (Eigen::Index k = 0; const runtime::Element::Jet& jet : element.jets(x)) {
      const std::array parts{jet.value, jet.gradient[0], jet.gradient[1],
                             jet.hessian[0][0] + jet.hessian[1][1]};
      for (std::size_t part = 0; part < 4; ++part)
        tables[part](q, k) = std::sqrt(weight) * parts[part];
      ++k;
    }
    ++q;
  }
  return tables;
}

}  // namespace

Symbols difference_symbols(SpaceKind space, double xi) {
  if (space == SpaceKind::exact)
    return {scalar(1), scalar({0, xi}), scalar(xi * xi), scalar(xi * xi)};
  if (space == SpaceKind::compact) {
    const Complex first = compact_symbol(detail::CompactDifferences::first<double>[2], xi);
    const double second = -compact_symbol(detail::CompactDifferences::second<double>[2], xi).real();
    return {scalar(1), scalar({0, first.imag()}), scalar(second), scalar(second)};
  }
  const double second_difference = 4 * std::sin(xi / 2) * std::sin(xi / 2);
  return {scalar(1), scalar({space == SpaceKind::upwind ? second_difference / 2 : 0, std::sin(xi)}),
          scalar(second_difference), scalar(second_difference)};
}

CellWaves::CellWaves(const Discretization& discretization) : discretization_(discretization) {
  constexpr runtime::CellShape cube = runtime::CellShape::cube;
  const std::size_t dimension = discretization.dimension();
  const std::size_t degree = discretization.degree;
  const std::size_t own = discretization.unknowns_on_axis();
  const runtime::Element element(cube, dimension, degree);
  for (std::size_t k = 0; k < element.size(); ++k) {
    nodes_.push_back({element.node(k)[0], element.node(k)[1]});
    owners_.push_back(
        static_cast<Eigen::Index>(k % (degree + 1) % own + k / (degree + 1) % own * own));
  }
  tables_ = weighted_tables(element, quadrature(cube, dimension, 2 * degree));
  const auto ends = weighted_tables(element, {{{0, 0, 0}}, {{1, 0, 0}}});
  ends_.resize(4, ends[0].cols());
  ends_ << ends[0].row(0), ends[1].row(0), ends[0].row(1), ends[1].row(1);
  const auto fine = quadrature(cube, dimension, 3 * own + 6);
  fine_values_ = weighted_tables(element, fine)[0];
  fine_rule_.resize(std::ssize(fine), 3);
  for (Eigen::Index q = 0; const auto& [x, weight] : fine)
    fine_rule_.row(q++) << x[0], x[1], std::sqrt(weight);
}

Eigen::MatrixXcd CellWaves::folded(const Eigen::MatrixXd& table, const WaveVector& wave) const {
  Eigen::MatrixXcd result =
      Eigen::MatrixXcd::Zero(table.rows(), static_cast<Eigen::Index>(discretization_.unknowns()));
  for (std::size_t k = 0; k < nodes_.size(); ++k)
    result.col(owners_[k]) += std::polar(1.0, wave[0] * nodes_[k][0] + wave[1] * nodes_[k][1]) *
                              table.col(static_cast<Eigen::Index>(k));
  return result;
}

/// The upwind flux and the symmetric interior penalty, on the face at x = 1.
void CellWaves::add_face(Symbols& symbols, const WaveVector& wave) const {
  Eigen::MatrixXcd ends = folded(ends_, wave);
  ends.topRows(2) *= std::polar(1.0, wave[0]);  // of the next cell
  const Eigen::MatrixXcd jump = ends.row(2) - ends.row(0);
  const Eigen::MatrixXcd slope = (ends.row(1) + ends.row(3)) / 2.0;
  symbols.convection -= inner(ends.row(0), jump);
  symbols.diffusion += runtime::interior_penalty(discretization_.degree) * inner(jump, jump) -
                       inner(jump, slope) - inner(slope, jump);
  symbols.streamline = -symbols.convection.lazyProduct(divided(symbols.mass, symbols.convection));
}

Symbols CellWaves::symbols(const WaveVector& wave, const WaveVector& flow) const {
  const Eigen::MatrixXcd value = folded(tables_[0], wave);
  const Eigen::MatrixXcd dx = folded(tables_[1], wave);
  const Eigen::MatrixXcd dy = folded(tables_[2], wave);
  const Eigen::MatrixXcd slope = flow[0] * dx + flow[1] * dy;
  Symbols result{inner(value, value), inner(value, slope), inner(dx, dx) + inner(dy, dy),
                 inner(slope, slope)};
  // Lumping sums each row, which is the integral of its shape function: 1 on this mesh.
  if (discretization_.space == SpaceKind::lumped) result.mass = scalar(1);
  if (discretization_.space == SpaceKind::discontinuous) add_face(result, wave);
  if (discretization_.stabilization == Stabilization::none) return result;
  const Eigen::MatrixXcd laplacian = folded(tables_[3], wave);
  Eigen::MatrixXcd recovered = laplacian;
  if (discretization_.degree == 1)
    recovered = (dx * inner(value, dx)(0, 0) + dy * inner(value, dy)(0, 0)) / result.mass(0, 0);
  const std::array<Eigen::MatrixXcd, 2> tests{slope, -laplacian};
  const std::array<Eigen::MatrixXcd, 3> trials{value, slope, -recovered};
  for (std::size_t k = 0; k < 6; ++k)
    result.inside[k / 3][k % 3] = inner(tests[k / 3], trials[k % 3]);
  return result;
}

Eigen::MatrixXd CellWaves::shares(const WaveVector& wave, const Symbol& modes,
                                  const std::vector<WaveVector>& plane_waves) const {
  Eigen::MatrixXcd functions = folded(fine_values_, wave).lazyProduct(modes);
  functions.colwise().normalize();
  Eigen::MatrixXcd planes(fine_rule_.rows(), std::ssize(plane_waves));
  for (Eigen::Index j = 0; const auto& [kx, ky] : plane_waves) {
    for (Eigen::Index q = 0; q < planes.rows(); ++q)
      planes(q, j) = std::polar(fine_rule_(q, 2), kx * fine_rule_(q, 0) + ky * fine_rule_(q, 1));
    ++j;
  }
  return inner(planes, functions).cwiseAbs2();
}

Symbol divided(const Symbol& a, const Symbol& b) {
  if (a.rows() == 1) return b / a(0, 0);
  if (a.rows() > 2) return a.partialPivLu().solve(b);
  Eigen::Matrix2cd adjugate;
  adjugate << a(1, 1), -a(0, 1), -a(1, 0), a(0, 0);
  return adjugate.lazyProduct(b) / (a(0, 0) * a(1, 1) - a(0, 1) * a(1, 0));
}

}  // namespace stagecraft::analysis
