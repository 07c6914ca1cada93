#include "runtime/petsc/rank_folder.hpp"

#include "input/input_error.hpp"
#include "runtime/output/files.hpp"
#include "runtime/petsc/hdf5_file.hpp"
#include "runtime/petsc/world.hpp"
#include "runtime/petsc/xdmf.hpp"

namespace stagecraft::runtime {
namespace {

constexpr const char* hdf5_draft_name = ".stagecraft-draft-h5";

std::string frame_stem(std::size_t k) { return fmt::format("solution-{:04}", k); }

std::vector<std::string> piece_names(std::size_t frame, std::size_t ranks) {
  std::vector<std::string> names(ranks);
  for (std::size_t k = 0; k < ranks; ++k)
    names[k] = fmt::format("{}-rank-{}.vtu", frame_stem(frame), k);
  return names;
}

void add_frame_files(std::set<std::string>& names, std::size_t frame, std::size_t ranks) {
  names.insert(frame_stem(frame) + ".pvtu");
  for (const std::string& piece : piece_names(frame, ranks)) names.insert(piece);
}

std::size_t total_over_ranks(std::size_t own) {
  return static_cast<std::size_t>(world().sum(static_cast<double>(own)));
}

}  // namespace

RankFolder::RankFolder(std::filesystem::path path, const Problem& problem, const Space& space)
    : path_(std::move(path)),
      problem_(problem),
      space_(space),
      without_ghosts_(space.discontinuous
                          ? std::optional(discontinuous_space(problem.mesh(), space.degree))
                          : std::nullopt),
      mesh_(without_ghosts_ ? *without_ghosts_ : space),
      geometry_(vtu_geometry(mesh_)),
      first_node_(sum_before(mesh_.nodes().size())) {
  on_first_rank([&] { return folder_.emplace(path_), ""; });
}

std::vector<std::string> RankFolder::field_names() const {
  std::vector<std::string> names;
  names.reserve(2 * problem_.fields.size());
  for (const Field& field : problem_.fields) names.push_back(field.name);
  for (const Field& field : problem_.fields) {
    if (field.exact) names.push_back("error(" + field.name + ")");
  }
  return names;
}

std::vector<std::string> RankFolder::lay_out(std::size_t more) {
  const std::filesystem::path place = path_ / hdf5_frames_name;
  std::vector<std::string> remarks;
  Hdf5File file(path_ / hdf5_draft_name, Hdf5File::Access::create);
  if (!frames_.empty() && exists(place)) {
    const Hdf5File earlier(place, Hdf5File::Access::inspect);
    std::set<std::string> groups;
    for (const Json& frame : frames_) {
      if (frame.contains("mesh"))
        groups.insert(
            {frame["group"].get<std::string>(), frame["mesh"]["group"].get<std::string>()});
    }
    for (const std::string& group : groups) file.copy_from(earlier, group);
  } else if (!frames_.empty()) {
    remarks.push_back(place.string() + " is gone, and only a new run can make its frames again");
    for (Json& frame : frames_) frame.erase("mesh");
  }
  const std::string group = mesh_entry_["group"];
  if (more > 0) {
    file.add({group + "/points", mesh_entry_["points"], 3});
    file.add({group + "/cells", mesh_entry_["rows"], mesh_entry_["columns"], Hdf5Type::integer});
  }
  for (std::size_t k = frames_.size(); k < frames_.size() + more; ++k) {
    for (const std::string& name : field_names())
      file.add({frame_stem(k) + "/" + name, mesh_entry_["points"]});
  }
  file.close();
  return remarks;
}

void RankFolder::adopt_draft(const char* name) {
  if (!folder_) return;
  folder_->claim(name);
  std::filesystem::rename(path_ / hdf5_draft_name, path_ / name);
  sync_to_disk(path_);
}

std::vector<std::string> RankFolder::begin(Json frames, std::size_t more) {
  frames_ = std::move(frames);
  const XdmfCells cells = xdmf_cells(mesh_, first_node_);
  const std::size_t rows = cells.entries.size() / cells.columns;
  const std::string group = fmt::format("mesh-{:04}", frames_.size());
  mesh_entry_ = {{"group", group},
                 {"type", cells.type},
                 {"points", total_over_ranks(mesh_.nodes().size())},
                 {"cells", total_over_ranks(cells.count)},
                 {"rows", total_over_ranks(rows)},
                 {"columns", cells.columns}};
  std::vector<std::string> remarks;
  on_first_rank([&] {
    std::set<std::string> kept{hdf5_frames_name, rank_checkpoint_name, "solution.xdmf",
                               "solution.pvd"};
    if (!problem_.probes.empty()) kept.insert("probes.csv");
    for (std::size_t k = 0; k < frames_.size(); ++k) add_frame_files(kept, k, frames_[k]["ranks"]);
    std::set<std::string> all = kept;
    all.insert("summary.json");
    for (std::size_t k = 0; k < more; ++k)
      add_frame_files(all, frames_.size() + k, problem_.ranks.count);
    folder_->check(all);
    remarks = lay_out(more);
    if (!frames_.empty()) write_lists();
    folder_->keep_only(frames_.empty() ? std::set<std::string>{} : kept);
    return "";
  });
  if (more > 0) {
    Hdf5File file(path_ / hdf5_draft_name, Hdf5File::Access::write);
    const std::vector<Point>& points = mesh_.nodes().points;
    file.write<double>(group + "/points", first_node_, {points[0].data(), 3 * points.size()});
    file.write<std::int64_t>(group + "/cells", sum_before(rows), cells.entries);
    file.close();
  }
  sync_to_disk(path_ / hdf5_draft_name);
  check_petsc(PetscBarrier(nullptr));
  on_first_rank([&] { return adopt_draft(hdf5_frames_name), ""; });
  return remarks;
}

/// An error that some rank cannot show is left out by all.
std::vector<NamedValues> RankFolder::fields_at(double t, std::span<const double> u) const {
  std::vector<NamedValues> fields = displayed_fields(problem_, mesh_, t, u);
  for (const std::string& name : field_names()) {
    const auto is_it = [&](const NamedValues& field) { return field.name == name; };
    if (problem_.ranks.any(std::ranges::none_of(fields, is_it))) std::erase_if(fields, is_it);
  }
  return fields;
}

void RankFolder::add_frame(double t, std::span<const double> u) {
  const std::vector<NamedValues> fields = fields_at(t, u);
  const std::string stem = frame_stem(frames_.size());
  const std::vector<std::string> pieces = piece_names(frames_.size(), problem_.ranks.count);
  on_first_rank([&] {
    for (const std::string& piece : pieces) folder_->claim(piece);
    return "";
  });
  Json frame{{"t", t}, {"group", stem}, {"ranks", pieces.size()}, {"mesh", mesh_entry_}};
  Hdf5File file(path_ / hdf5_frames_name, Hdf5File::Access::write);
  for (const NamedValues& field : fields) {
    file.write<double>(stem + "/" + field.name, first_node_, field.values);
    frame["fields"].push_back(field.name);
  }
  file.close();
  replace_file(unsynced_.emplace_back(path_ / pieces[problem_.ranks.own]),
               path_ / fmt::format(".stagecraft-draft-{}", problem_.ranks.own),
               vtu_file(mesh_, geometry_, t, fields), false);
  check_petsc(PetscBarrier(nullptr));  // the lists name only what is there
  frames_.push_back(std::move(frame));
  write(stem + ".pvtu", pvtu_file(fields, pieces));
  if (frames_.size() < 100 || frames_.size() % 100 == 0) write_lists();
}

void RankFolder::write(const std::string& name, const std::string& text, bool durable) {
  if (folder_) folder_->write(name, text, durable);
}

void RankFolder::write_lists() {
  if (!folder_) return;
  std::vector<std::pair<double, std::string>> times;
  for (const Json& frame : frames_)
    times.emplace_back(frame["t"], frame_stem(times.size()) + ".pvtu");
  write("solution.pvd", pvd_file(times));
  write("solution.xdmf", xdmf_file(frames_));
}

void RankFolder::write_checkpoint(Checkpoint checkpoint) {
  if (!unsynced_.empty()) sync_to_disk(path_ / hdf5_frames_name);
  for (const std::filesystem::path& path : std::exchange(unsynced_, {})) sync_to_disk(path);
  write_rank_checkpoint(path_ / hdf5_draft_name, space_, {std::move(checkpoint), frames_});
  if (!folder_) return;
  folder_->claim(rank_checkpoint_name);
  write("solution.xdmf", xdmf_file(frames_), true);  // which syncs the folder's other files
  adopt_draft(rank_checkpoint_name);
}

}  // namespace stagecraft::runtime
