// What `analyze` says of Taylor-Galerkin and multistep schemes, against closed forms and tables.
#include <complex>

#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(other_families, Sandbox)

void check_limit(const nlohmann::json& found, const std::string& wanted) {
  if (wanted == "inf") {
    BOOST_TEST(found == "inf");
  } else {
    CHECK_PRINTED(found, wanted);
  }
}

BOOST_AUTO_TEST_CASE(amplification_phase_and_limits_of_taylor_galerkin) {
  for (const auto& [name, limit, values] :
       {std::tuple{"eg", "0.00000", std::array{"1.074017", "0.950913", "1.250000", "0.819331"}},
        {"tg2", "0.57735", {"0.998902", "1.026388", "0.976281", "1.115432"}},
        {"tg3", "1.00000", {"0.996874", "1.000000", "0.942809", "1.000000"}},
        {"lftg", "1.00000", {"1.000000", "0.996704", "1.000000", "0.929118"}},
        {"tg4", "inf", {"1.000000", "0.998414", "1.000000", "0.968952"}},
        {"tg2i", "inf", {"1.000000", "0.985248", "1.000000", "0.913602"}},
        {"ttg3", "0.86603", {"0.996145", "1.000000", "0.928078", "1.000000"}},
        {"2tg", "0.00000", {"1.002941", "1.022016", "1.038798", "1.027086"}},
        {"3tg", "1.00000", {"0.999068", "0.998496", "0.989230", "0.964444"}},
        {"4tg", "1.63299", {"0.999975", "0.997540", "0.998850", "0.952897"}}}) {
    const auto found =
        json(fmt::format("analyze {} --courant 0.5 --xi pi/4,pi/2", name))["schemes"][0];
    BOOST_TEST_CONTEXT(name) {
      check_limit(found["critical_courant"], limit);
      for (std::size_t k = 0; k < 2; ++k) {
        CHECK_PRINTED(found["dispersion"][k]["amplification"], values[2 * k]);
        CHECK_PRINTED(1 + found["dispersion"][k]["phase_error"].get<double>(), values[2 * k + 1]);
      }
    }
  }
  check_limit(json("analyze tg2 --space P1-lumped")["schemes"][0]["critical_courant"], "1.00000");
  for (const auto& [peclet, limits] : {std::pair{0.1, std::array{"0.01665", "0.02094", "1.02531"}},
                                       {5, {"0.41101", "0.98040", "2.85078"}},
                                       {100, {"0.56744", "1.10634", "1.08791"}}}) {
    const auto found =
        json(fmt::format("analyze tg2pe 3tg tg3-split --peclet {}", peclet))["schemes"];
    for (std::size_t k = 0; k < 3; ++k) check_limit(found[k]["critical_courant"], limits[k]);
  }
  CHECK_CONTAINS(run("stagecraft analyze tg3 --peclet 5").err, "for convection alone");
}

