#include "runtime/petsc/world.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>

#include "input/input_error.hpp"

namespace stagecraft::runtime {
namespace {

void check_mpi(int code) {
  if (code != MPI_SUCCESS) throw std::runtime_error("a message between the ranks failed");
}

void combine_on_world(std::span<double> values, Combine how) {
  if (values.empty()) return;
  if (how == Combine::largest)
    std::ranges::replace_if(
        values, [](double x) { return std::isnan(x); }, std::numeric_limits<double>::infinity());
  check_mpi(MPI_Allreduce(MPI_IN_PLACE, values.data(), static_cast<int>(values.size()), MPI_DOUBLE,
                          how == Combine::sum ? MPI_SUM : MPI_MAX, PETSC_COMM_WORLD));
}

void broadcast_on_world(std::string& bytes, std::size_t from) {
  auto size = static_cast<int>(bytes.size());
  check_mpi(MPI_Bcast(&size, 1, MPI_INT, static_cast<int>(from), PETSC_COMM_WORLD));
  bytes.resize(static_cast<std::size_t>(size));
  check_mpi(MPI_Bcast(bytes.data(), size, MPI_CHAR, static_cast<int>(from), PETSC_COMM_WORLD));
}

MPI_Datatype row_type(MPI_Datatype entry, std::size_t width) {
  if (width == 1) return entry;
  static std::map<std::pair<MPI_Datatype, std::size_t>, MPI_Datatype> types;
  const auto [found, is_new] = types.try_emplace({entry, width});
  if (is_new) {
    check_mpi(MPI_Type_contiguous(static_cast<int>(width), entry, &found->second));
    check_mpi(MPI_Type_commit(&found->second));
  }
  return found->second;
}

std::vector<int> starts_of(const std::vector<int>& counts) {
  std::vector<int> starts(counts.size() + 1);
  std::partial_sum(counts.begin(), counts.end(), starts.begin() + 1);
  return starts;
}

/// The counts are of rows, by rank.
std::vector<std::int64_t> all_to_all(const std::vector<std::int64_t>& rows, std::size_t width,
                                     const std::vector<int>& sent,
                                     const std::vector<int>& received) {
  const std::vector<int> from = starts_of(sent);
  const std::vector<int> to = starts_of(received);
  std::vector<std::int64_t> result(static_cast<std::size_t>(to.back()) * width);
  MPI_Datatype row = row_type(MPI_INT64_T, width);
  check_mpi(MPI_Alltoallv(rows.data(), sent.data(), from.data(), row, result.data(),
                          received.data(), to.data(), row, PETSC_COMM_WORLD));
  return result;
}

/// Each row is a key and then its label.
std::vector<std::int64_t> least_of_rows(std::span<const std::int64_t> rows, std::size_t width) {
  const auto row = [&](std::size_t k) { return rows.subspan(k * (width + 1), width + 1); };
  std::vector<std::size_t> order(rows.size() / (width + 1));
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, std::ranges::lexicographical_compare, row);
  std::vector<std::int64_t> least(order.size());
  for (std::size_t k = 0, first = 0; k < order.size(); ++k) {
    if (!std::ranges::equal(row(order[k]).first(width), row(order[first]).first(width))) first = k;
    least[order[k]] = row(order[first]).back();
  }
  return least;
}

}  // namespace

Ranks world() {
  int own = 0;
  int count = 1;
  MPI_Comm_rank(PETSC_COMM_WORLD, &own);
  MPI_Comm_size(PETSC_COMM_WORLD, &count);
  return {static_cast<std::size_t>(own), static_cast<std::size_t>(count), combine_on_world,
          broadcast_on_world};
}

std::string on_first_rank(const std::function<std::string()>& work) {
  std::string answer;
  try {
    if (world().own == 0) answer = work() + '+';
  } catch (const input::InputError& error) {
    answer = std::string(error.what()) + '-';
  }
  broadcast_on_world(answer, 0);
  const bool has_failed = answer.ends_with('-');
  answer.pop_back();
  if (has_failed) throw input::InputError(answer);
  return answer;
}

std::size_t sum_before(std::size_t own) {
  std::uint64_t sum = own;
  check_mpi(MPI_Scan(MPI_IN_PLACE, &sum, 1, MPI_UINT64_T, MPI_SUM, PETSC_COMM_WORLD));
  return sum - own;
}

std::vector<std::int64_t> least_labels(std::span<const std::int64_t> keys, std::size_t width,
                                       std::span<const std::int64_t> labels) {
  const std::size_t ranks = world().count;
  const auto key = [&](std::size_t k) { return keys.subspan(k * width, width); };
  std::vector<std::size_t> places(labels.size());  // first the rank, and then the row
  std::vector<int> sent(ranks);
  for (std::size_t k = 0; k < places.size(); ++k) {
    const std::uint64_t hash = boost::hash_range(key(k).begin(), key(k).end());
    ++sent[places[k] = (hash * 0x9E37'79B9'7F4A'7C15U >> 32U) % ranks];
  }
  std::vector<int> next = starts_of(sent);
  std::vector<std::int64_t> rows(labels.size() * (width + 1));
  for (std::size_t k = 0; k < places.size(); ++k) {
    places[k] = static_cast<std::size_t>(next[places[k]]++);
    *std::ranges::copy(key(k), &rows[places[k] * (width + 1)]).out = labels[k];
  }
  std::vector<int> received(ranks);
  check_mpi(MPI_Alltoall(sent.data(), 1, MPI_INT, received.data(), 1, MPI_INT, PETSC_COMM_WORLD));
  rows = all_to_all(rows, width + 1, sent, received);
  // NOLINTNEXTLINE(readability-suspicious-call-argument): the answers go back
  rows = all_to_all(least_of_rows(rows, width), 1, received, sent);
  std::vector<std::int64_t> least(labels.size());
  for (std::size_t k = 0; k < least.size(); ++k) least[k] = rows[places[k]];
  return least;
}

Star::Star(std::size_t root_count, std::span<const Address> roots,
           std::span<const std::size_t> leaves)
    : forest_(petsc_make<PetscSF>(PetscSFCreate, PETSC_COMM_WORLD)) {
  std::vector<PetscInt> local(roots.size());
  std::vector<PetscSFNode> remote(roots.size());
  for (std::size_t k = 0; k < roots.size(); ++k) {
    local[k] = static_cast<PetscInt>(leaves.empty() ? k : leaves[k]);
    remote[k].rank = static_cast<int>(rank_of(roots[k]));
    remote[k].index = static_cast<PetscInt>(roots[k] - address_of(rank_of(roots[k]), 0));
  }
  check_petsc(PetscSFSetGraph(forest_.get(), static_cast<PetscInt>(root_count),
                              static_cast<PetscInt>(roots.size()), local.data(), PETSC_COPY_VALUES,
                              remote.data(), PETSC_COPY_VALUES));
  check_petsc(PetscSFSetUp(forest_.get()));
}

void Star::fetch(std::span<const double> from_roots, std::span<double> to_leaves,
                 std::size_t width) const {
  for (const auto half : {PetscSFBcastBegin, PetscSFBcastEnd})
    check_petsc(half(forest_.get(), row_type(MPI_DOUBLE, width), from_roots.data(),
                     to_leaves.data(), MPI_REPLACE));
}

void Star::reduce(std::span<double> values, std::size_t width, MPI_Op operation) const {
  for (const auto half : {PetscSFReduceBegin, PetscSFReduceEnd})
    check_petsc(
        half(forest_.get(), row_type(MPI_DOUBLE, width), values.data(), values.data(), operation));
}

}  // namespace stagecraft::runtime
