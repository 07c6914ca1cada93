#include "generator/reading/tableau_file.hpp"

#include <fmt/ranges.h>

#include <cmath>

#include "generator/certify/diagnosis.hpp"
#include "generator/certify/structure.hpp"
#include "generator/family/parameters.hpp"
#include "generator/reading/multistep_file.hpp"
#include "generator/reading/other_forms.hpp"
#include "input/input_error.hpp"
#include "input/words.hpp"

namespace stagecraft::generator {
namespace {

using input::refuse;

/// Blanks the lines that fence code in Markdown, which keeps the numbers of the others.
std::string without_fences(const std::string& text) {
  std::vector<std::string> lines = input::split(text, '\n');
  std::ranges::replace_if(
      lines, [](const std::string& line) { return line.starts_with("```"); }, "");
  return fmt::to_string(fmt::join(lines, "\n"));
}

/// Checks the shape, and fills short rows with zeros.
Tableau<Cell> padded(Tableau<Cell> cells) {
  const std::size_t s = cells.A.size();
  if (s == 0 || s > max_stages)
    refuse("A has {} rows; a tableau takes from 1 to {} stages", s, max_stages);
  const auto fill = [&](std::vector<Cell>& row, const std::string& name) {
    if (row.size() > s) {
      refuse(
          "{}: {} has {} entries, but there are {} stages; remove the extra ones or add the "
          "missing rows",
          row[s].place, name, row.size(), s);
    }
    row.resize(s, Cell{"0", name});
  };
  const auto require_full = [&](const std::vector<Cell>& row, std::string_view name) {
    if (row.size() == s) return;
    refuse("{}{} has {} entries, but A has {} rows; give one for each stage, zeros too",
           row.empty() ? "" : row.back().place + ": ", name, row.size(), s);
  };
  for (std::size_t i = 0; i < s; ++i) fill(cells.A[i], fmt::format("row {} of A", i + 1));
  require_full(cells.b, "b");
  if (!cells.c.empty()) require_full(cells.c, "c");
  if (!cells.embedded.empty()) require_full(cells.embedded, "b2");
  return cells;
}

/// How far a file's entries can be trusted. A table is as precise as its longest decimals: short
/// ones, such as 0.25, are taken to have ended early. Fewer than three digits are no rounding but a
/// choice.
class Precision {
 public:
  void include(const Entry& entry) {
    places_ = std::max(places_, entry.decimal_places);
    significant_ = std::max(significant_, entry.significant_digits);
  }

  /// `may_be_small` is for a place where 0.000 need not be an exact zero.
  [[nodiscard]] Uncertain of(const Entry& entry, bool may_be_small) const {
    const double size = std::abs(to_double(entry.value));
    const bool is_long = entry.significant_digits >= 7;
    const bool is_decimal =
        entry.decimal_places > 0 || (entry.printed_places >= 2 && (size > 0 || may_be_small));
    double width = entry.inexact ? std::pow(10.0, -inexact_entry_digits) : 0;
    if (is_decimal && significant_ >= 3) {
      const double leading = size > 0 ? std::floor(std::log10(size)) + 1 : -places_;
      const double unit =
          is_long ? -std::max(entry.decimal_places, std::min(entry.printed_places, places_))
                  : std::max<double>(-places_, leading - significant_);
      width = std::max(width, 0.5 * std::pow(10.0, unit));
    }
    return {entry.value, width, is_long || entry.whole_digits >= 3 ? std::max(size, 1.0) : 0};
  }