BOOST_AUTO_TEST_CASE(predictions_equal_periodic_runs) {
  for (const auto& [name, diffusion, steps] : {std::tuple{"tg2", 0.0, 1},
                                               {"tg3", 0.0, 1},
                                               {"ttg3", 0.0, 1},
                                               {"tg4", 0.0, 1},
                                               {"r33-two-derivative", 0.0, 1},
                                               {"tg2pe", 0.05, 1},
                                               {"tg3-strang", 0.3, 1},
                                               {"bdf-3", 0.02, 40},
                                               {"bdf-2-b-semi-implicit", 0.1, 40}}) {
    const auto origin = [&, scheme = name, d = diffusion](int count) {
      const runtime::Results results = solved(fmt::format(
          "mesh = {{box = [[0, 4], [0, 16]], cells = [4, 16], periodic = ['x', 'y']}}\nequation = "
          "{{fields = ['re', 'im'], velocity = [0.8, 0.6], diffusion = {}}}\n"
          "initial = {{re = 'cos(pi/8*(4*x+3*y))', im = 'sin(pi/8*(4*x+3*y))'}}\ntime = {{scheme = "
          "'{}', dt = 0.2, end = {}}}\n",
          d / 0.2, scheme, 0.2 * count));
      std::complex<double> amplitude;  // of this wave alone: round-off in others outlasts it
      for (std::size_t k = 0; k < results.points.size(); ++k)
        amplitude +=
            std::complex(results.solution[2 * k], results.solution[2 * k + 1]) *
            std::polar(1.0, -M_PI / 8 * (4 * results.points[k][0] + 3 * results.points[k][1]));
      return amplitude;
    };
    const std::complex<double> g = origin(steps + 1) / origin(steps);
    const auto wave = json(fmt::format(
        "analyze {} --space Q1 --angle 'atan(3/4)*180/pi' --courant 0.2 --diffusion {} --xi 5*pi/8",
        name, diffusion))["schemes"][0]["dispersion"][0];
    BOOST_TEST_CONTEXT(name) {
      CHECK_NEAR(wave["amplification"], std::abs(g), 1e-6);
      CHECK_NEAR(wave["phase_error"], -std::arg(g) / (0.2 * 5 * M_PI / 8) - 1, 1e-6);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_compact_symbol) {
  const std::complex z(0.3 * (48 * std::cos(2) + 3 * std::cos(4) - 51) / (22 + 8 * std::cos(2)),
                       -(28 * std::sin(2) + std::sin(4)) / (18 + 12 * std::cos(2)));
  const auto wave = json(
      "analyze lin-sheu-3 --space compact --diffusion 0.3 --xi 2")["schemes"][0]["dispersion"][0];
  CHECK_NEAR(wave["amplification"], std::abs((6.0 + 2.0 * z) / (6.0 - 4.0 * z + z * z)), 1e-13);
}

BOOST_AUTO_TEST_CASE(the_bdf_pair) {
  for (const auto& [name, angle, ratio, constant] : {std::tuple{"bdf-1", "90.00", "inf", -1.0 / 2},
                                                     {"bdf-2", "90.00", "2.414", -2.0 / 9},
                                                     {"bdf-3", "86.03", "1.618", -3.0 / 22},
                                                     {"bdf-4", "73.35", "1.281", -12.0 / 125},
                                                     {"bdf-5", "51.84", "1.127", -10.0 / 137},
                                                     {"bdf-2-b", "90.00", "inf", -1.0 / 12},
                                                     {"bdf-3-b", "78.93", "1.874", -1.0 / 13}}) {
    const auto found = json(std::string("analyze ") + name)["schemes"][0];
    BOOST_TEST_CONTEXT(name) {
      CHECK_PRINTED(found["a_alpha"], angle);
      check_limit(found["max_step_ratio"], ratio);
      CHECK_NEAR(found["error_constant"], constant, 1e-15);
      BOOST_TEST(found["a_stable"] == (found["a_alpha"] == 90));
    }
  }
  const auto combined = json("analyze bdf-2-combined bdf-3-combined")["schemes"];
  CHECK_PRINTED(combined[0]["real_interval"], "6.000");
  CHECK_PRINTED(combined[1]["real_interval"], "2.038");
  CHECK_NEAR(combined[1]["r_infinity"], 39.0 / 17, 1e-12);
  for (const std::string growing : {"bdf-3", "bdf-2-semi-implicit", "lftg --space upwind"})
    BOOST_TEST(json("analyze " + growing)["schemes"][0]["critical_courant"] == 0, growing);
  // On DG elements it is R22, which is A-stable.
  BOOST_TEST(json("analyze tg4 --space DG3")["schemes"][0]["critical_courant"] == "inf");
}

BOOST_AUTO_TEST_CASE(multistep_methods_from_files) {
  const auto analysed = [&](const std::string& alpha, const std::string& beta) {
    write("m.json", fmt::format(R"({{"alpha": [{}], "beta": [{}]}})", alpha, beta));
    return json("analyze m.json")["schemes"][0];
  };
  const auto adams =
      json("analyze examples/tableaux/adams-bashforth-3.json -o r.html")["schemes"][0];
  BOOST_TEST((adams["order"] == 3 && adams["error_constant"] == 0.375 &&
              adams["ssp_coefficient"] == 0 && adams["max_step_ratio"] == "inf"));
  CHECK_NEAR(adams["real_interval"], 6.0 / 11, 1e-8);
  CHECK_PRINTED(adams["imaginary_interval"], "0.7236");
  CHECK_CONTAINS(read("r.html"), "boundary locus");
  BOOST_TEST(analysed(R"("-1/4", 0, "-3/4", 1)", "0, 0, 1.5, 0")["ssp_coefficient"] ==
             0.5);  // Shu's
  const auto dahlquist = analysed("-5, 4, 1", "2, 4, 0");
  BOOST_TEST((dahlquist["order"] == 3 && dahlquist["zero_stable"] == false));
  const auto leap_frog = analysed("-1, 0, 1", "0, 2, 0");
  BOOST_TEST((leap_frog["zero_stable"] == true && leap_frog["real_interval"] == 0));
  CHECK_NEAR(leap_frog["imaginary_interval"], 1, 1e-6);
  BOOST_TEST(analysed("1, -2, 1", "0, 0, 0")["zero_stable"] == false);
  const auto newest_first = analysed("1, -1.33333333, 0.33333333", "0.66666667, 0, 0");
  BOOST_TEST((newest_first["order"] == 2 && newest_first["l_stable"] == true &&
              newest_first["warnings"].size() == 2));
  const auto error = [&](const std::string& scheme) {
    return json("solve examples/gaussian.toml --dt 0.25 --scheme " + scheme)["outputs"]
        .back()["fields"]["u"]["error_max"]
        .get<double>();
  };
  CHECK_NEAR(error("m.json"), error("bdf-2"), 0.02 * error("bdf-2"));  // they start differently
  write("m.json", R"({"alpha": [-1, 1], "beta": [1]})");
  CHECK_CONTAINS(run("stagecraft analyze m.json").err,
                 "m.json: alpha has 2 entries and beta has 1");
}

BOOST_AUTO_TEST_CASE(exports_compile) {
  output(
      "for s in tg3-strang bdf-3; do stagecraft derive $s --format c > t.c && gcc -c t.c && "
      "stagecraft derive $s --format fortran > t.f90 && gfortran -c t.f90 || exit 1; done");
  BOOST_TEST(output("stagecraft derive tg3 --format python > t.py && python3 -c 'import t; "
                    "print(round(6 * t.second[0][0], 12))'") == "2.0\n");
}

BOOST_AUTO_TEST_SUITE_END()
