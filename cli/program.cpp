#include "cli/program.hpp"

#include <CLI/CLI.hpp>
#include <csignal>
#include <functional>
#include <iostream>
#include <new>

#include "cli/arguments.hpp"
#include "cli/documentation.hpp"
#include "cli/terminal.hpp"
#include "cli/text.hpp"
#include "input/input_error.hpp"
#include "input/words.hpp"

namespace stagecraft::cli {
namespace {

constexpr int failed = 1;
constexpr int bad_input = 2;
constexpr const char* set_help = "Override a key of the file with a TOML value";
constexpr const char* value_help = "Give a free parameter of the scheme a value";
constexpr const char* scheme_help = "A name from `stagecraft list`, or a tableau file";

/// Newer versions of CLI11 fill a footer as a paragraph, which would break an example's line.
template <class Formatter>
void keep_footers(Formatter& formatter) {
  if constexpr (requires { formatter.enable_footer_formatting(false); })
    formatter.enable_footer_formatting(false);
}

CLI::App& add_command(CLI::App& app, const std::string& name, const std::string& summary,
                      const std::string& example) {
  CLI::App& command = *app.add_subcommand(name, summary);
  return *command.footer("Example:\n  stagecraft " + full_name(command) + " " + example);
}

/// `shown` stands for the value in the help. Numbers may be formulas, and a list of them has
/// commas.
template <class Value>
CLI::Option* add(CLI::App& command, const std::string& name, const char* shown, Value& value,
                 const std::string& help) {
  const auto number = [name](const std::string& text) {
    return text == "inf" ? std::numeric_limits<double>::infinity() : number_option(name, text);
  };
  CLI::Option* option = nullptr;
  if constexpr (std::is_same_v<Value, std::optional<double>>) {
    option = command.add_option_function<std::string>(
        name, [=, &value](const std::string& text) { value = number(text); }, help);
  } else if constexpr (std::is_same_v<Value, std::vector<double>>) {
    const auto read = [=, &value](const auto& texts) { value = generator::map(texts, number); };
    option =
        command.add_option_function<std::vector<std::string>>(name, read, help)->delimiter(',');
  } else {
    option = command.add_option(name, value, help);
  }
  return option->type_name(shown)->allow_extra_args(false);
}

void add_report(CLI::App& command, driver::ReportFiles& files) {
  add(command, "-o,--output", "REPORT.html", files.page, "Write a self-contained HTML report");
  add(command, "--figures", "DIR", files.figures, "Write each figure as SVG, and its data as CSV");
}

template <class Request>
void add_waves(CLI::App& command, Request& o) {
  add(command, "--space", "SPACE", o.space,
      "P1 (default) to P8, Q1 to Q8, DG1 to DG6, P1-lumped, central, upwind, compact or exact");
  add(command, "--angle", "DEGREES", o.angle,
      "For Q1 to Q8: the direction of travel in degrees from the x axis (0)");
  add(command, "--stabilization", "KIND", o.stabilization, "none (default), supg or least-squares");
  add(command, "--peclet", "PE", o.peclet, "Peclet number a h/nu");
  add(command, "--problem", "FILE", o.problem,
      "Take the space, the Courant and Peclet numbers from a problem file");
}

/// The options that do not go into a request as they are.
struct Extras {
  bool details = false;
  std::vector<std::string> assignments;
  std::vector<std::string> ranges;
  std::map<std::string, std::optional<std::string>> time;  ///< keys of the problem's [time]
  std::vector<double> step_counts;
  std::optional<std::string> backend;
  std::optional<std::string> petsc_options;
};

struct Program {
  CLI::App app{"Derive, generate, analyse and run high-order time stepping schemes.", "stagecraft"};
  char** arguments = nullptr;
  SolveOnPetsc solve_on_petsc = nullptr;
  Terminal terminal;
  int status = 0;
  bool json = false;
  Extras extras;
  driver::DeriveRequest deriving;
  driver::GenerateRequest generating;
  driver::AnalyzeRequest analyzing;
  driver::ExplicitRequest for_stability;
  driver::PhaseRequest for_phase;
  std::optional<double> phase_budget;
  driver::SolveRequest solving;
  driver::CompareRequest comparing;

  /// Nothing goes to standard output before the command has succeeded.
  template <class Result, class... Arguments>
  void print(const Result& result, const std::string& more, const Arguments&... for_text) {
    terminal.print(json ? runtime::json_text(as_json(result))
                        : as_text(result, for_text...) + more);
  }

