#include "runtime/gmsh/msh_file.hpp"

#include "runtime/gmsh/msh_cursor.hpp"

namespace stagecraft::runtime {
namespace {

const std::vector<MshType>& msh_types() {
  using enum CellShape;
  const auto type = [](int code, CellShape shape, std::size_t dimension, std::size_t degree,
                       const std::string& nodes) {
    return MshType{code, shape, dimension, degree, input::split(nodes, ' ')};
  };
  static const std::string hexahedron = "0 1 2 3 4 5 6 7";
  static const std::string edges = " 01 03 04 12 15 23 26 37 45 47 56 67";
  static const std::vector<MshType> all{
      type(15, cube, 0, 1, "0"),
      type(1, cube, 1, 1, "0 1"),
      type(8, cube, 1, 2, "0 1 01"),
      type(26, cube, 1, 3, "0 1 001 011"),
      type(2, simplex, 2, 1, "0 1 2"),
      type(9, simplex, 2, 2, "0 1 2 01 12 20"),
      type(21, simplex, 2, 3, "0 1 2 001 011 112 122 220 200 012"),
      type(3, cube, 2, 1, "0 1 2 3"),
      type(16, cube, 2, 2, "0 1 2 3 01 12 23 30"),
      type(10, cube, 2, 2, "0 1 2 3 01 12 23 30 02"),
      type(4, simplex, 3, 1, "0 1 2 3"),
      type(11, simplex, 3, 2, "0 1 2 3 01 12 20 30 32 31"),
      type(5, cube, 3, 1, hexahedron),
      type(17, cube, 3, 2, hexahedron + edges),
      type(12, cube, 3, 2, hexahedron + edges + " 02 05 07 16 27 46 06")};
  return all;
}

class MshParser {
 public:
  explicit MshParser(std::string_view bytes) : in_(bytes) {}

  MshFile parse() {
    in_.skip_to("$MeshFormat");  // as Gmsh does, past any title
    if (!in_.accept("$MeshFormat"))
      input::refuse(
          "this is not a Gmsh mesh, which starts with $MeshFormat; export one in format 4.1");
    for (std::string name = "$MeshFormat"; !name.empty(); name = in_.word()) {
      const std::string end = "$End" + name.substr(1);
      if (!name.starts_with('$') || name.size() > 100)
        in_.fail(fmt::format("expected a section such as $Nodes, but found '{}'",
                             input::excerpt(name, 20)));
      in_.rest_of_line();
      if (!read_section(input::lower_case(name))) in_.skip_to(end);
      in_.binary = false;
      if (!in_.accept(end))
        in_.fail(fmt::format("expected {}; a count is wrong, or the file is cut short",
                             input::excerpt(end)));
    }
    return std::move(file_);
  }

 private:
  /// False for a section that does not matter here.
  bool read_section(const std::string& name) {
    if (name == "$partitionedentities") in_.fail("the mesh is partitioned; export it whole");
    if (name == "$parametricnodes")
      in_.fail(
          "parametric nodes are not read in format 2.2; export in 4.1, or set Mesh.SaveParametric "
          "to 0");
    using Reader = void (MshParser::*)();
    const std::map<std::string, Reader> readers{
        {"$meshformat", &MshParser::read_format},
        {"$physicalnames", &MshParser::read_names},
        {"$entities", &MshParser::read_entities},
        {"$nodes", old_ ? &MshParser::read_old_nodes : &MshParser::read_nodes},
        {"$elements", old_ ? &MshParser::read_old_elements : &MshParser::read_elements},
        {"$periodic", &MshParser::read_periodic}};
    if (!readers.contains(name)) return false;
    in_.binary = binary_ && !old_ && name != "$physicalnames";
    (this->*readers.at(name))();
    return true;
  }

  void read_format() {
    const std::string_view version = in_.word();
    old_ = version.starts_with('2');
    if (!old_ && version != "4.1")
      in_.fail(fmt::format("format {} is not read; export the mesh in format 4.1 or 2.2",
                           input::excerpt(version, 10)));
    binary_ = in_.integer() != 0;
    const long width = in_.integer();
    in_.rest_of_line();
    in_.binary = binary_;
    if (binary_ && (width != 8 || in_.integer() != 1))
      in_.fail("this binary file is from another kind of machine; export it as ASCII");
  }

  void read_names() {
    for (std::size_t k = count(); k > 0; --k) {
      const auto dimension = static_cast<std::size_t>(in_.integer());
      const long tag = in_.integer();
      std::string name = input::decode_text(in_.rest_of_line());
      std::erase(name, '"');
      file_.names[{dimension, tag}] = name;
    }
  }

