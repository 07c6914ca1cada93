#include "cli/petsc/distributed_output.hpp"

#include "cli/output_files.hpp"

namespace stagecraft::cli {

DistributedOutput::DistributedOutput(const runtime::Problem& problem, const RankShare& share,
                                     Ranks ranks, ResultFolder* folder)
    : problem_(problem), share_(share), ranks_(ranks), folder_(folder) {
  for (const runtime::Placed<runtime::Point>& probe : problem.probes) {
    const auto weights = interpolation_at(share.shown.space, probe.value);
    const double finder = over_ranks(MPI_MIN, weights ? ranks.own : ranks.count);
    if (finder == ranks.count) runtime::refuse_probe(probe, problem.dimension());
    probes_.push_back(finder == ranks.own ? *weights : runtime::Interpolation{});
  }
}

std::vector<double> DistributedOutput::shown_values(std::span<const double> local) const {
  std::vector<double> values;
  const std::size_t fields = problem_.fields.size();
  for (const std::size_t dof : share_.shown.dofs)
    std::ranges::copy(local.subspan(dof * fields, fields), std::back_inserter(values));
  return values;
}

runtime::Output DistributedOutput::measure(double t, std::span<const double> local) const {
  runtime::Output output =
      runtime::measure(problem_, share_.shown.space, probes_, t, shown_values(local));
  for (runtime::FieldSummary& f : output.fields) {
    f.min = over_ranks(MPI_MIN, f.min);
    f.max = over_ranks(MPI_MAX, f.max);
    f.integral = over_ranks(MPI_SUM, f.integral);
    for (double& probe : f.probes) probe = over_ranks(MPI_SUM, probe);
    if (!f.error_max || !f.error_l2) continue;
    f.error_max = over_ranks(MPI_MAX, *f.error_max);
    f.error_l2 = std::sqrt(over_ranks(MPI_SUM, *f.error_l2 * *f.error_l2));
  }
  return output;
}

void DistributedOutput::write(const std::string& folder, double t, std::span<const double> local) {
  if (!mesh_) geometry_ = vtu_geometry(mesh_.emplace(share_.shown.space));
  const std::vector<runtime::NamedValues> fields =
      displayed_fields(problem_, *mesh_, t, shown_values(local));
  const std::string stem = fmt::format("solution-{:04}", frames_.size());
  std::vector<std::string> pieces(runtime::index(ranks_.count));
  for (std::size_t k = 0; k < pieces.size(); ++k)
    pieces[k] = fmt::format("{}-rank-{}.vtu", stem, k);
  if (folder_ != nullptr) {
    if (frames_.empty()) folder_->keep_only({});
    for (const std::string& piece : pieces) folder_->claim(piece);
  }
  detail::check_petsc(PetscBarrier(nullptr));
  const std::filesystem::path place = folder;
  replace_file(place / pieces[runtime::index(ranks_.own)],
               place / fmt::format(".stagecraft-draft-{}", ranks_.own),
               vtu_file(*mesh_, geometry_, t, fields), false);
  frames_.emplace_back(t, stem + ".pvtu");
  detail::check_petsc(PetscBarrier(nullptr));  // the lists name only files that are there
  if (folder_ == nullptr) return;
  folder_->write(frames_.back().second, pvtu_file(fields, pieces));
  folder_->write("solution.pvd", runtime::pvd_file(frames_));
}

}  // namespace stagecraft::cli
