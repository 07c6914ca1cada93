#include <fmt/ranges.h>

#include <numeric>
#include <random>

#include "driver/runnable.hpp"
#include "driver/umfpack_solver.hpp"
#include "input/input_error.hpp"
#include "runtime/fem/assembler.hpp"
#include "runtime/fem/facets.hpp"
#include "runtime/fem/pattern.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(high_degree)
using runtime::CellShape;
using runtime::Point;

const std::string unit_problem = R"toml(
mesh = {box = [[0, 1], [0, 1]], cells = [3, 3], element = "Q4"}
exact.u = "exp(-t) * sin(x + 2*y)"
initial.u = "exact"
boundary = [{where = "all", dirichlet = "exact"}]
time = {scheme = "R23", end = 0.2, steps = 2}
)toml";

std::vector<std::string> unit_box(std::size_t dimension, int cells, const std::string& element) {
  return {
      fmt::format("mesh.box=[{}]", fmt::join(std::vector<std::string>(dimension, "[0,1]"), ",")),
      fmt::format("mesh.cells=[{}]", fmt::join(std::vector(dimension, cells), ",")),
      "mesh.element=" + element};
}

/// A box with each cell turned and mirrored at random. It names no sides.
runtime::Mesh scrambled(std::size_t dimension, CellShape shape, std::size_t cells, bool periodic) {
  runtime::BoxAxis axis{0, 1, cells};
  axis.periodic = periodic;
  runtime::Mesh mesh = runtime::box_mesh(std::vector(dimension, axis), shape);
  mesh.boundaries = {{"all", {}}};
  std::mt19937 random(static_cast<unsigned>(cells));
  runtime::CellBlock& block = mesh.blocks[0];
  for (std::size_t cell = 0; cell < block.size(); ++cell) {
    const std::span nodes(&block.nodes[cell * block.nodes_per_cell], block.nodes_per_cell);
    if (shape == CellShape::simplex) {
      std::ranges::shuffle(nodes, random);
      continue;
    }
    std::vector<std::size_t> axes(dimension);
    std::iota(axes.begin(), axes.end(), 0);
    std::ranges::shuffle(axes, random);
    const std::size_t mirrors = random() % nodes.size();
    const std::vector old(nodes.begin(), nodes.end());
    for (std::size_t k = 0; k < nodes.size(); ++k) {
      std::size_t from = 0;
      for (std::size_t a = 0; a < dimension; ++a) from |= (k >> a & 1U) << axes[a];
      nodes[k] = old[from ^ mirrors];
    }
  }
  return mesh;
}

/// With cells of degree 2, whose inner nodes are moved, and with its outer sides.
runtime::Mesh bent(const runtime::Mesh& straight) {
  const runtime::Space space = continuous_space(straight, 2);
  runtime::Mesh mesh{straight.dimension, space.points};
  const runtime::Element& element = space.blocks[0].element;
  mesh.blocks.push_back({straight.blocks[0].shape, 2, element.size(), space.blocks[0].dofs});
  for (std::size_t k = 0; k < mesh.blocks[0].size() * element.sides(); ++k) {
    const runtime::Facet facet{0, k / element.sides(), k % element.sides()};
    const Point centre = runtime::facet_centres(mesh, {facet})[0];
    if (std::any_of(centre.begin(), centre.begin() + static_cast<int>(mesh.dimension),
                    [](double x) { return x * (1 - x) < 1e-9; }))
      mesh.boundaries["all"].push_back(facet);
  }
  for (Point& x : mesh.nodes) {
    double bubble = 0.1;
    for (std::size_t a = 0; a < mesh.dimension; ++a) bubble *= 4 * x[a] * (1 - x[a]);
    x[0] += bubble * x[1];
    x[1] -= bubble / 2;
  }
  return mesh;
}