  void add_list() {
    CLI::App& command = add_command(app, "list", "List the schemes", "--json");
    command.callback([this] { print(driver::list(), ""); });
  }

  void add_derive() {
    CLI::App& command = add_command(app, "derive", "Derive a scheme's coefficients exactly", "R22");
    command.add_option("SCHEME", deriving.scheme, scheme_help)->required();
    CLI::Option* format = command.add_option(
        "--format", deriving.format, "text, json, latex, c, fortran, python, arkode or petsc");
    command.add_option("--digits", deriving.digits,
                       "Significant digits of decimals (40; 17 in text, 10 in LaTeX)");
    add(command, "--set", "NAME=VALUE", extras.assignments, value_help);
    command.add_flag("--explain", deriving.explain,
                     "Show each step from the approximant to the tableau");
    command.callback([this, format] {
      deriving.scheme = driver::with_values({deriving.scheme}, extras.assignments)[0];
      if (json && format->count() > 0 && deriving.format != "json")
        input::refuse("--json and --format {} disagree; give one", deriving.format);
      if (json) deriving.format = "json";
      terminal.print(derive(deriving, terminal.observer()).text);
    });
  }

  void add_generate() {
    CLI::App& command =
        add_command(app, "generate", "Write kernels and the stepper for your own solver",
                    "radau-iia-3 -o kernels");
    command.add_option("SCHEME", generating.schemes, scheme_help)->required();
    add(command, "-o,--output", "DIR", generating.folder, "The folder to put on the include path")
        ->required();
    add(command, "--lang", "LANGUAGE", generating.language,
        "c++, or c to add a C interface and a Fortran module");
    add(command, "--set", "NAME=VALUE", extras.assignments, value_help);
    command.callback([this] {
      generating.schemes = driver::with_values(generating.schemes, extras.assignments);
      print(generate(generating, terminal.observer()), "", generating.language == "c");
    });
  }

  void add_analyze() {
    driver::AnalyzeRequest& o = analyzing;
    CLI::App& command = add_command(app, "analyze", "Report order, stability and phase error",
                                    "R12 R22 R23 R33 --courant 3 --xi pi/4 -o report.html");
    command.add_option("SCHEME", o.schemes, scheme_help);
    add_report(command, o.files);
    add_waves(command, o);
    add(command, "--courant", "C,...", o.courants, "Courant numbers a dt/h (1)");
    add(command, "--diffusion", "D", o.diffusion, "Diffusion number nu dt/h^2 (0)")
        ->excludes("--peclet");
    add(command, "--xi", "XI,...", o.xis, "Wavenumbers k h (pi/4)");
    add(command, "--phase-budget", "E", o.phase_budget,
        "Rank by cost within this relative phase error; with --space P or P2,P4, the degrees too");
    command.add_flag("--details", extras.details, "Add every witness, E(y) and the Shu-Osher form");
    add(command, "--set", "NAME=VALUE", extras.assignments, value_help);
    add(command, "--range", "NAME=LOW:HIGH", extras.ranges,
        "The values of a free parameter to draw or sample");
    command.callback([this] {
      analyzing.schemes = driver::with_values(analyzing.schemes, extras.assignments);
      analyzing.ranges = parse_ranges(extras.ranges);
      const driver::Analysis result = analyze(analyzing, terminal.observer());
      print(result, as_text(analyzing.files, result.figures_written), extras.details);
    });
  }

