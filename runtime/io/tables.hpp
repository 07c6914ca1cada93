// The readers of a problem file's tables, in the order in which they must run.
#pragma once
#include <string>
#include <vector>

#include "runtime/io/mesh_source.hpp"
#include "runtime/io/scope.hpp"

namespace stagecraft::runtime {

/// Loads the mesh if it is in a file, and gives its dimension, which the expressions must know.
[[nodiscard]] std::size_t open_mesh(const Setting& mesh, const std::string& problem_path,
                                    const MeshSource& source, Problem& problem, MeshViews& views,
                                    std::shared_ptr<const Mesh>& viewed);

/// By name, for a resumed run to know its data by.
using DataChecksums = std::map<std::string, std::uint32_t>;
void read_tables(const Setting& tables, const std::string& problem_path, Scope& scope,
                 DataChecksums& checksums);
void read_mesh_data(const Setting& data, const Mesh& mesh, const MeshViews& views, Scope& scope,
                    DataChecksums& checksums);

void read_mesh(const Setting& mesh, const MeshSource& source, Scope& scope, Problem& problem);
void read_equation(const Setting& equation, Scope& scope, Problem& problem);
void read_region(const Setting& region, Scope& scope, Problem& problem);
/// After the regions.
void settle_storage(Problem& problem);
/// [initial] and [exact].
void read_data(const Setting& document, Scope& scope, Problem& problem);
void read_boundary(const Setting& boundary, Scope& scope, Problem& problem);
void read_point_source(const Setting& source, Scope& scope, Problem& problem);
/// Before the mesh, which then needs no cells.
void read_accuracy(const Setting& document, Scope& scope, Problem& problem);
void read_time(const Setting& time, Scope& scope, Problem& problem);
void read_output(const Setting& output, Scope& scope, Problem& problem);

[[nodiscard]] std::vector<std::string> field_names(const Problem& problem);

/// `example` shows how to write one.
[[nodiscard]] Placed<Point> read_point(const Setting& point, Scope& scope, std::size_t dimension,
                                       std::string_view what, std::string_view example);

/// A setting is shared by all fields, or is a table by field name.
[[nodiscard]] Setting for_field(const Setting& setting, const Problem& problem,
                                const std::string& name);

}  // namespace stagecraft::runtime
