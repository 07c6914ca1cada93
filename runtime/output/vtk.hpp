#pragma once
#include <span>
#include <string>
#include <vector>

#include "runtime/discretization/problem.hpp"
#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {

/// Nodes as a viewer needs them: equally spaced in each cell, with periodic sides apart, and of the
/// degree of the solution or of a curved cell, whichever is higher.
class DisplayMesh {
 public:
  /// The space must outlive it.
  explicit DisplayMesh(const Space& space);

  /// Above degree 2, its shape functions are not those of its points.
  [[nodiscard]] const Space& nodes() const { return nodes_; }
  /// Of a mesh in one dimension: its nodes from left to right.
  [[nodiscard]] std::vector<std::size_t> along_x() const;
  /// One of the `fields` that u interleaves, at those nodes.
  [[nodiscard]] std::vector<double> values(std::span<const double> u, std::size_t field,
                                           std::size_t fields) const;

 private:
  const Space& space_;
  Space nodes_;
  std::vector<std::vector<Interpolation>> weights_;  ///< by block and node, on a cell's own nodes
};

struct Frame {
  double t = 0;
  std::vector<double> solution;
};

struct NamedValues {
  std::string name;
  std::vector<double> values;
};

/// Each field, and then "error(NAME)" of each that has an exact solution.
[[nodiscard]] std::vector<NamedValues> displayed_fields(const Problem& problem,
                                                        const DisplayMesh& mesh, double t,
                                                        std::span<const double> u);

/// The <Points> and <Cells> of a VTU file, which stay the same from one time to the next.
[[nodiscard]] std::string vtu_geometry(const DisplayMesh& mesh);

/// A whole VTU file. Numbers are text, and read back to the last bit.
[[nodiscard]] std::string vtu_file(const DisplayMesh& mesh, const std::string& geometry, double t,
                                   const std::vector<NamedValues>& fields);

/// The list of the VTU files that together make one time.
[[nodiscard]] std::string pvtu_file(const std::vector<NamedValues>& fields,
                                    const std::vector<std::string>& pieces);

/// ParaView's list of files by time.
[[nodiscard]] std::string pvd_file(const std::vector<std::pair<double, std::string>>& frames);

}  // namespace stagecraft::runtime