  void add_design() {
    CLI::App& group = add_command(app, "design", "Make a scheme for a spectrum or a band of waves",
                                  "phase --solves 2 --phase-budget 0.01 -o scheme.json");
    group.require_subcommand(1);
    constexpr const char* output_help = "The tableau file to write";

    CLI::App& stable =
        add_command(group, "explicit", "The explicit scheme with the largest stable step",
                    "--stages 8 --order 3 --space upwind -o scheme.json");
    add(stable, "--stages", "S", for_stability.stages, "Up to 20")->required();
    add(stable, "--order", "P", for_stability.order, "On nonlinear problems, up to 4")->required();
    add(stable, "--spectrum", "WHICH", for_stability.spectrum,
        "real, imaginary, or a CSV file of eigenvalues");
    stable.add_flag("--all-steps", for_stability.all_steps,
                    "With a file: every smaller step must be stable too");
    add(stable, "--damping", "D", for_stability.damping,
        "Short waves lose at least this share of their height in a step (0)");
    add_waves(stable, for_stability.waves);
    add(stable, "-o,--output", "FILE.json", for_stability.output, output_help);
    stable.callback([this] { print(design(for_stability, terminal.observer()), ""); });

    CLI::App& phase = add_command(group, "phase",
                                  "The A-stable scheme with the largest step within a phase budget",
                                  "--solves 2 --phase-budget 0.01 -o scheme.json");
    add(phase, "--solves", "M", for_phase.solves, "Up to 8; a complex solve counts as two")
        ->required();
    add(phase, "--phase-budget", "E", phase_budget, "The relative phase error that a wave may have")
        ->required();
    add(phase, "--xi", "XI", for_phase.xi, "The largest wavenumber k h that matters (pi/4)");
    phase.add_flag("--l-stable", for_phase.l_stable, "Stiff modes must die out at once");
    add(phase, "--damping-budget", "D", for_phase.damping_budget,
        "If L-stable: the share of its height that a wave may lose in a radian");
    add(phase, "--order", "P", for_phase.order, "The order to keep (2)");
    add_waves(phase, for_phase.waves);
    add(phase, "-o,--output", "FILE.json", for_phase.output, output_help);
    phase.callback([this] {
      for_phase.phase_budget = phase_budget.value();
      print(design(for_phase, terminal.observer()), "");
    });
  }

  void add_solve() {
    driver::SolveRequest& o = solving;
    CLI::App& command = add_command(app, "solve", "Solve a convection-diffusion problem",
                                    "examples/gaussian.toml --scheme R22 --dt 2 -o results");
    command.add_option("PROBLEM", o.problem, "A problem file in TOML")->required();
    add(command, "--scheme", "SCHEME", extras.time["scheme"], scheme_help);
    CLI::Option* dt = add(command, "--dt", "DT", extras.time["dt"], "The step");
    CLI::Option* steps =
        add(command, "--steps", "N", extras.time["steps"], "The number of equal steps")
            ->excludes(dt);
    add(command, "--tol", "TOL", extras.time["tol"],
        "Adaptive steps, with this relative and absolute tolerance")
        ->excludes(dt)
        ->excludes(steps);
    add(command, "--accuracy", "E", extras.time["accuracy"],
        "Choose the elements and the steps for this error in space and time, relative to each "
        "field's size")
        ->excludes(dt)
        ->excludes(steps)
        ->excludes("--tol");
    add(command, "--set", "KEY=VALUE", extras.assignments, set_help);
    add(command, "--threads", "N", o.threads,
        "Solve this many shifted systems at once (all cores)");
    add(command, "--backend", "NAME", extras.backend,
        "petsc, to run on several ranks under mpirun");
    add(command, "--petsc", "OPTIONS", extras.petsc_options,
        "PETSc's own options, as in --petsc='-pc_type gamg'");
    add(command, "-o,--output", "DIR", o.folder,
        "Write a page of pictures, VTU and CSV files, and a checkpoint");
    command.add_flag("--resume", o.resume, "Go on from the checkpoint in the folder of -o");
    command.callback([this] { run_solve(); });
  }

  void run_solve() {
    if (extras.backend && *extras.backend != "petsc")
      input::refuse(
          "--backend {}: the only other backend is petsc; give that, or leave the option out",
          input::excerpt(*extras.backend));
    if (extras.petsc_options && !extras.backend)
      input::refuse("--petsc has no effect without --backend petsc; add that");
    solving.overrides = parse_assignments(extras.assignments);
    for (const auto& [key, value] : extras.time) {
      if (value)
        solving.overrides.push_back(
            {"time." + key, *value, fmt::format("--{} {}", key, *value), /*is_text=*/true});
    }
    if (extras.backend) {
      status = solve_on_petsc(solving, extras.petsc_options.value_or(""), json, arguments);
      return;
    }
    driver::Observer observer = terminal.observer();
    if (solving.folder) observer.should_stop = is_stop_signalled;
    const driver::Solved run = solve(solving, observer);
    const std::filesystem::path folder = solving.folder.value_or("");
    if (!run.finished)
      throw Interrupted(fmt::format(
          "stopped at t = {:g}, with the results so far in {}{}", run.results.t, folder.string(),
          run.problem.time.accuracy > 0 ? "" : "; add --resume to go on"));
    print(run, folder.empty() ? ""
                              : fmt::format("\nWrote {} for a browser, and {} for ParaView.\n",
                                            (folder / "index.html").string(),
                                            (folder / "solution.pvd").string()));
  }

