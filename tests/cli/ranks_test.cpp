#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(ranks, Sandbox)

/// Through shared memory, whatever the number of cores, and as root too.
std::string on_ranks(int count, const std::string& command) {
  return fmt::format(
      "OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 timeout 100 mpirun -q "
      "--oversubscribe --mca pml ob1 --mca btl self,vader --mca btl_vader_single_copy_mechanism "
      "none -n {} {}",
      count, command);
}

std::string solving(int count, const std::string& arguments) {
  return on_ranks(count, "stagecraft solve " + arguments + " --backend petsc");
}

bool lacks_backend(const Sandbox& box) {
  return box.lacks("PETSc", "command -v mpirun && command -v stagecraft-petsc");
}

void check_agreement(const Sandbox& box, const std::string& arguments,
                     const std::vector<int>& counts, double tolerance,
                     const std::string& options = "") {
  const nlohmann::json serial = box.json("solve " + arguments);
  const nlohmann::json expected = serial["outputs"].flatten();
  for (const int count : counts) {
    BOOST_TEST_CONTEXT(arguments << " on " << count) {
      const auto spread = nlohmann::json::parse(
          box.output(solving(count, fmt::format("{} --json {}", arguments, options))));
      BOOST_TEST(spread["unknowns"] == serial["unknowns"]);
      const nlohmann::json found = spread["outputs"].flatten();
      for (const auto& [key, value] : expected.items()) {
        if (value.is_number()) CHECK_NEAR(found.at(key), value, tolerance);
      }
    }
  }
}

const std::string linear =
    "examples/rotation.toml --set 'mesh.cells=[24,24]' --set time.end=1 --set "
    "'output={times=[0.4],probes=[[0.1,0.4],[0,0]]}' --steps 4 ";

BOOST_AUTO_TEST_CASE(they_agree_with_the_serial_run) {
  if (lacks_backend(*this)) return;
  check_agreement(*this, linear + "--scheme R33", {1, 2, 4}, 1e-9);
  check_agreement(*this, "examples/burgers-2d.toml --set 'mesh.cells=[16,16]' --steps 8", {1, 2, 4},
                  1e-8);
  check_agreement(
      *this, "examples/cube.toml --set 'mesh.cells=[5,4,4]' --set mesh.element=P2 --scheme gauss-2",
      {3}, 1e-9, "--petsc='-pc_type lu -pc_factor_mat_solver_type mumps'");
  check_agreement(*this, linear + "--set mesh.element=DG1 --scheme bdf-2", {2}, 1e-8);
  check_agreement(*this, "examples/gaussian.toml --scheme radau-iia-3 --tol 1e-8", {2}, 1e-6,
                  "--petsc='-pc_type gamg'");
}

BOOST_AUTO_TEST_CASE(ranks_of_unequal_size_decide_alike) {
  if (lacks_backend(*this)) return;
  check_agreement(
      *this,
      "examples/burgers-1d.toml --set 'mesh.cells=[98]' --set equation.diffusion=0.02 --tol 1e-6",
      {2}, 1e-4);
}

BOOST_AUTO_TEST_CASE(a_small_field_keeps_its_digits_beside_a_large_one) {
  if (lacks_backend(*this)) return;
  write("p.toml", R"toml(mesh = {box = [[0, 1]], cells = [40]}
equation = {fields = ["a", "b"], diffusion = 0.01, source = {a = 0, b = "-b^2"}}
initial = {a = 1e10, b = "1 + x"}
time = {scheme = "R23", end = 2, steps = 4}
)toml");
  const nlohmann::json::json_pointer largest("/outputs/0/fields/b/max");
  CHECK_NEAR(nlohmann::json::parse(output(solving(2, "p.toml --json")))[largest],
             json("solve p.toml")[largest], 1e-10);
}

BOOST_AUTO_TEST_CASE(a_direct_solver_takes_over_where_multigrid_fails) {
  if (lacks_backend(*this)) return;
  const std::string long_steps =
      "examples/rotation.toml --set 'mesh.cells=[64,64]' --scheme R22 --steps 4";
  check_agreement(*this, long_steps, {2}, 1e-8);
  CHECK_CONTAINS(run(solving(2, long_steps)).err, "MUMPS took over");
}

