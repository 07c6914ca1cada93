#include "cli/on_ranks.hpp"

BOOST_FIXTURE_TEST_SUITE(ranks, Sandbox)

const std::string users_problems = SOURCE_DIR "/tests/problems/";

BOOST_AUTO_TEST_CASE(they_agree_with_the_serial_run) {
  if (lacks_backend(*this)) return;
  check_agreement(*this, short_rotation + "--scheme R33", {1, 2, 5}, 1e-12);
  check_agreement(*this, "examples/burgers-2d.toml --set 'mesh.cells=[16,16]' --steps 8", {4},
                  1e-11);
  check_agreement(
      *this, "examples/cube.toml --set 'mesh.cells=[5,4,4]' --set mesh.element=P2 --scheme gauss-2",
      {3}, 1e-12, "--petsc='-pc_type lu -pc_factor_mat_solver_type mumps'");
  check_agreement(*this, short_rotation + "--set mesh.element=DG1 --scheme bdf-2", {2}, 1e-12);
  check_agreement(*this, "examples/gaussian.toml --scheme radau-iia-3 --tol 1e-5", {2}, 1e-7,
                  "--petsc='-pc_type gamg'");
}

BOOST_AUTO_TEST_CASE(ranks_of_unequal_size_decide_alike) {
  if (lacks_backend(*this)) return;
  check_agreement(
      *this,
      "examples/burgers-1d.toml --set 'mesh.cells=[98]' --set equation.diffusion=0.02 --tol 1e-6",
      {2}, 1e-7);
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

BOOST_AUTO_TEST_CASE(every_degree_runs_across_periodic_sides) {
  if (lacks_backend(*this)) return;
  write("p.toml",
        R"toml(mesh = {box = [[0, 1], [0, 1], [0, 1]], cells = [2, 1, 3], periodic = ["x", "y"]}
equation = {velocity = [1, 0.5, "x*(1 - x)"], diffusion = 0.1}
initial = {u = "sin(2*pi*(x + y))*z + z^2"}
boundary = [{where = "back", dirichlet = "t"}]
time = {scheme = "R12", end = 0.1, steps = 2}
output = {fluxes = ["back"], probes = [[0.5, 0.3, 0.6666666666666666]]}
)toml");
  for (const char* element : {"Q4", "P3", "DG2"})
    check_agreement(*this, fmt::format("p.toml --set mesh.element={}", element), {4}, 1e-11);
  for (const char* element : {"Q8", "P6", "DG6"})
    check_agreement(
        *this,
        short_rotation +
            fmt::format("--set 'mesh.cells=[3,3]' --scheme R12 --set mesh.element={}", element),
        {2}, 1e-11);
}

BOOST_AUTO_TEST_CASE(every_kind_of_scheme_and_of_stabilization_runs) {
  if (lacks_backend(*this)) return;
  for (const char* change :
       {"--scheme ark-436", "--scheme rodas4", "--scheme tg3-strang",
        "--scheme R33 --set time.arithmetic=real",
        "--scheme R22 --set equation.stabilization=supg --set 'output.fluxes=[\"left\"]'",
        "--scheme R22 --set equation.stabilization=least-squares"})
    check_agreement(*this, short_rotation + "--set time.end=0.4 --steps 8 " + change, {3}, 1e-10);
}

BOOST_AUTO_TEST_CASE(users_problems_take_the_same_steps_to_the_same_results) {
  if (lacks_backend(*this)) return;
  // A stored quantity, a constraint, a steady state, a total flux and a curved body.
  for (const char* name :
       {"infiltration", "consolidation", "catalyst-pellet", "closed-column", "sphere"})
    check_agreement(*this, users_problems + name + ".toml", {2}, 1e-8);
}

BOOST_AUTO_TEST_CASE(sources_conditions_and_warnings_that_only_one_rank_has_count_once) {
  if (lacks_backend(*this)) return;
  write("p.toml", R"toml(mesh = {box = [[0, 1], [0, 1]], cells = [12, 12], element = "P1"}
equation = {velocity = [-1, 0], diffusion = 0.01, source = "1e4*((x - 0.9)^2 + (y - 0.85)^2 < 1e-5)"}
initial = {u = 1}
boundary = [{where = "top", when = "x < 0.5", dirichlet = 2}]
point_source = [{at = [0.5, 0.5], rate = 1}]
time = {scheme = "R23", end = 0.5, steps = 4}
output = {fluxes = ["top", "right"]}
)toml");
  const std::string warnings = check_agreement(*this, "p.toml", {4}, 1e-11)["warnings"].dump();
  CHECK_CONTAINS(warnings, "does not resolve");
  CHECK_CONTAINS(warnings, "flows in through the side 'right'");
}

BOOST_AUTO_TEST_CASE(the_limiter_keeps_its_bounds_and_the_integral) {
  if (lacks_backend(*this)) return;
  write("p.toml", R"toml(mesh = {box = [[0, 1], [0, 1]], cells = [16, 16], periodic = ["x", "y"]}
equation = {velocity = [1, 0.5], stabilization = "limited"}
initial = {u = "max(abs(x - 0.4), abs(y - 0.4)) < 0.2"}
time = {scheme = "R23", end = 0.25, steps = 8}
)toml");
  const nlohmann::json u = summary_on(*this, 4, "p.toml")["outputs"][0]["fields"]["u"];
  BOOST_TEST((u["min"] > -1e-15 && u["max"] < 1 + 1e-15));
  CHECK_NEAR(u["integral"], 36.0 / 256, 1e-13);
}

BOOST_AUTO_TEST_CASE(a_mesh_file_is_dealt_out_with_its_groups_and_data_and_then_refined) {
  if (lacks_backend(*this)) return;
  write("p.toml", R"toml(mesh = {element = "P2", data = {u0 = "start value", v = "flow", K = "K"}}
equation = {velocity = ["v_x", "v_y"], diffusion = "K"}
region = [{where = "rock", reaction = 1}]
initial = {u = "u0*K"}
boundary = [{where = "inlet", dirichlet = "u0"}]
time = {scheme = "R23", end = 0.1, steps = 2}
output = {fluxes = ["inlet", "outlet"]}
)toml");
  const std::string file = "p.toml --set mesh.file=" + users_problems + "views-2.2.msh ";
  check_agreement(*this, file, {3}, 1e-11);
  check_agreement(*this, file + "--set mesh.refine=2 --set mesh.element=DG1", {3}, 1e-10);
  CHECK_CONTAINS(run(solving(2, "p.toml --set mesh.file=none.msh")).err, "none.msh");
}

BOOST_AUTO_TEST_CASE(a_long_step_finds_a_preconditioner_that_holds) {
  if (lacks_backend(*this)) return;
  const auto solver_for = [&](const std::string& arguments) {
    return check_agreement(*this, arguments, {2}, 1e-9)["solver"].get<std::string>();
  };
  const std::string turn =
      "examples/rotation.toml --set 'mesh.cells=[48,48]' --set time.scheme=R22 --steps 2 ";
  BOOST_TEST(solver_for(turn).ends_with("Schwarz"));
  CHECK_CONTAINS(
      solver_for(turn +
                 "--set equation.stabilization=supg --set parameters.nu=0 --set time.end=200 --set "
                 "'mesh.cells=[96,96]' --set exact.u=0 --set initial.u=x"),
      "AIR");
  BOOST_TEST(solver_for(turn + "--set equation.stabilization=supg").ends_with("ranks, ILU(0)"));
  BOOST_TEST(solver_for(turn + "--set 'mesh.cells=[300,300]' --set parameters.nu=10 --scheme R01")
                 .ends_with("BoomerAMG"));
}

BOOST_AUTO_TEST_CASE(a_direct_solver_takes_over_where_no_iteration_holds) {
  if (lacks_backend(*this)) return;
  const std::string long_steps =
      "examples/rotation.toml --set 'mesh.cells=[32,32]' --scheme R22 --steps 1";
  const nlohmann::json summary =
      summary_on(*this, 2, long_steps + " --petsc='-schwarz_sub_pc_type none'");
  check_same_results(summary, json("solve " + long_steps), 1e-10);
  CHECK_CONTAINS(summary["warnings"].dump(), "MUMPS took over");
  CHECK_CONTAINS(run(solving(2, long_steps + " --petsc='-pc_type none'")).err,
                 "leave out -pc_type");
}

BOOST_AUTO_TEST_CASE(the_reductions_of_a_step_are_those_of_its_iterations_and_a_few_more) {
  if (lacks_backend(*this)) return;
  const nlohmann::json summary = summary_on(*this, 2, short_rotation + "--scheme R22 --steps 40");
  const double of_iterations = 2 * summary["solver_iterations"].get<double>() / 40;
  const double reductions = summary["ranks"]["reductions_per_step"];
  BOOST_TEST((reductions > of_iterations && reductions < of_iterations + 12),
             reductions << " against " << of_iterations);
}

BOOST_AUTO_TEST_CASE(what_only_one_process_can_do_is_refused) {
  if (lacks_backend(*this)) return;
  for (const auto& [arguments, cause] :
       {std::pair{"examples/oscillator.toml --set 'mesh.cells=[4]'", "no adjoint estimate"},
        {"examples/lin-sheu/source.toml", "whole grid lines"},
        {"examples/taylor-galerkin/smooth-burgers.toml --set mesh.element=DG1 --scheme tg3",
         "not neighbours"},
        {"examples/gaussian.toml --set 'mesh.cells=[1]'", "too small for 2 ranks"}}) {
    const Outcome outcome = run(solving(2, arguments));
    BOOST_TEST(outcome.status == 2);
    CHECK_CONTAINS(outcome.err, cause);
  }
}

BOOST_AUTO_TEST_CASE(a_failure_names_the_place_whichever_rank_has_it) {
  if (lacks_backend(*this)) return;
  write("p.toml", R"toml(mesh = {box = [[0, 1]], cells = [10]}
equation = {source = "u^2", diffusion = 1e-3}
initial = {u = "exp(-50*(x - 0.8)^2)"}
time = {end = 5, tol = 1e-3}
)toml");
  const Outcome outcome = run(solving(2, "p.toml"));
  BOOST_TEST(outcome.status == 1);
  CHECK_CONTAINS(outcome.err, "u at x = 0.8 ");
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
  CHECK_CONTAINS(run(solving(2, short_rotation + "--set 'equation.source=sqrt(0.5-t)'")).err,
                 "not finite");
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
    const Outcome outcome = run(solving(2, short_rotation + change));
    BOOST_TEST(outcome.status == 2);
    CHECK_CONTAINS(outcome.err, cause);
    BOOST_TEST(outcome.err.find("error:") == outcome.err.rfind("error:"));
  }
}

BOOST_AUTO_TEST_CASE(a_mistyped_option_is_named) {
  if (lacks_backend(*this)) return;
  const std::string err =
      run(solving(1, short_rotation + "--petsc='-pc_typ lu -ksp_rtol 1e-4'")).err;
  CHECK_CONTAINS(err, "did not use -pc_typ;");
  BOOST_TEST(!contains(err, "ksp_rtol"));
}

BOOST_AUTO_TEST_CASE(the_adapter_shows_order_5) {
  if (lacks_backend(*this)) return;
  output(
      "stagecraft generate radau-iia-3 -o kernels && mpicxx -std=c++20 -I kernels "
      "examples/hosts/petsc/reaction.cpp $(pkg-config --cflags --libs petsc)");
  CHECK_NEAR(halving_order(output(on_ranks(2, "./a.out -pc_type hypre"))), 5, 0.15);
}

BOOST_AUTO_TEST_SUITE_END()