  void add_compare() {
    driver::CompareRequest& o = comparing;
    CLI::App& command =
        add_command(app, "compare", "Measure orders and costs of schemes on a problem",
                    "examples/burgers-2d.toml R11 R22 R33 --steps 10,20,40 -o compare.html");
    command.add_option("PROBLEM", o.problem, "A problem file in TOML")->required();
    command.add_option("SCHEME", o.schemes, scheme_help)->required();
    add(command, "--steps", "N,...", extras.step_counts,
        "Numbers of steps (the file's, times 1, 2 and 4)");
    add(command, "--courant", "C,...", o.courants, "Courant numbers, in place of --steps");
    add(command, "--critical", "SHARE,...", o.critical_shares,
        "Run each scheme that has a critical step at these shares of it");
    command.add_flag("--solutions", o.solutions, "Draw each run, and all runs in one plot");
    add(command, "--set", "KEY=VALUE", extras.assignments, set_help);
    add_report(command, o.files);
    command.callback([this] { run_compare(); });
  }

  void run_compare() {
    for (const double count : extras.step_counts) {
      if (driver::in_range("--steps", count, 1, 1e7) != std::floor(count))
        input::refuse("--steps: {} is not a whole number; give counts such as 10,20,40", count);
      comparing.steps.push_back(static_cast<std::size_t>(count));
    }
    if (comparing.solutions && !comparing.files.wanted())
      input::refuse("--solutions has nowhere to draw; add -o PAGE.html or --figures DIR");
    comparing.overrides = parse_assignments(extras.assignments);
    const driver::Comparison result = compare(comparing, {terminal.observer().warn});
    print(result, as_text(comparing.files, result.figures_written));
  }

  static void check_command(const CLI::App& parent, const std::string& word) {
    const std::vector<std::string> names = command_names(parent);
    if (!word.starts_with('-') && std::ranges::find(names, word) == names.end()) {
      input::refuse("unknown command '{}'; {}", input::excerpt(word), input::suggest(word, names));
    }
  }

  int run(int argc, char** argv, SolveOnPetsc backend) {
    app.set_version_flag("--version", "stagecraft " STAGECRAFT_VERSION);
    for (const auto& [flag, make, help] :
         {std::tuple{"--man", &manual_page, "Print the manual page"},
          {"--completion", &bash_completion, "Print the completion script for bash"}}) {
      const auto show = [this, make = make] { throw CLI::CallForVersion(make(app), 0); };
      app.add_flag_callback(flag, show, help)->trigger_on_parse();
    }
    arguments = argv;
    solve_on_petsc = backend;
    app.require_subcommand(1);
    keep_footers(*app.get_formatter());
    app.footer("Example:\n  stagecraft analyze R22 R33");
    add_list();
    add_derive();
    add_generate();
    add_analyze();
    add_design();
    add_solve();
    add_compare();
    for (CLI::App* command : all_commands(app))
      command->add_flag("--json", json, "Print one JSON document and nothing else");
    try {
      if (argc > 1) check_command(app, argv[1]);
      if (argc > 2 && argv[1] == std::string_view("design"))
        check_command(*app.get_subcommand("design"), argv[2]);
      app.parse(argc, argv);
    } catch (const CLI::Success& request) {
      return app.exit(request);
    } catch (const CLI::ParseError& error) {
      const CLI::App* chosen = &app;
      while (!chosen->get_subcommands().empty()) chosen = chosen->get_subcommands()[0];
      input::refuse("{}; see `stagecraft {}--help`", error.what(),
                    chosen == &app ? "" : full_name(*chosen) + " ");
    }
    return status;
  }
};

int report(std::string_view message, int status) {
  std::cerr << "stagecraft: error: " << message << '\n';
  return status;
}

}  // namespace

int run_program(int argc, char** argv, SolveOnPetsc solve_on_petsc) {
  std::signal(SIGXFSZ, SIG_IGN);  // so that a limit on file size is an error like a full disk
  try {
    return Program().run(argc, argv, solve_on_petsc);
  } catch (const Interrupted& stop) {
    std::cerr << "stagecraft: " << stop.what() << '\n';
    std::raise(stop_signal());
    return failed;
  } catch (const input::InputError& error) {
    return report(error.what(), bad_input);
  } catch (const std::bad_alloc&) {
    return report("out of memory; use fewer cells or a scheme with fewer stages", failed);
  } catch (const std::exception& error) {
    return report(error.what(), failed);
  }
}

}  // namespace stagecraft::cli
