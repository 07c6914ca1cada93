#include "runtime/solvers/dense.hpp"

#include <Eigen/LU>

namespace stagecraft::runtime {

Eigen::MatrixXd inverse_of(const Eigen::MatrixXd& matrix) { return matrix.inverse(); }

}  // namespace stagecraft::runtime
