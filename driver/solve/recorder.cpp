#include "driver/solve/recorder.hpp"

#include <fmt/ranges.h>

#include <cmath>

#include "analysis/report/line_figures.hpp"
#include "analysis/report/solution_figures.hpp"
#include "driver/solve/records.hpp"
#include "input/input_error.hpp"
#include "input/text_file.hpp"

namespace stagecraft::driver {
namespace {

using runtime::Checkpoint;
using runtime::checkpoint_name;

constexpr std::size_t max_file_bytes = std::size_t{1} << 40U;
constexpr std::size_t max_pictured = 6;
constexpr std::size_t max_table_rows = 200;

std::string frame_name(const char* stem, std::size_t k, const char* type) {
  return fmt::format("{}-{:04}.{}", stem, k, type);
}

Checkpoint read_checkpoint(const std::filesystem::path& path) {
  const std::string bytes = input::read_bytes(path, max_file_bytes);
  return input::at(path.string(), [&] { return runtime::parse_checkpoint(bytes); });
}

std::string profile_csv(const runtime::DisplayMesh& mesh,
                        const std::vector<runtime::NamedValues>& fields) {
  std::string text = "x";
  for (const runtime::NamedValues& field : fields) text += "," + field.name;
  for (const std::size_t k : mesh.along_x()) {
    text += fmt::format("\n{}", mesh.nodes().points[k][0]);
    for (const runtime::NamedValues& field : fields) text += fmt::format(",{}", field.values[k]);
  }
  return text + "\n";
}

}  // namespace

Recorder::Recorder(const SolveRequest& request, const Solved& run, runtime::Simulation& simulation,
                   const Json& scheme_identity)
    : folder_(request.folder.value()),
      problem_name_(std::filesystem::path(request.problem).filename()),
      run_(run),
      problem_(run.problem),
      simulation_(simulation),
      identity_(run_identity(problem_, simulation.backend().setup().space, scheme_identity)),
      mesh_(simulation.backend().setup().space),
      geometry_(vtu_geometry(mesh_)) {
  analysis::check_lines(problem_, simulation.backend().setup().space);
  if (request.resume) {
    resume();
  } else {
    start_anew();
  }
}

std::set<std::string> Recorder::file_names(std::size_t frames) const {
  std::set<std::string> names{checkpoint_name, "solution.pvd", "index.html", "summary.json"};
  if (!problem_.probes.empty()) names.insert("probes.csv");
  for (std::size_t k = 0; k < frames; ++k) {
    names.insert(frame_name("solution", k, "vtu"));
    if (problem_.dimension() == 1) names.insert(frame_name("profile", k, "csv"));
  }
  return names;
}

void Recorder::start_anew() {
  folder_.check(file_names(problem_.output_times.size() + 1));
  std::optional<Checkpoint> old;
  try {
    old = read_checkpoint(folder_.path() / checkpoint_name);
  } catch (const input::InputError&) {
    old.reset();  // then there is nothing to lose
  }
  if (old) check_discardable(*old, identity_, folder_.path() / checkpoint_name);
  folder_.keep_only({});
  if (!problem_.time.is_steady) add_frame(problem_.time.start, simulation_.results().solution);
  write_checkpoint();
}

void Recorder::resume() {
  const std::string path = (folder_.path() / checkpoint_name).string();
  Checkpoint checkpoint = read_checkpoint(path);
  remarks_ = fit_checkpoint(checkpoint, problem_, identity_, path);
  const double t = checkpoint.results.t;
  const std::size_t unknowns = simulation_.results().solution.size();
  if (checkpoint.results.solution.size() != unknowns ||
      std::ranges::any_of(checkpoint.recording.pictured, [&](const analysis::Frame& frame) {
        return frame.solution.size() != unknowns;
      }))
    input::refuse("{}: the checkpoint has another number of unknowns; leave out --resume", path);
  recording_ = std::move(checkpoint.recording);
  for (std::size_t k = 0; k < recording_.frame_times.size(); ++k) {
    check_frame(frame_name("solution", k, "vtu"));
    if (problem_.dimension() == 1) check_frame(frame_name("profile", k, "csv"));
  }
  const auto to_come =
      std::ranges::count_if(problem_.output_times, [&](double time) { return time > t; });
  folder_.check(file_names(recording_.frame_times.size() + static_cast<std::size_t>(to_come)));
  simulation_.resume(checkpoint.results, checkpoint.state);
  write_pvd();
  std::set<std::string> kept = file_names(recording_.frame_times.size());
  kept.erase("summary.json");
  folder_.keep_only(kept);
}

void Recorder::check_frame(const std::string& name) {
  const std::filesystem::path path = folder_.path() / name;
  if (!std::filesystem::exists(path))
    return remarks_.push_back(path.string() + " is gone, and only a new run can make it again");
  const std::string text = input::read_bytes(path, max_file_bytes);
  const std::uint32_t sum = runtime::checksum_of(text);
  // Where an old checkpoint has no checksum, the file must at least be whole.
  const bool is_whole = text.find('\0') == std::string::npos &&
                        (name.ends_with(".vtu") ? text.ends_with("</VTKFile>\n")
                                                : std::cmp_equal(std::ranges::count(text, '\n'),
                                                                 mesh_.nodes().size() + 1));
  if (!is_whole || recording_.checksums.emplace(name, sum).first->second != sum)
    input::refuse(
        "{}: this frame is cut short or damaged; restore it from a copy, or remove it to resume "
        "without it",
        path.string());
}

void Recorder::write_frame(const std::string& name, const std::string& text) {
  folder_.write(name, text);
  recording_.checksums[name] = runtime::checksum_of(text);
}

void Recorder::add_frame(double t, std::span<const double> u) {
  std::vector<double>& times = recording_.frame_times;
  if (!times.empty() && t <= times.back() + problem_.time.slack()) return;
  const std::vector<runtime::NamedValues> fields = displayed_fields(problem_, mesh_, t, u);
  write_frame(frame_name("solution", times.size(), "vtu"), vtu_file(mesh_, geometry_, t, fields));
  if (problem_.dimension() == 1)
    write_frame(frame_name("profile", times.size(), "csv"), profile_csv(mesh_, fields));
  times.push_back(t);
  if (times.size() < 100 || times.size() % 100 == 0) write_pvd();
  add_probe_row(recording_.probe_rows, problem_, simulation_.backend(), t, u);

  // The frame that lies closest between its neighbours makes room.
  std::vector<analysis::Frame>& pictured = recording_.pictured;
  pictured.push_back({t, {u.begin(), u.end()}});
  if (pictured.size() <= max_pictured) return;
  auto crowded = pictured.begin() + 1;
  for (auto frame = crowded; frame + 1 != pictured.end(); ++frame) {
    if (frame[1].t - frame[-1].t <= crowded[1].t - crowded[-1].t) crowded = frame;
  }
  pictured.erase(crowded);
}

void Recorder::advance(const Observer& observer) {
  simulation_.advance([&](double t, std::span<const double> u) {
    add_frame(t, u);
    observer.output(t, u);
  });
  const runtime::Results& results = simulation_.results();
  if (is_probe_row_due(recording_.probe_rows, problem_, results))
    add_probe_row(recording_.probe_rows, problem_, simulation_.backend(), results.t,
                  results.solution);
  if (!simulation_.finished() &&
      is_checkpoint_due(since_checkpoint_.seconds(), checkpoint_seconds_))
    write_checkpoint();
}

void Recorder::write_pvd() {
  std::vector<std::pair<double, std::string>> frames;
  frames.reserve(recording_.frame_times.size());
  for (const double t : recording_.frame_times)
    frames.emplace_back(t, frame_name("solution", frames.size(), "vtu"));
  folder_.write("solution.pvd", runtime::pvd_file(frames));
}

void Recorder::write_series() {
  write_pvd();
  if (!problem_.probes.empty())
    folder_.write("probes.csv", probes_csv(problem_, recording_.probe_rows));
}

void Recorder::write_checkpoint() {
  const runtime::Stopwatch stopwatch;
  write_series();
  folder_.write(checkpoint_name,
                runtime::checkpoint_bytes({identity_, problem_.time.end, simulation_.results(),
                                           recording_, simulation_.state()}),
                true);
  checkpoint_seconds_ = stopwatch.seconds();
  since_checkpoint_ = {};
}

void Recorder::write_page(const std::string& note) {
  const runtime::Results& results = simulation_.results();
  std::vector<std::string> facts = work_lines(run_, results);
  facts.insert(facts.begin(), run_.title);
  for (const std::string& warning : run_.warnings) facts.push_back("Warning: " + warning);
  std::vector<analysis::Frame> frames = recording_.pictured;
  if (frames.empty() || frames.back().t < results.t - problem_.time.slack())
    frames.push_back({results.t, results.solution});
  analysis::Page page{
      "Solution of " + problem_name_,
      analysis::solution_sections(problem_, simulation_.backend().setup().space, frames)};
  page.sections.insert(
      page.sections.begin(),
      {"The run", (note.empty() ? "" : analysis::paragraph(note)) + analysis::bullet_list(facts) +
                      analysis::paragraph(
                          "ParaView opens all output times from solution.pvd, beside this page.")});
  if (!problem_.probes.empty() && !results.is_steady)
    page.sections.push_back(analysis::probe_section(problem_, recording_.probe_rows));
  analysis::TextRows rows = output_rows(problem_, results);
  const bool is_long = rows.size() > max_table_rows;
  if (is_long) rows.erase(rows.begin() + 1, rows.end() - max_table_rows);
  if (rows.size() > 1)
    page.sections.push_back({is_long ? "The last outputs" : "Outputs", analysis::table(rows)});
  for (const auto& [title, more] :
       {std::pair{"Probes",
                  results.is_steady ? probe_rows(problem_, results) : analysis::TextRows{}},
        {"Balance", balance_rows(results)}}) {
    if (more.size() > 1) page.sections.push_back({title, analysis::table(more)});
  }
  folder_.write("index.html", to_html(page));
}

void Recorder::finish_failed(const std::string& cause) {
  write_series();
  write_page("The run failed: " + cause + ".");
}

void Recorder::finish() {
  write_checkpoint();
  write_page(run_.finished ? "" : fmt::format("The run was stopped at t = {:g}.", run_.results.t));
  if (run_.finished) folder_.write("summary.json", runtime::json_text(as_json(run_)), true);
}

}  // namespace stagecraft::driver
