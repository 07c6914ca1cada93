// How reading a Gmsh file and assembling grow with the mesh, up to a million unknowns. Each size
// runs in a process of its own, so that its peak memory is its own.
#include <fmt/os.h>
#include <fmt/ranges.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>
#include <iostream>

#include "runtime/io/problem_file.hpp"
#include "runtime/simulation/backend.hpp"

namespace {

using namespace stagecraft;  // NOLINT(google-build-using-namespace)

void write_simplices(const std::string& path, std::size_t dimension, std::size_t cells) {
  const runtime::Mesh mesh =
      box_mesh(std::vector(dimension, runtime::BoxAxis{0, 1, cells}), runtime::CellShape::simplex);
  const runtime::CellBlock& block = mesh.blocks[0];
  auto file = fmt::output_file(path);
  file.print("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n{}\n", mesh.nodes.size());
  for (std::size_t k = 0; k < mesh.nodes.size(); ++k)
    file.print("{} {}\n", k + 1, fmt::join(mesh.nodes[k], " "));
  file.print("$EndNodes\n$Elements\n{}\n", block.size());
  for (std::size_t cell = 0; cell < block.size(); ++cell) {
    file.print("{} {} 2 1 1", cell + 1, 2 * dimension - 2);
    for (std::size_t k = 0; k <= dimension; ++k) file.print(" {}", block.node(cell, k) + 1);
    file.print("\n");
  }
  file.print("$EndElements\n");
}

void measure(const std::string& path, std::size_t dimension, const std::string& element) {
  const runtime::Stopwatch stopwatch;
  const runtime::Problem problem = runtime::parse_problem(
      fmt::format("mesh = {{file = '{}', element = '{}'}}\nequation = {{velocity = ['-y', 'x'{}], "
                  "diffusion = 0.01}}\ninitial.u = 0\n"
                  "boundary = [{{where = 'all', dirichlet = 0}}]\ntime = {{scheme = 'R11', end = "
                  "1, steps = 1}}\n",
                  path, element, dimension == 3 ? ", 1" : ""),
      "bench");
  const double reading = stopwatch.seconds();
  const runtime::Space space = continuous_space(problem.mesh(), problem.degree);
  runtime::DirichletValues dirichlet(problem, space);
  const runtime::DiscreteSystem system(problem, {space, dirichlet, runtime::klu_solver()});
  const double assembly = stopwatch.seconds() - reading;
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  const auto n = static_cast<double>(system.size());
  fmt::print("{}D {}{:>12}{:>12.2f}{:>12.2f}{:>10.2f}\n", dimension, element, system.size(),
             1e6 * reading / n, 1e6 * assembly / n, static_cast<double>(usage.ru_maxrss) / n);
}

template <class Job>
void in_own_process(Job job) {
  std::fflush(stdout);
  if (fork() == 0) {
    job();
    std::fflush(stdout);
    _exit(0);
  }
  int status = 0;
  wait(&status);
  if (status != 0) throw std::runtime_error("a measurement failed");
}

}  // namespace

int main() try {
  const std::string path =
      std::filesystem::temp_directory_path() / fmt::format("stagecraft-scaling-{}.msh", getpid());
  fmt::print("for each unknown:{:>12}{:>12}{:>10}\n", "reading us", "assembly us", "peak kB");
  struct Case {
    std::size_t dimension;
    std::string element;
    std::array<std::size_t, 3> cells;
  };
  for (const Case& c : {Case{2, "P1", {249, 499, 999}},
                        {2, "P2", {125, 250, 500}},
                        {3, "P1", {39, 62, 99}},
                        {3, "P2", {20, 31, 50}}}) {
    for (const std::size_t cells : c.cells) {
      in_own_process([&] { write_simplices(path, c.dimension, cells); });
      in_own_process([&] { measure(path, c.dimension, c.element); });
    }
  }
  std::filesystem::remove(path);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
