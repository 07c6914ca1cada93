#include "driver/petsc/rank_recorder.hpp"

#include "driver/solve/records.hpp"
#include "input/input_error.hpp"

namespace stagecraft::driver {

RankRecorder::RankRecorder(const SolveRequest& request, const Solved& run,
                           runtime::Simulation& simulation, Json identity)
    : run_(run),
      problem_(run.problem),
      simulation_(simulation),
      identity_(std::move(identity)),
      checkpoint_path_(std::filesystem::path(request.folder.value()) /
                       runtime::rank_checkpoint_name),
      folder_(request.folder.value(), problem_, simulation.backend().setup().space) {
  if (request.resume) {
    resume();
  } else {
    start_anew();
  }
}

void RankRecorder::start_anew() {
  std::optional<runtime::RankCheckpoint> old;
  try {
    old = runtime::read_checkpoint_record(checkpoint_path_);
  } catch (const input::InputError&) {
    old.reset();  // then there is nothing to lose
  }
  if (old) check_discardable(old->common, identity_, checkpoint_path_);
  const runtime::TimeSettings& time = problem_.time;
  const auto later = std::ranges::count_if(problem_.output_times,
                                           [&](double t) { return t > time.start + time.slack(); });
  remarks_ = folder_.begin(Json::array(), time.is_steady ? 1 : 1 + static_cast<std::size_t>(later));
  if (!time.is_steady) add_frame(time.start, simulation_.results().solution);
  write_checkpoint();
}

void RankRecorder::resume() {
  auto [checkpoint, frames] = runtime::read_checkpoint_record(checkpoint_path_);
  remarks_ = fit_checkpoint(checkpoint, problem_, identity_, checkpoint_path_.string());
  const runtime::Results& fresh = simulation_.results();
  read_checkpoint_vectors(checkpoint_path_, simulation_.backend().setup().space,
                          fresh.solution.size(), checkpoint);
  checkpoint.results.unknowns = fresh.unknowns;
  recording_ = std::move(checkpoint.recording);
  const std::vector<double>& done = recording_.frame_times;
  const auto to_come = std::ranges::count_if(problem_.output_times, [&](double t) {
    return done.empty() || t > done.back() + problem_.time.slack();
  });
  simulation_.resume(checkpoint.results, checkpoint.state);
  std::ranges::copy(folder_.begin(std::move(frames), static_cast<std::size_t>(to_come)),
                    std::back_inserter(remarks_));
}

void RankRecorder::add_frame(double t, std::span<const double> u) {
  std::vector<double>& times = recording_.frame_times;
  if (!times.empty() && t <= times.back() + problem_.time.slack()) return;
  folder_.add_frame(t, u);
  times.push_back(t);
  add_probe_row(recording_.probe_rows, problem_, simulation_.backend(), t, u);
}

bool RankRecorder::advance(const Observer& observer) {
  simulation_.advance(std::bind_front(&RankRecorder::add_frame, this));
  const runtime::Results& results = simulation_.results();
  if (is_probe_row_due(recording_.probe_rows, problem_, results))
    add_probe_row(recording_.probe_rows, problem_, simulation_.backend(), results.t,
                  results.solution);
  std::array wishes{
      observer.should_stop() ? 1.0 : 0.0,
      is_checkpoint_due(since_checkpoint_.seconds(), checkpoint_seconds_) ? 1.0 : 0.0};
  problem_.ranks.largest(wishes);
  if (wishes[0] == 0 && wishes[1] > 0 && !simulation_.finished()) write_checkpoint();
  return wishes[0] > 0;
}

void RankRecorder::write_series() {
  folder_.write_lists();
  if (!problem_.probes.empty())
    folder_.write("probes.csv", probes_csv(problem_, recording_.probe_rows));
}

void RankRecorder::write_checkpoint() {
  const runtime::Stopwatch stopwatch;
  write_series();
  folder_.write_checkpoint(
      {identity_, problem_.time.end, simulation_.results(), recording_, simulation_.state()});
  checkpoint_seconds_ = stopwatch.seconds();
  since_checkpoint_ = {};
}

void RankRecorder::finish() {
  write_checkpoint();
  if (run_.finished) folder_.write("summary.json", runtime::json_text(as_json(run_)), true);
}

}  // namespace stagecraft::driver