 private:
  int places_ = 0;
  int significant_ = 0;
};

/// Embedded weights are often given as their difference from b.
void restore_embedded(Tableau<Uncertain>& t, std::vector<std::string>& warnings) {
  double sum = 0;
  double size = 0;
  for (const Uncertain& x : t.embedded) {
    sum += to_double(x.value);
    size += std::abs(to_double(x.value));
  }
  if (!(std::abs(sum) < 0.01 * std::min(size, 1.0))) return;
  for (std::size_t j = 0; j < t.b.size(); ++j)
    t.embedded[j] = {t.b[j].value - t.embedded[j].value, t.b[j].width + t.embedded[j].width,
                     std::max(t.b[j].long_size, t.embedded[j].long_size)};
  warnings.emplace_back(
      "the second row of weights sums to 0, so it was read as the difference b - b2");
}

Scheme scheme_of(const WrittenTableau& written, const std::string& name, FieldTower& tower) {
  using enum WrittenTableau::Form;
  Precision precision;
  bool inexact = false;
  const auto read = [&](const Cell& cell) {
    Entry entry =
        input::at(cell.place, [&] { return read_entry(cell.text, tower, written.constants); });
    inexact = inexact || entry.inexact;
    precision.include(entry);
    return entry;
  };
  const Tableau<Entry> entries =
      map(written.form == butcher ? padded(written.cells) : written.cells, read);
  const Matrix<Entry> slopes = map_entries(written.slopes, read);
  const auto judge = [&](const Entry& entry, bool may_be_small = false) {
    Uncertain x = precision.of(entry, may_be_small);
    x.value = tower.lift(x.value);
    return x;
  };
  Tableau<Uncertain> t = map(entries, judge);
  if (written.form == shu_osher) t = from_shu_osher(t.A, map_entries(slopes, judge));
  if (written.form == low_storage) t = from_low_storage(t.A[0], t.b);
  for (std::size_t j = 0; written.form == butcher && j < t.stages(); ++j) {
    t.b[j] = judge(entries.b[j], true);
    for (std::size_t i = 0; i < t.stages(); ++i) {
      const bool is_inside =
          std::any_of(t.A[i].begin() + static_cast<std::ptrdiff_t>(j), t.A[i].end(),
                      [](const Uncertain& x) { return !is_zero(x.value); });
      t.A[i][j] = judge(entries.A[i][j], is_inside);
    }
  }
  std::vector<std::string> warnings = written.warnings;
  restore_embedded(t, warnings);
  RungeKutta method{map(t, [](const Uncertain& x) { return x.value; })};
  if (method.tableau.c.empty()) method.tableau.c = row_sums(method);
  double widest = 0;
  const auto widths =
      map(t, [&](const Uncertain& x) { return widest = std::max(widest, x.width), x.width; });
  if (!written.is_exact || widest > 0)
    method.rounding =
        Rounding{widths, widest, map(t, [](const Uncertain& x) { return x.long_size; })};
  if (inexact)
    warnings.push_back(fmt::format(
        "some entries are transcendental or of too high a degree, and were rounded to {} digits",
        inexact_entry_digits));
  return {name, written.label, method, warnings};
}

/// Its order up to 4, or less than 0 if its c is not the row sums.
int consistency(const Scheme& scheme) {
  const auto& method = std::get<RungeKutta>(scheme.kind);
  return node_defect(method) > 0.05 ? -1 : std::min(classical_order(method).order, 4);
}

/// Of several readings, the one that is most consistent.
Scheme best_reading(const std::vector<WrittenTableau>& readings, const std::string& name,
                    FieldTower& tower) {
  if (readings.size() == 1) return scheme_of(readings[0], name, tower);
  std::optional<Scheme> best;
  int highest = -2;
  for (const WrittenTableau& reading : readings) {
    try {
      Scheme scheme = scheme_of(reading, name, tower);
      const int own = consistency(scheme);
      if (own == highest && own > 0)
        best->warnings.push_back(
            fmt::format("the array is ambiguous: it was read with {} stages, and is as consistent "
                        "with {}, if {}; "
                        "part c from A with '|' and A from b with '---'",
                        best->stages(), scheme.stages(), reading.warnings.back()));
      if (own > highest) std::tie(highest, best) = std::pair(own, std::move(scheme));
    } catch (const input::InputError&) {
      if (!best && &reading == &readings.back()) return scheme_of(readings[0], name, tower);
    }
  }
  return *best;
}

/// Two arrays are the halves of a pair, in either order.
void name_halves(std::vector<Scheme>& schemes, bool is_ordered) {
  const auto is_explicit = [](const Scheme& scheme) {
    return implicitness(std::get<RungeKutta>(scheme.kind)) == Implicitness::none;
  };
  if (!is_ordered && (schemes.size() > 2 || is_explicit(schemes[0]) == is_explicit(schemes[1])))
    refuse(
        "there are {} arrays, and they are not the explicit and the implicit half of a pair; give "
        "each a file of its own",
        schemes.size());
  if (!is_ordered && is_explicit(schemes[1])) std::swap(schemes[0], schemes[1]);
  if (schemes[0].stages() != schemes[1].stages())
    refuse(
        "the explicit half has {} stages and the implicit half {}; pad the shorter one with a "
        "stage of zeros",
        schemes[0].stages(), schemes[1].stages());
  schemes[0].name += "-" + (schemes[0].part = "explicit");
  schemes[1].name += "-" + (schemes[1].part = "implicit");
}

/// Its shape is checked, and its reading chosen, on a member that is nothing special.
SchemeFamily best_family(const std::vector<WrittenTableau>& readings,
                         const std::vector<std::string>& parameters, const std::string& name) {
  std::vector<WrittenTableau> members = readings;
  for (WrittenTableau& member : members) {
    for (std::size_t k = 0; k < parameters.size(); ++k)
      member.constants[parameters[k]] = {fmt::format("{}/97", 29 + k), parameters[k]};
  }
  const bool is_plain = readings.size() == 1 && readings[0].form == WrittenTableau::Form::butcher;
  if (is_plain) padded(readings[0].cells);
  FieldTower tower;
  const std::size_t stages = is_plain ? 0 : best_reading(members, name, tower).stages();
  const auto chosen = std::ranges::find_if(
      readings, [&](const WrittenTableau& reading) { return reading.cells.A.size() == stages; });
  return tableau_family(chosen == readings.end() ? readings[0] : *chosen, parameters, name);
}

}  // namespace

Named read_function(WrittenFunction written, const std::string& name, const FreeNames& free) {
  written.constants = with_values(written.constants, free.values);
  UsedNames names = names_in(written.cells(), written.constants);
  std::erase(names.free, "z");
  require_used(free.values, names);
  if (!names.free.empty() && !free.make_family)
    refuse("'{0}' is a free parameter; give it a value with --set {0}=1/2, or as in NAME#{0}=1/2",
           input::excerpt(names.free[0]));
  SchemeFamily family = function_family(written, names.free, name);
  return names.free.empty() ? Named{{only_member(family)}} : Named{{}, std::move(family)};
}

Named read_scheme_file(const std::string& pasted, const std::string& name, const FreeNames& free) {
  const std::string text = without_fences(pasted);
  const std::string_view start = input::trim(text);
  const bool is_json =
      (start.starts_with('{') && !input::trim(start.substr(1)).starts_with('\\')) ||
      (start.starts_with("//") && start.find("\":") != std::string_view::npos);
  if (const auto multistep = is_json ? parse_multistep_json(text) : std::nullopt) {
    require_used(free.values, {});
    return {{multistep_scheme(*multistep, name)}};
  }
  if (auto scheme = rosenbrock_scheme(is_json ? named_in_json(text) : named_in_pasted_text(text),
                                      name, free.values))
    return {{std::move(*scheme)}};
  if (const auto function = is_json ? parse_function_json(text) : parse_pasted_function(text))
    return read_function(*function, name, free);
  const auto alone = [](const WrittenTableau& written) { return std::vector{written}; };
  Matrix<WrittenTableau> tableaux =
      is_json ? map(parse_tableau_json(text), alone) : parse_pasted_tableaux(text, free.values);
  UsedNames names;
  for (std::vector<WrittenTableau>& readings : tableaux) {
    for (WrittenTableau& reading : readings)
      reading.constants = with_values(reading.constants, free.values);
    const UsedNames own = names_in(cells_of(readings[0], false), readings[0].constants);
    names.free.insert(names.free.end(), own.free.begin(), own.free.end());
    names.defined.insert(names.defined.end(), own.defined.begin(), own.defined.end());
  }
  require_used(free.values, names);
  if (free.make_family && !names.free.empty() && tableaux.size() == 1)
    return {{}, best_family(tableaux[0], names.free, name)};
  FieldTower tower;
  std::vector<Scheme> schemes = map(tableaux, [&](const std::vector<WrittenTableau>& readings) {
    return best_reading(readings, name, tower);
  });
  if (schemes.size() > 1) name_halves(schemes, is_json);
  return {schemes};
}

std::vector<Scheme> parse_tableau_file(const std::string& pasted, const std::string& name) {
  return read_scheme_file(pasted, name, {}).schemes;
}

}  // namespace stagecraft::generator