  std::size_t count() { return in_.count(in_.wide_integer()); }
  /// Format 2.2 has a count in text before each section's numbers, which may be raw.
  std::size_t old_count() {
    const std::size_t result = count();
    in_.rest_of_line();
    in_.binary = binary_;
    return result;
  }
  long tag() { return old_ && in_.binary ? in_.integer() : in_.wide_integer(); }

  std::vector<long> integers(std::size_t length) {
    std::vector<long> values(length);
    for (long& value : values) value = in_.integer();
    return values;
  }

  void skip_reals(std::size_t length) {
    for (; length > 0; --length) in_.real();
  }

  void read_entities() {
    const std::array counts{count(), count(), count(), count()};
    for (std::size_t dimension = 0; dimension < 4; ++dimension) {
      for (std::size_t k = counts[dimension]; k > 0; --k) {
        const long entity = in_.integer();
        skip_reals(dimension == 0 ? 3 : 6);
        groups_[{dimension, entity}] = integers(count());
        if (dimension > 0) integers(count());
      }
    }
  }

  void add_node(long node) {
    file_.points.push_back({in_.real(), in_.real(), in_.real()});
    if (!file_.nodes.emplace(node, file_.points.size() - 1).second) {
      in_.fail(fmt::format("node {} is given twice; export the mesh again", node));
    }
  }

  void read_old_nodes() {
    for (std::size_t k = old_count(); k > 0; --k) add_node(tag());
  }

  /// The number of blocks; the total and the range of tags that follow it are not needed.
  std::size_t block_count() {
    const std::size_t blocks = count();
    for (int k = 0; k < 3; ++k) in_.wide_integer();
    return blocks;
  }

  void read_nodes() {
    for (std::size_t block = block_count(); block > 0; --block) {
      const std::vector<long> header = integers(3);  // dimension, entity, parametric
      std::vector<long> tags(count());
      for (long& node : tags) node = tag();
      for (const long node : tags) {
        add_node(node);
        skip_reals(header[2] == 0 ? 0 : in_.count(header[0]));
      }
    }
  }

  const MshType& type_of(long code) {
    const auto found = std::ranges::find(msh_types(), code, &MshType::code);
    if (found == msh_types().end()) {
      in_.fail(
          fmt::format("elements of type {} are not read; use lines, triangles, quadrilaterals, "
                      "tetrahedra or hexahedra, of order 1 or 2",
                      code));
    }
    return *found;
  }

  void add_element(long element, const MshType& type, const std::vector<long>& groups) {
    std::vector<MshElements>& runs = file_.runs;
    if (runs.empty() || runs.back().type != &type || runs.back().groups != groups)
      runs.push_back({&type, groups});
    runs.back().tags.push_back(element);
    for (std::size_t k = 0; k < type.nodes.size(); ++k) runs.back().nodes.push_back(tag());
  }

  /// In a binary file, a run of elements shares its type and its number of tags.
  void read_old_elements() {
    for (std::size_t left = old_count(); left > 0;) {
      const std::vector<long> run = binary_ ? integers(3) : std::vector<long>{0, 1, 0};
      if (run[1] < 1 || static_cast<std::size_t>(run[1]) > left)
        in_.fail("a run of elements does not match their count; export the mesh again");
      for (long k = 0; k < run[1]; ++k, --left) {
        const long element = tag();
        const MshType& type = type_of(binary_ ? run[0] : in_.integer());
        std::vector<long> tags = integers(in_.count(binary_ ? run[2] : in_.integer()));
        tags.resize(tags.empty() || tags[0] == 0 ? 0 : 1);  // the first is the group
        add_element(element, type, tags);
      }
    }
  }

  void read_elements() {
    for (std::size_t block = block_count(); block > 0; --block) {
      const std::vector<long> header = integers(3);  // dimension, entity, type
      const MshType& type = type_of(header[2]);
      for (std::size_t k = count(); k > 0; --k)
        add_element(tag(), type, groups_[{type.dimension, header[1]}]);
    }
  }

  void read_periodic() {
    for (std::size_t link = count(); link > 0; --link) {
      integers(3);  // dimension, entity, master entity
      if (!old_) skip_reals(count());
      if (old_ && in_.accept("Affine")) skip_reals(16);
      std::map<long, long>& pairs = file_.periodic_links.emplace_back();
      for (std::size_t k = count(); k > 0; --k) {
        const long node = tag();
        pairs[node] = tag();
      }
    }
  }

  MshCursor in_;
  MshFile file_;
  bool old_ = false;
  bool binary_ = false;
  std::map<std::pair<std::size_t, long>, std::vector<long>> groups_;  ///< of each entity
};

}  // namespace

MshFile parse_msh(std::string_view bytes) { return MshParser(bytes).parse(); }

}  // namespace stagecraft::runtime