runtime::Results solved_on(const runtime::Mesh& mesh, const std::vector<std::string>& changes) {
  runtime::Problem problem = problem_from(unit_problem, changes);
  problem.box.clear();
  problem.file_mesh = std::make_shared<const runtime::Mesh>(mesh);
  runtime::Simulation simulation(problem, driver::plan_for(scheme_from("R23")),
                                 local_backend(problem, driver::solver_for(problem)));
  while (!simulation.finished()) simulation.advance();
  return simulation.results();
}

BOOST_AUTO_TEST_CASE(nodes_are_the_published_ones) {
  CHECK_NEAR(runtime::Element(CellShape::cube, 1, 4).node(1)[0], (1 - std::sqrt(3.0 / 7)) / 2,
             2e-16);
  // From Basix 0.5, with its Gauss-Lobatto lattice and Isaac's method.
  const auto has = [](const runtime::Element& element, const Point& x) {
    std::size_t count = 0;
    for (std::size_t k = 0; k < element.size(); ++k)
      count +=
          (runtime::as_vector(element.node(k)) - runtime::as_vector(x)).norm() < 1e-15 ? 1U : 0U;
    return count == 1;
  };
  BOOST_TEST(has({CellShape::simplex, 2, 5}, {0.4180653326243806, 0.1638693347512389, 0}));
  BOOST_TEST(has({CellShape::simplex, 2, 5}, {0.1559907620038334, 0.6880184759923332, 0}));
  BOOST_TEST(has({CellShape::simplex, 3, 5},
                 {0.1842811073951945, 0.4471566778144165, 0.1842811073951945}));
}

BOOST_AUTO_TEST_CASE(neighbours_agree_on_their_nodes_in_any_orientation) {
  for (std::size_t k = 0; k < 48; ++k) {
    const std::size_t dimension = 2 + k % 2;
    const CellShape shape = k / 2 % 2 == 0 ? CellShape::cube : CellShape::simplex;
    const bool periodic = k / 4 % 2 == 1;
    const std::size_t degree = 3 + k / 8;
    if (degree > runtime::max_degree(shape, false)) continue;
    const runtime::Space space = continuous_space(scrambled(dimension, shape, 2, periodic), degree);
    BOOST_TEST(space.size() == std::pow(2 * degree + (periodic ? 0 : 1), dimension));
    const runtime::Space::Block& block = space.blocks[0];
    const std::size_t n = block.element.size();
    double gap = 0;
    for (std::size_t j = 0; j < block.dofs.size(); ++j) {
      const Point x = position(space, 0, j / n, block.element.node(j % n));
      for (std::size_t a = 0; a < 3; ++a)
        gap = std::max(gap, std::abs(std::remainder(x[a] - space.points[block.dofs[j]][a], 1)));
    }
    CHECK_NEAR(gap, 0, 1e-15);
  }
}

