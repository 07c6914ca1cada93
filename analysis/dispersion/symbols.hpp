#pragma once
#include <Eigen/Core>
#include <array>
#include <vector>

#include "analysis/dispersion/discretization.hpp"
#include "analysis/method.hpp"

namespace stagecraft::analysis {

/// k h, along x and y.
using WaveVector = std::array<double, 2>;

/// One row and column for each unknown that a cell owns: two for P2, else one. The plane wave
/// itself is the vector of ones.
using Symbol = Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic, 0, 2, 2>;

/// Integrals over a cell of products of test and trial waves, for h = 1 and a flow of unit speed.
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

/// Makes the symbols of the finite element spaces from the solver's own elements and quadrature.
class SpatialOperator {
 public:
  /// @throws InputError if the space cannot take the stabilization.
  explicit SpatialOperator(const Discretization& discretization);

  [[nodiscard]] const Discretization& discretization() const { return discretization_; }
  [[nodiscard]] Symbols symbols(const WaveVector& wave) const;
  /// The wave of wavenumber xi that travels with the flow.
  [[nodiscard]] WaveVector along_flow(double xi) const { return {xi * flow_[0], xi * flow_[1]}; }
  /// The shortest wave that the mesh holds: pi, or 2 pi with a node inside each cell.
  [[nodiscard]] double largest_xi() const;
  /// Waves that cover the spectrum: `count` on a line, or a grid in two dimensions.
  [[nodiscard]] std::vector<WaveVector> sample_waves(int count) const;

  /// dt times the semi-discrete operator, with SUPG if that is chosen.
  [[nodiscard]] Symbol rate(const Symbols& symbols, const StepNumbers& step) const;

  /// dt^2 times u_tt of pure convection.
  [[nodiscard]] static Symbol second_rate(const Symbols& symbols, double courant);

 private:
  /// A shape function at the quadrature points: value, d/dx, d/dy and Laplacian in its columns.
  struct Shape {
    WaveVector node;
    Eigen::Index unknown;
    Eigen::Matrix<double, Eigen::Dynamic, 4, 0, 4, 4> table;
  };

  [[nodiscard]] Symbols element_symbols(const WaveVector& wave) const;

  Discretization discretization_;
  WaveVector flow_{1, 0};
  Eigen::Index unknowns_ = 1;
  std::vector<Shape> shapes_;
};

/// The eigenvalues of a symbol: first the one whose eigenvector is nearest to the plane wave.
[[nodiscard]] std::vector<Complex> branches(const Symbol& symbol);

}  // namespace stagecraft::analysis
