#include "runtime/fem/sharing.hpp"

#include <algorithm>

#include "runtime/solvers/sparse_matrix.hpp"

namespace stagecraft::runtime {

void Sharing::drop_copies(std::span<double> values) const {
  if (copies.empty()) return;
  const std::size_t width = values.size() / is_own.size();
  for (const std::size_t dof : copies) std::ranges::fill(values.subspan(dof * width, width), 0.0);
}

void Sharing::take_owners(std::span<double> values) const {
  drop_copies(values);
  add(values);
}

std::vector<std::size_t> Sharing::with_copies(std::vector<std::size_t> dofs) const {
  if (!exchange) return dofs;
  std::vector<double> marks(is_own.size());
  for (const std::size_t dof : dofs) marks[dof] = 1;
  add(marks);
  dofs.clear();
  for (std::size_t dof = 0; dof < marks.size(); ++dof) {
    if (marks[dof] > 0) dofs.push_back(dof);
  }
  return dofs;
}

double Sharing::own_dot(std::span<const double> a, std::span<const double> b) const {
  const std::size_t width = a.size() / is_own.size();
  double sum = 0;
  std::size_t from = 0;
  const auto add_up_to = [&](std::size_t end) {
    sum += as_vector(a.subspan(from, end - from)).dot(as_vector(b.subspan(from, end - from)));
    from = end + width;
  };
  for (const std::size_t dof : copies) add_up_to(dof * width);
  add_up_to(a.size());
  return sum;
}

}  // namespace stagecraft::runtime
