#include "input/input_error.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(problem_files)

const std::string good = R"toml([parameters]
nu = 0.1
[mesh]
box = [[0, 1]]
cells = [10]
[equation]
diffusion = "nu"
[initial]
u = "sin(pi*x)"
[[boundary]]
where = "all"
dirichlet = 0
[time]
scheme = "R22"
end = 1
dt = 0.1
)toml";

BOOST_AUTO_TEST_CASE(faults_name_the_line_the_key_and_the_cause) {
  struct Fault {
    std::string right, wrong, message;
  };
  for (const Fault& fault : std::vector<Fault>{
           {"diffusion", "difusion",
            "case.toml:7: equation.difusion: unknown key 'difusion'; did you mean 'diffusion'?"},
           {"[mesh]", "[mseh]", "case.toml:3: mseh: unknown key 'mseh'; did you mean 'mesh'?"},
           {"\"nu\"", "\"mu\"", "case.toml:7: equation.diffusion: unknown name 'mu'"},
           {"pi*x)", "pi*x", "case.toml:9: initial.u: column 9"},
           {"pi*x", "pi*y", "uses y, but the mesh has 1 dimension"},
           {"pi*x", "T", "letter case counts here"},
           {"end = 1", "end = 1\nEnd = 2", "case.toml:16: 'End' is given twice"},
           {"dt = 0.1", "DT = -1", "case.toml:16: time.dt: the step must be positive"},
           {"pi*x", "u", "this cannot use the fields"},
           {"sin(pi*x)", "1/x",
            "case.toml:9: initial.u: the expression is not finite at (x, y, z) = (0, 0, 0)"},
           {"\"sin(pi*x)\"", "\"exact\"", "needs an entry for 'u' in [exact]"},
           {"\"nu\"", "\"sqrt(x - 0.5)\"", "equation.diffusion: the expression is not finite"},
           {"\"nu\"", "\"x - 0.5\"", "the diffusion is negative"},
           {"\"nu\"", "\"u - 2\"", "the diffusion is negative"},
           {"dirichlet = 0", "dirichlet = \"log(x)\"",
            "case.toml:12: boundary[0].dirichlet: the expression is not finite"},
           {"dt = 0.1", "dt = -0.1", "case.toml:16: time.dt: the step must be positive"},
           {"dt = 0.1", "dt = 0,1", "case.toml:16: this looks like a decimal comma"},
           {"dt = 0.1", "dt = nan", "not finite"},
           {"dt = 0.1", "dt = 1e-30", "limit"},
           {"dt = 0.1", "steps = 2.5", "whole number"},
           {"dt = 0.1", "dt = 0.1\nsteps = 3", "both dt and steps"},
           {"dt = 0.1", "", "'dt' is missing"},
           {"dt = 0.1", "tol = 1e-20", "must lie between"},
           {"dt = 0.1", "dt = 0.1\ntol = 1e-6", "both dt and tol"},
           {"[10]", "[10]\ngrading = [\"x - 0.5\"]", "width must be positive"},
           {"[10]", "[10]\ngrading = [1e300]", "grade them less"},
           {"[initial]", "[[region]]\nwhere = 1\ndiffusion = 2\n[initial]",
            "the mesh has no regions"},
           {"end = 1", "end = 0", "must lie after the start"},
           {"\"all\"", "\"lefft\"",
            "case.toml:11: boundary[0].where: the mesh has no boundary 'lefft'; did you mean "
            "'left'?"},
           {"\"all\"", "\"top\"", "all, left, right"},
           {"dirichlet = 0", "dirichlet = 0\nneumann = 1", "exactly one of"},
           {"dirichlet = 0", "robin = {alpha = 1}", "'value' is missing"},
           {"dirichlet = 0", "neumann = \"1/x\"",
            "boundary[0].neumann: the expression is not finite"},
           {"diffusion = \"nu\"", "flux = [1, 2]", "equation.flux: the mesh has 1 dimension"},
           {"[10]", "[10]\nfile = \"m.msh\"", "remove 'box' or 'file'"},
           {"[10]", "[10, 10]", "give one for each"},
           {"[10]", "[1e12]", "whole number from 1 to"},
           {"[[0, 1]]", "[[1, 0]]", "not below"},
           {"[[0, 1]]", "[0, 1]", "[[0, 1]]"},
           {"[10]", "[10]\nelement = \"DG7\"", "unknown element"},
           {"[10]", "[10]\nperiodic = [\"y\"]", "unknown axis 'y'"},
           {"nu = 0.1", "nu = \"k\"\nk = \"2*nu\"", "nu -> k -> nu"},
           {"nu = 0.1", "nu = \"x\"", "must be a constant"},
           {"nu = 0.1", "nu = 1\nt = 2", "already has a meaning"},
           {"nu = 0.1", "nu = 1\nunused = \"1 +\"", "parameters.unused"},
           {"dt = 0.1", "dt = 0.1\n[output]\nprobes = [[1.5]]",
            "case.toml:18: output.probes[0]: the probe (1.5) lies outside"}}) {
    const std::string text =
        std::string(good).replace(good.find(fault.right), fault.right.size(), fault.wrong);
    CHECK_CONTAINS(message_of<input::InputError>([&] { solved(text); }), fault.message);
  }
}

BOOST_AUTO_TEST_CASE(overrides) {
  BOOST_TEST(problem_from(good, {"time.steps=4"}).time.dt == 0.25);
  BOOST_TEST(problem_from(good, {"time.steps=4", "time.dt=1/8"}).time.dt == 0.125);
  BOOST_TEST(problem_from(good, {"time.scheme=gauss-2"}).time.scheme.value == "gauss-2");
  BOOST_TEST(problem_from(good, {"parameters.nu=3"}).fields[0].diffusion[0][0].value.is(3));
  BOOST_TEST(problem_from(good, {"mesh.cells[0]=7"}).box[0].cells == 7);
  const auto refusal = [](const char* change) {
    return message_of<input::InputError>([&] { problem_from(good, {change}); });
  };
  CHECK_CONTAINS(refusal("time.ned=3"),
                 "--set time.ned=3: time.ned: unknown key 'ned'; did you mean 'end'?");
  CHECK_CONTAINS(refusal("parameters.mu=3"), "nothing in the problem uses 'mu'");
  CHECK_CONTAINS(refusal("boundary[3].dirichlet=1"), "no place for");
  CHECK_CONTAINS(refusal("mesh.cells=[1"), "--set mesh.cells=[1");
  CHECK_CONTAINS(refusal("time.end"), "KEY=VALUE");
}

BOOST_AUTO_TEST_CASE(definitions_that_double_at_each_level_stay_cheap) {
  std::string text = good + "[definitions]\nd0 = \"u\"\n";
  for (int k = 1; k <= 60; ++k) text += fmt::format("d{0} = \"(d{1} + d{1})/2\"\n", k, k - 1);
  CHECK_NEAR(
      distance(solved(text, {"equation.source=d60"}), solved(good, {"equation.reaction=-1"})), 0,
      1e-14);
}

BOOST_AUTO_TEST_SUITE_END()
