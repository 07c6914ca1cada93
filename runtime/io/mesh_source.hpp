#pragma once
#include <filesystem>
#include <functional>
#include <memory>

#include "runtime/fem/refinement.hpp"
#include "runtime/gmsh/gmsh_mesh.hpp"

namespace stagecraft::runtime {

struct FileMesh {
  std::shared_ptr<const Mesh> cells;
  std::shared_ptr<const Mesh> viewed;  ///< on which the views are given; it covers those cells
};

/// How a problem comes by its mesh: by default, whole.
struct MeshSource {
  Ranks ranks = {};
  /// Fills in the views that are named.
  std::function<FileMesh(const std::filesystem::path&, MeshViews&)> read =
      [](const std::filesystem::path& path, MeshViews& views) {
        const auto mesh = std::make_shared<const Mesh>(read_gmsh_mesh(path, &views));
        return FileMesh{mesh, mesh};
      };
  std::function<Mesh(const Mesh&)> refine = [](const Mesh& mesh) { return refined(mesh).mesh; };
};

}  // namespace stagecraft::runtime