BOOST_AUTO_TEST_CASE(each_element_holds_a_polynomial_of_its_degree) {
  for (const auto& [dimension, names] :
       {std::pair<std::size_t, std::vector<std::string>>{1, {"Q3", "Q8", "P5", "DG6"}},
        {2, {"Q3", "Q4", "Q5", "Q6", "Q7", "Q8", "P3", "P4", "P5", "P6", "DG3", "DG6"}},
        {3, {"Q3", "Q8", "P3", "P6", "DG3"}}}) {
    for (const std::string& name : names) {
      std::vector<std::string> changes = unit_box(dimension, 2, name);
      const std::string sum = std::array{"x", "x-y/2", "x-y/2+z/2"}[dimension - 1];
      changes.insert(
          changes.end(),
          {"definitions.s=" + sum, fmt::format("parameters.p={}", name.back()), "exact.u=(1+t)*s^p",
           "equation.diffusion=0.1",
           fmt::format("equation.velocity=[1{}]", std::string(",0,0", 2 * dimension - 2)),
           fmt::format("equation.source=s^p + (1+t)*p*(s^(p-1) - {}*(p-1)*s^(p-2))",
                       0.075 + 0.025 * static_cast<double>(dimension))});
      BOOST_TEST_CONTEXT(name << " in " << dimension << "D") {
        CHECK_NEAR(at_end(solved(unit_problem, changes)).error_l2.value(), 0, 1e-12);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(orders_on_curved_and_turned_cells_with_a_nonlinear_flux) {
  for (const auto& [dimension, name, cells] :
       {std::tuple<std::size_t, std::string, std::size_t>{2, "Q3", 6},
        {2, "Q5", 4},
        {2, "P3", 6},
        {2, "P5", 4},
        {2, "DG3", 4},
        {3, "Q3", 3}}) {
    std::vector<std::string> changes = unit_box(dimension, 1, name);
    changes.insert(
        changes.end(),
        {dimension == 2 ? "definitions.s=2*x+4*y" : "definitions.s=2*x+4*y+z",
         "exact.u=(1+t)*sin(s)", "equation.diffusion=1",
         dimension == 2 ? "equation.flux=['u^2/2',0]" : "equation.flux=['u^2/2',0,0]",
         fmt::format("equation.source=sin(s)*(1 + (1+t)*({} + 2*(1+t)*cos(s)))", 18 + dimension)});
    const CellShape shape = name[0] == 'P' ? CellShape::simplex : CellShape::cube;
    const auto error = [&, d = dimension](std::size_t n) {
      return at_end(solved_on(bent(scrambled(d, shape, n, false)), changes)).error_l2.value();
    };
    BOOST_TEST_CONTEXT(name << " in " << dimension << "D") {
      CHECK_NEAR(std::log2(error(cells) / error(2 * cells)), name.back() - '0' + 1, 0.25);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_periodic_link_may_turn_one_side_onto_another) {
  // A quarter of a plane whose solution and flow are the same after a quarter turn.
  runtime::Mesh mesh =
      runtime::box_mesh(std::vector(2, runtime::BoxAxis{0, 1, 2}), CellShape::cube);
  std::map<std::size_t, std::size_t>& link = mesh.periodic_links.emplace_back();
  for (std::size_t k = 0; k < mesh.nodes.size(); ++k) {
    if (const Point x = mesh.nodes[k]; x[0] == 0)
      link[k] = static_cast<std::size_t>(std::ranges::find(mesh.nodes, Point{x[1], 0, 0}) -
                                         mesh.nodes.begin());
  }
  mesh.boundaries["all"] =
      runtime::without(runtime::without(mesh.boundaries["all"], mesh.boundaries.at("left")),
                       mesh.boundaries.at("bottom"));
  for (const char* element : {"mesh.element=Q4", "mesh.element=DG4"}) {
    for (const char* flow : {"equation.velocity=['-y','x']", "equation.flux=['-y*u','x*u']"}) {
      const runtime::Results results = solved_on(
          mesh, {element, flow, "equation.diffusion=0.1", "definitions.s=x^3*y - x*y^3 + x^2 + y^2",
                 "exact.u=(1+t)*s", "equation.source=s + (1+t)*(x^4 - 6*x^2*y^2 + y^4 - 0.4)"});
      BOOST_TEST_CONTEXT(element << " " << flow) {
        CHECK_NEAR(at_end(results).error_l2.value(), 0, 1e-12);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(sum_factorization_equals_the_tables_of_all_shape_functions) {
  namespace variables = runtime::variables;
  const auto variable = runtime::Expression::variable;
  for (const std::size_t dimension : {2U, 3U}) {
    const runtime::Space space =
        continuous_space(bent(scrambled(dimension, CellShape::cube, 3, false)), 3);
    std::vector<double> u(2 * space.size());
    for (std::size_t k = 0; k < u.size(); ++k) u[k] = std::sin(static_cast<double>(k));
    for (const bool on_sides : {false, true}) {
      runtime::Assembler assembler =
          on_sides ? runtime::Assembler(space, 2, 7, space.mesh.boundaries.at("all"))
                   : runtime::Assembler(space, 2, 7);
      const runtime::Expression weight =
          on_sides ? variable(variables::first_normal + 1) * variable(variables::inverse_height)
                   : 1.0;
      // Only the tables know a cell's metric.
      const auto assembled = [&](const runtime::Expression& trifle) {
        runtime::Form form({{weight * variables::of({0, 0}) * variables::of({1, dimension}) +
                                 trifle * variables::of({0, 0}),
                             {0, 1}},
                            {variable(1) * variables::of({0, 2}) + variables::of({1, 0}), {1, 0}}});
        runtime::Form slopes = linearized(form, 2);
        std::pair result{std::vector<double>(u.size()), runtime::matrix_pattern(space, 2)};
        assembler.vector(form, {0, u}, result.first);
        assembler.matrix(slopes, {0, u}, result.second);
        return result;
      };
      const auto [vector, matrix] = assembled(0.0);
      const auto [tables_vector, tables_matrix] =
          assembled(1e-100 * variable(variables::first_metric));
      BOOST_TEST(runtime::as_vector(vector).isApprox(runtime::as_vector(tables_vector), 1e-13));
      BOOST_TEST(matrix.isApprox(tables_matrix, 1e-13));
      BOOST_TEST(matrix.norm() > 1);
    }
  }
}

BOOST_AUTO_TEST_CASE(condensation_and_iteration_equal_the_library_on_whole_matrices) {
  const std::vector<std::vector<std::string>> cases{
      {"mesh.cells=[1,1]"},
      {"mesh.cells=[1,5]", "mesh.periodic=['x','y']", "boundary=[]"},
      {"mesh.element=Q7", "mesh.grading=[30,1]", "equation.velocity=['y','-x']"},
      {"mesh.coordinates=cylindrical", "boundary=[{where='right',robin={alpha=50,value='t'}}]"},
      {"equation.flux=['u^2','x*u']", "point_source=[{at=[0.4,0.5],rate='1-u'}]"},
      {"equation.diffusion=[[1,0.6],[0.6,'1+u^2']]", "time.arithmetic=real"},
      {"equation.diffusion=1e-34", "equation.capacity=1e-33", "equation.source=-1e-33*u^3"},
      {"mesh.box=[[0,1],[0,1],[0,2]]", "mesh.cells=[2,1,3]", "mesh.element=Q3",
       "equation.source=-u^3"},
      {"mesh.box=[[0,1]]", "mesh.cells=[11]", "mesh.element=Q8", "exact.u=x",
       "equation.source=-u^3"},
      {"equation.fields=['u','v']", "initial.v=x", "equation.source={u='-u*v',v='grad_x(u)'}",
       "boundary=[{where='left',field='v',dirichlet=0}]"}};
  for (const std::vector<std::string>& own : cases) {
    const auto run = [&](const std::string& solver) {
      std::vector<std::string> changes{"equation.diffusion=0.1", "time.solver=" + solver};
      changes.insert(changes.end(), own.begin(), own.end());
      return solved(unit_problem, changes);
    };
    BOOST_TEST_CONTEXT(own[0]) {
      const runtime::Results reference = run("library");
      const runtime::Results direct = run("direct");
      const runtime::Results iterative = run("iterative");
      CHECK_NEAR(distance(direct, reference), 0, 1e-11);
      CHECK_NEAR(distance(iterative, reference), 0, 1e-11);
      BOOST_TEST(iterative.solver == "matrix-free BiCGSTAB");
      BOOST_TEST(direct.solver.starts_with("static condensation"));
      BOOST_TEST(!contains(direct.solver, "then"));
      // Single precision costs few iterations.
      BOOST_TEST(direct.statistics.newton_iterations <= reference.statistics.newton_iterations + 4);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_cell_that_needs_pivoting_is_left_to_the_library) {
  // The first field has no term in its own equation.
  const runtime::Results results = solved(R"toml(
mesh = {box = [[0, 1], [0, 1]], cells = [2, 2], element = "Q3"}
equation = {fields = ["a", "b"], capacity = {a = 0}, source = {a = "b - x*t", b = "a"}}
exact = {a = "x", b = "x*t"}
initial = {a = "x", b = 0}
time = {scheme = "radau-iia-3", end = 1, steps = 2}
)toml");
  CHECK_CONTAINS(results.solver, "UMFPACK");
  for (const runtime::FieldSummary& field : results.outputs.back().fields)
    CHECK_NEAR(field.error_max.value(), 0, 1e-12);
}

BOOST_AUTO_TEST_CASE(an_iteration_that_fails_gives_way_to_condensation) {
  const auto run = [](const std::string& solver) {
    return solved(unit_problem,
                  {"mesh.element=Q8", "mesh.cells=[5,5]", "time.steps=1", "equation.diffusion=1e-6",
                   "equation.velocity=['900*(y-0.5)','900*(0.5-x)']", "time.solver=" + solver});
  };
  const runtime::Results results = run("iterative");
  CHECK_CONTAINS(results.solver, "matrix-free BiCGSTAB, then static condensation");
  CHECK_NEAR(distance(results, run("library")), 0, 1e-10);
}

BOOST_AUTO_TEST_CASE(a_linear_run_keeps_within_newton_tol) {
  for (const char* solver : {"time.solver=direct", "time.solver=iterative"}) {
    for (const char* scheme : {"time.scheme=R22", "time.scheme=R66", "time.scheme=radau-iia-7"}) {
      std::vector<std::string> changes{
          "mesh.element=Q6", "mesh.cells=[5,5]", "time.end=0.5", "time.steps=2", solver, scheme};
      const runtime::Results exact = solved("rotation", changes);
      changes.emplace_back("time.newton_tol=3e-5");
      const double error = distance(solved("rotation", changes), exact);
      BOOST_TEST(error < 3e-5, solver << " " << scheme << ": " << error);
      // Single precision is too rough for the modes of the two larger schemes.
      BOOST_TEST((error > 1e-12) == (contains(solver, "iterative") || contains(scheme, "R22")));
    }
  }
}

BOOST_FIXTURE_TEST_CASE(threads_and_vector_widths_change_nothing, Sandbox) {
  for (const char* solver : {"direct", "iterative"}) {
    const auto probe = [&](int width, int threads) -> double {
      return nlohmann::json::parse(output(fmt::format(
          "STAGECRAFT_VECTOR_WIDTH={} stagecraft solve examples/oblique-front.toml --json "
          "--set mesh.element=Q5 --set mesh.cells=[5,7] --set output.probes=[[0.2,0.2]] "
          "--set time.end=0.1 --scheme R45 --steps 2 --threads {} --set time.solver={}",
          width, threads, solver)))["outputs"]
          .back()["fields"]["u"]["probes"][0];
    };
    const double first = probe(8, 1);
    CHECK_NEAR(probe(2, 1), first, 1e-13);
    CHECK_NEAR(probe(4, 3), first, 1e-13);
  }
}

BOOST_AUTO_TEST_CASE(the_rotation_reaches_six_digits) {
  const runtime::Results results =
      solved("rotation", {"mesh.element=Q8", "mesh.cells=[16,16]", "time.steps=32"});
  BOOST_TEST(at_end(results).error_max.value() < 1e-6);
}

BOOST_AUTO_TEST_CASE(higher_degrees_are_refused) {
  for (const char* name : {"Q9", "P7", "DG7", "Q0"}) {
    CHECK_CONTAINS(message_of<input::InputError>([&] {
                     (void)problem_from(unit_problem, {std::string("mesh.element=") + name});
                   }),
                   "mesh.element");
  }
}

BOOST_AUTO_TEST_SUITE_END()
