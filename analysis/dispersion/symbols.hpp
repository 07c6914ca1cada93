#pragma once
#include <Eigen/Core>
#include <array>
#include <vector>

#include "analysis/dispersion/discretization.hpp"
#include "analysis/method.hpp"

namespace stagecraft::analysis {

/// k h, along x and y.
using WaveVector = std::array<double, 2>;

/// One row and column for each unknown that a cell owns. The plane wave itself is the vector of
/// ones.
using Symbol = Eigen::MatrixXcd;

/// Integrals over a cell of products of test and trial waves, for h = 1 and a flow of unit speed.
/// With discontinuous elements they include the terms on a face.
struct Symbols {
  Symbol mass;        ///< (v, u)
  Symbol convection;  ///< (v, a·grad u)
  Symbol diffusion;   ///< (grad v, grad u)
  Symbol streamline;  ///< (a·grad v, a·grad u), for Taylor-Galerkin's u_tt
  /// For stabilization, inside the cell. Test functions are a·grad v and -laplace v; trial
  /// functions are u, a·grad u and -laplace u. On linear elements, laplace u is the divergence of
  /// the gradient's projection onto the space: without it, diffusion would spoil the phase.
  std::array<std::array<Symbol, 3>, 2> inside = {};
};

/// Of a space that has no elements.
[[nodiscard]] Symbols difference_symbols(SpaceKind space, double xi);

/// Waves on one cell of the solver's own elements.
class CellWaves {
 public:
  explicit CellWaves(const Discretization& discretization);

  [[nodiscard]] Symbols symbols(const WaveVector& wave, const WaveVector& flow) const;
  /// The share of each of these plane waves (rows) in the energy of each mode (columns).
  [[nodiscard]] Eigen::MatrixXd shares(const WaveVector& wave, const Symbol& modes,
                                       const std::vector<WaveVector>& plane_waves) const;

 private:
  /// From a table with a column for each node, one with a column for each unknown.
  [[nodiscard]] Eigen::MatrixXcd folded(const Eigen::MatrixXd& table, const WaveVector& wave) const;
  void add_face(Symbols& symbols, const WaveVector& wave) const;

  Discretization discretization_;
  std::vector<WaveVector> nodes_;
  std::vector<Eigen::Index> owners_;  ///< the unknown of each node
  /// Value, d/dx, d/dy and Laplacian at the quadrature points, times the roots of their weights.
  std::array<Eigen::MatrixXd, 4> tables_;
  Eigen::MatrixXd ends_;         ///< value and slope at x = 0, and at x = 1
  Eigen::MatrixXd fine_values_;  ///< with a rule that can follow the shortest plane wave
  Eigen::MatrixXd fine_rule_;    ///< x, y and the root of the weight
};

/// a^-1 b
[[nodiscard]] Symbol divided(const Symbol& a, const Symbol& b);

}  // namespace stagecraft::analysis
