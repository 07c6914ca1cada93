// The result folder of a run on ranks.
#include <sstream>

#include "cli/on_ranks.hpp"

BOOST_FIXTURE_TEST_SUITE(rank_files, Sandbox)

BOOST_AUTO_TEST_CASE(vtk_reads_the_pieces_as_one_mesh) {
  if (lacks_backend(*this) || lacks("VTK", "/usr/bin/python3 -c 'import vtkmodules'")) return;
  const auto summary = nlohmann::json::parse(output(solving(2, short_rotation + "-o out --json")));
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

bool lacks_xdmf_reader(const Sandbox& box) {
  return lacks_backend(box) ||
         box.lacks("VTK and h5py", "/usr/bin/python3 -c 'import vtkmodules, h5py'");
}

/// Each frame after the first must be the output of this summary, on linear elements.
void check_xdmf(const Sandbox& box, const nlohmann::json& summary, double volume) {
  std::istringstream frames(
      box.output("/usr/bin/python3 " SOURCE_DIR "/tests/programs/read_xdmf.py out/solution.xdmf"));
  frames.ignore(1000, '\n');
  for (const nlohmann::json& output : summary["outputs"]) {
    std::array<double, 4> found{};
    for (double& value : found) frames >> value;
    CHECK_NEAR(found[0], output["t"], 0);
    CHECK_NEAR(found[1], volume, 1e-12);
    CHECK_NEAR(found[2], output["fields"]["u"]["integral"], 1e-12);
    CHECK_NEAR(found[3], output["fields"]["u"]["max"], 1e-15);
  }
  BOOST_TEST((frames >> std::ws).eof());
}

BOOST_AUTO_TEST_CASE(the_xdmf_describes_mixed_cells_and_tetrahedra) {
  if (lacks_xdmf_reader(*this)) return;
  write("p.toml", R"toml(equation = {source = "y"}
initial = {u = "1 + x"}
time = {scheme = "R12", end = 1, steps = 2}
output = {times = [0.5]}
)toml");
  check_xdmf(
      *this,
      summary_on(
          *this, 2,
          "p.toml -o out --set mesh.refine=1 --set mesh.element=DG1 --set mesh.file=" SOURCE_DIR
          "/tests/fuzz/seeds/mixed-2.2.msh"),
      1.25);
  const std::string box =
      "p.toml -o out --set 'mesh={box=[[0,1],[0,2],[0,3]],cells=[2,2,2]}' --set mesh.element=P2";
  check_xdmf(*this, summary_on(*this, 3, box), 6);
}

const std::string resumable_front =
    "examples/burgers-2d.toml --set 'mesh.cells=[30,30]' --scheme auto --tol 1e-5 --set "
    "'output={times=[0.05,0.1,0.15],probes=[[0.5,0.5]]}' --set time.end=0.2 ";

/// Runs it in the background, with each rank's process in a file, and waits for it after `action`.
std::string interrupted(const std::string& action) {
  return fmt::format(
      "{{ {} >log 2>&1 & }} && {}; wait $!",
      on_ranks(2, "sh -c 'echo $$ >pid$OMPI_COMM_WORLD_RANK; exec \"$@\"' sh stagecraft solve " +
                      resumable_front + "--backend petsc -o out"),
      action);
}

BOOST_AUTO_TEST_CASE(a_stopped_run_goes_on_with_the_same_steps_on_other_ranks) {
  if (lacks_xdmf_reader(*this)) return;
  const Outcome stopped =
      run(interrupted("until [ -e out/solution-0001.pvtu ] || [ -s log ]; do sleep 0.002; done; "
                      "kill -TERM $(cat pid1)"));
  BOOST_TEST((stopped.status != 0 && !has("out/summary.json")));
  CHECK_CONTAINS(read("log"), "add --resume");
  CHECK_CONTAINS(run("stagecraft solve " + resumable_front + "-o out").err,
                 "only with --backend petsc");
  const nlohmann::json resumed = summary_on(*this, 3, resumable_front + "-o out --resume");
  const nlohmann::json whole = json("solve " + resumable_front + "-o serial");
  check_same_results(resumed, whole, 1e-7);
  BOOST_TEST(resumed["steps"] == whole["steps"]);
  BOOST_TEST(output("wc -l <out/probes.csv") == output("wc -l <serial/probes.csv"));
  check_xdmf(*this, resumed, 1);
}

BOOST_AUTO_TEST_CASE(a_run_resumes_after_a_rank_was_killed_in_the_middle_of_a_write) {
  if (lacks_xdmf_reader(*this)) return;
  const std::string problem = short_rotation + "--scheme bdf-2 -o out --set time.steps=8 ";
  output(solving(2, problem));
  output("mv out before");
  const std::string longer =
      problem + "--set time.end=2 --steps 16 --set 'output.times=[0.4,1,1.5]' ";
  const nlohmann::json whole = nlohmann::json::parse(
      output("cp -r before out && " + solving(2, longer + "--resume --json")));
  // With this loaded, the second rank dies half way through one of its writes.
  write("kill.c", R"c(#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/uio.h>
#include <unistd.h>
static void count(int file, const void* data, size_t size, off_t at) {
  static int calls;
  if (atoi(getenv("OMPI_COMM_WORLD_RANK")) != 1 || size < 1000 || ++calls != atoi(getenv("FATAL_WRITE"))) return;
  ((ssize_t(*)(int, const void*, size_t, off_t))dlsym(RTLD_NEXT, "pwrite"))(file, data, size / 2, at);
  raise(SIGKILL);
}
ssize_t pwrite(int file, const void* data, size_t size, off_t at) {
  count(file, data, size, at);
  return ((ssize_t(*)(int, const void*, size_t, off_t))dlsym(RTLD_NEXT, "pwrite"))(file, data, size, at);
}
ssize_t pwritev(int file, const struct iovec* parts, int n, off_t at) {
  count(file, parts[0].iov_base, parts[0].iov_len, at);
  return ((ssize_t(*)(int, const struct iovec*, int, off_t))dlsym(RTLD_NEXT, "pwritev"))(file, parts, n, at);
}
)c");
  output("gcc -shared -fPIC kill.c -o kill.so -ldl");
  // Writes 1 and 2 are of the mesh, 3 to 6 of two frames, and the rest of the checkpoint.
  for (const int fatal : {1, 5, 8}) {
    BOOST_TEST_CONTEXT("killed in write " << fatal) {
      output("rm -r out && cp -r before out");
      const Outcome killed = run(on_ranks(
          2,
          fmt::format("--mca odls_base_sigkill_timeout 0 --mca fcoll individual -x FATAL_WRITE={} "
                      "-x LD_PRELOAD=$PWD/kill.so stagecraft solve {}--resume --backend petsc",
                      fatal, longer)));
      BOOST_TEST((killed.status == 128 + 9 && !has("out/summary.json")));
      const nlohmann::json resumed = summary_on(*this, 3, longer + "--resume");
      check_same_results(resumed, whole, 1e-12);
      check_xdmf(*this, resumed, 4);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_damaged_or_foreign_checkpoint_is_refused_and_kept) {
  if (lacks_backend(*this)) return;
  const std::string problem = short_rotation + "--scheme R22 -o out ";
  output(solving(2, problem));
  CHECK_CONTAINS(run(solving(2, problem + "--resume --set parameters.nu=1")).err,
                 "parameters.nu differs");
  output(
      "printf x | dd of=out/checkpoint.h5 bs=1 seek=$(($(wc -c <out/checkpoint.h5) - 99)) "
      "conv=notrunc && cp -r out copy");
  const Outcome damaged = run(solving(3, problem + "--resume"));
  BOOST_TEST(damaged.status == 2);
  CHECK_CONTAINS(damaged.err, "out/checkpoint.h5: the checkpoint is damaged");
  output("diff -r out copy && truncate -s 3000 out/checkpoint.h5");
  CHECK_CONTAINS(run(solving(2, problem + "--resume")).err, "cut short or damaged");
}

BOOST_AUTO_TEST_SUITE_END()