BOOST_AUTO_TEST_CASE(a_blow_up_is_a_failure) {
  if (lacks_backend(*this)) return;
  for (const char* source : {"0", "x"}) {
    const Outcome outcome = run(solving(
        2, fmt::format("examples/gaussian.toml --scheme rk4 --dt 8 --set equation.source={} -o out",
                       source)));
    BOOST_TEST((outcome.status == 1 && !has("out/summary.json")));
    CHECK_CONTAINS(outcome.err, "blew up");
  }
  CHECK_CONTAINS(run(solving(2, linear + "--set 'equation.source=sqrt(0.5-t)'")).err, "not finite");
}

BOOST_AUTO_TEST_CASE(mpirun_without_the_backend_is_pointed_out) {
  if (lacks_backend(*this)) return;
  CHECK_CONTAINS(run(on_ranks(2, "stagecraft solve examples/gaussian.toml")).err,
                 "add --backend petsc");
}

BOOST_AUTO_TEST_CASE(an_error_on_one_ends_all_with_one_message) {
  if (lacks_backend(*this)) return;
  for (const auto& [change, cause] : {std::pair{"--set 'initial.u=sqrt(0.9-x)'", "initial.u"},
                                      {"--set 'output.probes=[[3,3]]'", "outside the mesh"},
                                      {"--petsc='-pc_type nonsense'", "nonsense"}}) {
    const Outcome outcome = run(solving(2, linear + change));
    BOOST_TEST(outcome.status == 2);
    CHECK_CONTAINS(outcome.err, cause);
    BOOST_TEST(outcome.err.find("error:") == outcome.err.rfind("error:"));
  }
}

BOOST_AUTO_TEST_CASE(a_mistyped_option_is_named) {
  if (lacks_backend(*this)) return;
  const std::string err = run(solving(1, linear + "--petsc='-pc_typ lu -ksp_rtol 1e-4'")).err;
  CHECK_CONTAINS(err, "did not use -pc_typ;");
  BOOST_TEST(!contains(err, "ksp_rtol"));
}

BOOST_AUTO_TEST_CASE(vtk_reads_the_pieces_as_one_mesh) {
  if (lacks_backend(*this) || lacks("VTK", "/usr/bin/python3 -c 'import vtkmodules'")) return;
  const auto summary = nlohmann::json::parse(output(solving(2, linear + "-o out --json")));
  write("read.py", R"(from vtkmodules.vtkIOXML import vtkXMLPUnstructuredGridReader
reader = vtkXMLPUnstructuredGridReader()
reader.SetFileName("out/solution-0002.pvtu")
reader.Update()
grid = reader.GetOutput()
print(grid.GetNumberOfCells(), "%.12f" % grid.GetPointData().GetArray("u").GetRange()[1])
)");
  BOOST_TEST(
      output("/usr/bin/python3 read.py") ==
      fmt::format("576 {:.12f}\n", summary["outputs"].back()["fields"]["u"]["max"].get<double>()));
  CHECK_CONTAINS(read("out/solution.pvd"), "solution-0002.pvtu");
  output("touch out/mine && stagecraft solve examples/gaussian.toml -o out");
  BOOST_TEST((has("out/mine") && !has("out/solution-0002.pvtu")));
}

BOOST_AUTO_TEST_CASE(the_adapter_shows_order_5) {
  if (lacks_backend(*this)) return;
  output("stagecraft generate radau-iia-3 -o kernels && " COMPILER
         " -std=c++20 -I kernels examples/hosts/petsc/reaction.cpp $(pkg-config --cflags --libs "
         "petsc mpi-cxx)");
  CHECK_NEAR(halving_order(output(on_ranks(2, "./a.out -pc_type hypre"))), 5, 0.15);
}

BOOST_AUTO_TEST_SUITE_END()
