#pragma once
#include <Eigen/Core>

#include <stagecraft/detail/stage_plan.hpp>

namespace stagecraft::runtime {

[[nodiscard]] inline Eigen::MatrixXd to_matrix(const detail::Table<double>& rows) {
  return Eigen::MatrixXd::NullaryExpr(
      std::ssize(rows), std::ssize(rows[0]), [&](Eigen::Index i, Eigen::Index j) {
        return rows[static_cast<std::size_t>(i)][static_cast<std::size_t>(j)];
      });
}

/// Out of line, as Eigen's LU takes seconds to compile.
[[nodiscard]] Eigen::MatrixXd inverse_of(const Eigen::MatrixXd& matrix);

}  // namespace stagecraft::runtime
