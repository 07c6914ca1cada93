#include "runtime/petsc/hdf5_file.hpp"

#include <fcntl.h>
#include <hdf5.h>
#include <unistd.h>

#include "input/input_error.hpp"
#include "runtime/output/files.hpp"
#include "runtime/petsc/world.hpp"

namespace stagecraft::runtime {
namespace {

class Hdf5Handle {
 public:
  explicit Hdf5Handle(hid_t id) : id_(id) {}
  Hdf5Handle(const Hdf5Handle&) = delete;
  Hdf5Handle& operator=(const Hdf5Handle&) = delete;
  ~Hdf5Handle() {
    if (id_ >= 0) H5Idec_ref(id_);
  }
  operator hid_t() const { return id_; }  // NOLINT(google-explicit-constructor)

 private:
  hid_t id_;
};

hid_t native_type(Hdf5Type type) {
  if (type == Hdf5Type::real) return H5T_NATIVE_DOUBLE;
  return type == Hdf5Type::integer ? H5T_NATIVE_INT64 : H5T_NATIVE_UCHAR;
}

hid_t making_groups() {
  const hid_t links = H5Pcreate(H5P_LINK_CREATE);
  H5Pset_create_intermediate_group(links, 1);
  return links;
}

/// MPI-IO does not always report a full disk.
void reserve_room(const std::filesystem::path& path) {
  const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  const bool has_room = fallocate(file, 0, 0, lseek(file, 0, SEEK_END)) == 0 || errno == EOPNOTSUPP;
  const std::error_code error(errno, std::generic_category());
  close(file);
  if (has_room) return;
  std::filesystem::remove(path);
  fail_to_write(path, error);
}

}  // namespace

Hdf5File::Hdf5File(std::filesystem::path path, Access access)
    : path_(std::move(path)), access_(access) {
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
  const Hdf5Handle settings(H5Pcreate(H5P_FILE_ACCESS));
  // The format of version 1.8 has checksums on its structure, and no mark of being open, which a
  // killed run would leave set.
  checked(H5Pset_libver_bounds(settings, H5F_LIBVER_V18, H5F_LIBVER_V18));
  if (is_shared()) checked(H5Pset_fapl_mpio(settings, PETSC_COMM_WORLD, MPI_INFO_NULL));
  file_ =
      checked(access == Access::create
                  ? H5Fcreate(path_.c_str(), H5F_ACC_TRUNC, H5P_DEFAULT, settings)
                  : H5Fopen(path_.c_str(), is_written() ? H5F_ACC_RDWR : H5F_ACC_RDONLY, settings));
}

/// Closing a shared file is collective, and an exception may be this rank's alone.
Hdf5File::~Hdf5File() {
  if (file_ >= 0 && !(is_shared() && std::uncaught_exceptions() > 0)) H5Fclose(file_);
}

std::int64_t Hdf5File::checked(std::int64_t result) const {
  if (result >= 0) return result;
  if (is_written())
    throw std::runtime_error(
        fmt::format("HDF5 cannot write {}; check the disk, and that all ranks share this folder",
                    path_.string()));
  input::refuse(
      "{}: this file is cut short or damaged; restore it from a copy, or run without --resume to "
      "start again",
      path_.string());
}

void Hdf5File::add(const Hdf5Table& table) {
  const std::array<hsize_t, 2> sizes{table.rows, table.columns};
  const Hdf5Handle space(H5Screate_simple(table.columns == 1 ? 1 : 2, sizes.data(), nullptr));
  const Hdf5Handle settings(H5Pcreate(H5P_DATASET_CREATE));
  checked(H5Pset_alloc_time(settings, H5D_ALLOC_TIME_EARLY));
  checked(H5Pset_fill_time(settings, H5D_FILL_TIME_NEVER));
  checked(Hdf5Handle(H5Dcreate2(file_, table.name.c_str(), native_type(table.type), space,
                                Hdf5Handle(making_groups()), settings, H5P_DEFAULT)));
}

void Hdf5File::copy_from(const Hdf5File& other, const std::string& name) {
  checked(H5Ocopy(other.file_, name.c_str(), file_, name.c_str(), H5P_DEFAULT,
                  Hdf5Handle(making_groups())));
}

std::optional<Hdf5Table> Hdf5File::find(const std::string& name) const {
  const Hdf5Handle table(H5Dopen2(file_, name.c_str(), H5P_DEFAULT));
  if (table < 0) return std::nullopt;
  const Hdf5Handle space(H5Dget_space(table));
  std::array<hsize_t, H5S_MAX_RANK> sizes{1, 1};
  if (checked(H5Sget_simple_extent_dims(space, sizes.data(), nullptr)) > 2) return std::nullopt;
  return Hdf5Table{name, sizes[0], sizes[1]};
}

void Hdf5File::transfer(const std::string& name, std::size_t first_row, void* values,
                        std::size_t count, Hdf5Type type) const {
  const std::optional<Hdf5Table> shape = find(name);
  checked(shape && shape->columns > 0 && count % shape->columns == 0 ? 0 : -1);
  const std::size_t columns = shape ? shape->columns : 1;
  const Hdf5Handle table(H5Dopen2(file_, name.c_str(), H5P_DEFAULT));
  const Hdf5Handle in_file(H5Dget_space(table));
  const std::array<hsize_t, 2> first{first_row, 0};
  const std::array<hsize_t, 2> sizes{count / columns, columns};
  checked(
      H5Sselect_hyperslab(in_file, H5S_SELECT_SET, first.data(), nullptr, sizes.data(), nullptr));
  const Hdf5Handle in_memory(H5Screate_simple(2, sizes.data(), nullptr));
  const Hdf5Handle settings(H5Pcreate(H5P_DATASET_XFER));
  if (is_shared()) checked(H5Pset_dxpl_mpio(settings, H5FD_MPIO_COLLECTIVE));
  checked(is_written() ? H5Dwrite(table, native_type(type), in_memory, in_file, settings, values)
                       : H5Dread(table, native_type(type), in_memory, in_file, settings, values));
}

void Hdf5File::close() {
  checked(H5Fclose(std::exchange(file_, -1)));
  if (access_ == Access::create) reserve_room(path_);
}

}  // namespace stagecraft::runtime
