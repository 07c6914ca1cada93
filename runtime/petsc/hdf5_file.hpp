// HDF5 files of plain tables. One rank lays a file out, and then all write numbers into it, which
// changes none of its structure. So a rank that dies while writing spoils only those numbers.
#pragma once
#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace stagecraft::runtime {

enum class Hdf5Type { real, integer, byte };

struct Hdf5Table {
  std::string name;  ///< a path within the file
  std::size_t rows = 0;
  std::size_t columns = 1;
  Hdf5Type type = Hdf5Type::real;
};

class Hdf5File {
 public:
  enum class Access {
    create,  ///< by this rank alone, as is the next
    inspect,
    read,  ///< by all ranks together, as is the next
    write,
  };

  /// Every fault is an InputError while reading, and a std::runtime_error while writing.
  Hdf5File(std::filesystem::path path, Access access);
  Hdf5File(const Hdf5File&) = delete;
  Hdf5File& operator=(const Hdf5File&) = delete;
  ~Hdf5File();

  void add(const Hdf5Table& table);
  /// A table or a group, with all that it holds.
  void copy_from(const Hdf5File& other, const std::string& name);
  [[nodiscard]] std::optional<Hdf5Table> find(const std::string& name) const;

  // Whole rows, from this one on.
  template <class Value>
  void write(const std::string& name, std::size_t first_row, std::span<const Value> values) {
    transfer(name, first_row, const_cast<Value*>(values.data()), values.size(), type_of<Value>);
  }
  template <class Value>
  void read(const std::string& name, std::size_t first_row, std::span<Value> values) const {
    transfer(name, first_row, values.data(), values.size(), type_of<Value>);
  }

  /// A new file then has all its room on the disk.
  void close();

 private:
  template <class Value>
  static constexpr Hdf5Type type_of = std::is_same_v<Value, double> ? Hdf5Type::real
                                      : sizeof(Value) == 1          ? Hdf5Type::byte
                                                                    : Hdf5Type::integer;

  [[nodiscard]] bool is_written() const {
    return access_ == Access::create || access_ == Access::write;
  }
  [[nodiscard]] bool is_shared() const {
    return access_ == Access::read || access_ == Access::write;
  }
  std::int64_t checked(std::int64_t result) const;  // NOLINT(modernize-use-nodiscard)
  void transfer(const std::string& name, std::size_t first_row, void* values, std::size_t count,
                Hdf5Type type) const;

  std::filesystem::path path_;
  Access access_;
  std::int64_t file_ = -1;
};

}  // namespace stagecraft::runtime
