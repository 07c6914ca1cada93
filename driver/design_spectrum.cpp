#include "driver/design_spectrum.hpp"

#include "analysis/dispersion/problem_numbers.hpp"
#include "generator/design/eigenvalue_file.hpp"
#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "input/words.hpp"
#include "runtime/discretization/extremes.hpp"
#include "runtime/io/problem_file.hpp"

namespace stagecraft::driver {
namespace {

generator::Eigenvalues rates_of(const analysis::Discretization& discretization,
                                const analysis::StepNumbers& step) {
  const analysis::SpatialOperator space(discretization);
  generator::Eigenvalues rates;
  for (const analysis::WaveVector& wave :
       space.sample_waves(discretization.dimension() == 2 ? 960 : 2000))
    std::ranges::copy(space.rates(wave, step), std::back_inserter(rates));
  return rates;
}

DesignSpectrum problem_spectrum(const SpaceRequest& waves) {
  if (waves.space || waves.stabilization || waves.peclet || waves.angle)
    input::refuse("--problem settles the space and its numbers; leave out the options for those");
  runtime::Problem problem = runtime::read_problem(waves.problem, {}, waves.problem_text);
  if (problem.time.is_steady)
    input::refuse("{}: a steady problem takes no time steps; give it an end", waves.problem);
  if (!problem.has_plain_capacities())
    input::refuse(
        "{}: the spectrum is not known with a capacity that varies; give the eigenvalues with "
        "--spectrum FILE.csv",
        waves.problem);
  WaveSettings settings = design_settings(waves);
  // The file's own step, or tolerance, has no say.
  problem.time.rtol = 0;
  problem.time.dt = problem.time.end - problem.time.start;
  const analysis::ProblemNumbers numbers = analysis::problem_numbers(problem);
  const double dt = problem.time.dt;
  DesignSpectrum spectrum{rates_of(numbers.discretization, analysis::limiting_numbers(problem)),
                          std::filesystem::path(waves.problem).filename().string(), dt};
  if (numbers.step.courant > 0) spectrum.courant = numbers.step.courant;
  if (numbers.step.diffusion > 0) spectrum.diffusion = numbers.step.diffusion;
  if (const double decay = dt * runtime::coefficient_extremes(problem).decay; decay > 0) {
    spectrum.eigenvalues.emplace_back(0);
    for (const analysis::Complex rate : generator::Eigenvalues(spectrum.eigenvalues))
      spectrum.eigenvalues.push_back(rate - decay);
  }
  if (std::ranges::all_of(spectrum.eigenvalues, [](auto z) { return std::abs(z) < 1e-100; }))
    input::refuse("{}: nothing in it moves, spreads or decays, so any step is stable; take rk4",
                  waves.problem);
  spectrum.warnings = {waves.problem +
                       ": the spectrum is that of a uniform periodic mesh with the problem's "
                       "largest coefficients at the start; where they vary, keep below the step"};
  if (!numbers.same_mesh)
    spectrum.warnings.push_back(waves.problem +
                                ": this mesh has no analysis of its own; a line stands in, with "
                                "the numbers of all axes summed");
  return spectrum;
}

DesignSpectrum named_spectrum(const std::string& name) {
  const std::string word = input::lower_case(name);
  if (word == "real" || word == "imaginary")
    return {.eigenvalues = {word == "real" ? analysis::Complex(-1, 0) : analysis::Complex(0, 1)},
            .description = "the " + word + " axis",
            .step = 1,
            .is_axis = true};
  std::error_code ignored;
  if (name.find_first_of("./") == std::string::npos && !std::filesystem::exists(name, ignored))
    input::refuse("--spectrum: '{}' is no file of eigenvalues; {}", input::excerpt(name),
                  input::suggest(word, {"real", "imaginary"}));
  const std::string text = input::read_text_file(name);
  return {.eigenvalues = input::at(name, [&] { return generator::parse_eigenvalues(text); }),
          .description = "the eigenvalues in " + std::filesystem::path(name).filename().string(),
          .step = 1,
          .is_discrete = true};
}

}  // namespace

WaveSettings design_settings(const SpaceRequest& waves, AnalyzeRequest rest) {
  rest.problem = waves.problem;
  rest.problem_text = waves.problem_text;
  rest.space = waves.space;
  rest.stabilization = waves.stabilization;
  rest.peclet = waves.peclet;
  rest.angle = waves.angle;
  rest.courants = {1};
  if (waves.space && names_several_spaces(*waves.space))
    input::refuse("--space: a design is for one space; give one, such as P4");
  WaveSettings settings = wave_settings(rest);
  if (settings.discretization.stabilization == analysis::Stabilization::least_squares)
    input::refuse(
        "least squares changes with the scheme, so there is no spectrum to design for; take supg "
        "or none");
  return settings;
}

DesignSpectrum spectrum_for(const ExplicitRequest& request) {
  const SpaceRequest& waves = request.waves;
  const bool has_space = waves.space || waves.stabilization || waves.peclet || waves.angle;
  const std::array sources{!request.spectrum.empty(), !request.eigenvalues.empty(),
                           has_space || !waves.problem.empty()};
  if (std::ranges::count(sources, true) != 1)
    input::refuse(
        "a design needs one spectrum; give --spectrum real, imaginary or FILE.csv, or else --space "
        "with its options, or else --problem");
  if (!request.spectrum.empty()) return named_spectrum(request.spectrum);
  if (!request.eigenvalues.empty()) {
    generator::check_eigenvalues(request.eigenvalues);
    return {.eigenvalues = request.eigenvalues,
            .description = "the given eigenvalues",
            .step = 1,
            .is_discrete = true};
  }
  if (!waves.problem.empty()) return problem_spectrum(waves);
  const WaveSettings settings = design_settings(waves);
  DesignSpectrum spectrum{.eigenvalues = rates_of(settings.discretization, settings.regime.at(1)),
                          .description = describe(settings),
                          .courant = 1};
  if (settings.regime.peclet) spectrum.diffusion = 1 / *settings.regime.peclet;
  return spectrum;
}

}  // namespace stagecraft::driver
