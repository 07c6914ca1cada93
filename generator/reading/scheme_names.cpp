#include "generator/reading/scheme_names.hpp"

#include <fmt/ranges.h>

#include "generator/family/function_file.hpp"
#include "generator/family/parameters.hpp"
#include "generator/reading/entry.hpp"
#include "generator/reading/published_schemes.hpp"
#include "generator/schemes/baselines.hpp"
#include "generator/schemes/bdf.hpp"
#include "generator/schemes/collocation.hpp"
#include "generator/schemes/lin_sheu.hpp"
#include "generator/schemes/pade.hpp"
#include "generator/schemes/taylor_galerkin.hpp"
#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "input/words.hpp"

namespace stagecraft::generator {
namespace {

using input::refuse;

std::optional<std::size_t> count_in(std::string_view text) {
  if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos)
    return std::nullopt;
  if (text.size() > 9)
    refuse("{} is far beyond the limit of {} stages", input::excerpt(text, 20), max_stages);
  return std::stoul(std::string(text));
}

std::optional<Scheme> pade_named(std::string name) {
  const bool nested = name.ends_with("-nested");
  if (nested) name.erase(name.rfind('-'));
  std::vector<std::string> parts = input::split(name, '-');
  if (name.size() == 3 && name[0] == 'r') parts = {"pade", name.substr(1, 1), name.substr(2, 1)};
  if (parts.size() != 3 || parts[0] != "pade") return std::nullopt;
  const auto n = count_in(parts[1]);
  const auto m = count_in(parts[2]);
  if (!n || !m) return std::nullopt;
  return pade_scheme(*n, *m, nested);
}

/// theta:VALUE or collocation:NODE,NODE,...
std::optional<Scheme> with_parameters(const std::string& name) {
  const bool theta = name.starts_with("theta:");
  if (!theta && !name.starts_with("collocation:")) return std::nullopt;
  const std::string list = name.substr(name.find(':') + 1);
  const std::vector<std::string> texts = theta ? std::vector{list} : input::split(list, ',');
  if (texts.size() > max_stages)
    refuse("{} nodes are more than the limit of {}", texts.size(), max_stages);
  FieldTower tower;
  const std::vector<Entry> entries =
      map(texts, [&](const std::string& text) { return read_entry(text, tower); });
  const std::vector<Number> values =
      map(entries, [&](const Entry& entry) { return tower.lift(entry.value); });
  RungeKutta method{theta ? theta_method(values[0]) : collocation(values)};
  std::vector<std::string> warnings;
  if (std::ranges::any_of(entries, &Entry::inexact)) {
    method.rounding = Rounding{map(method.tableau, [](const Number&) { return 0.0; })};
    warnings.push_back(fmt::format("some values were rounded to {} digits", inexact_entry_digits));
  }
  return Scheme{name, theta ? "the one-stage \u03B8-method" : "collocation on given nodes", method,
                warnings};
}

/// Beyond seven stages, the eigenvectors would cost the digits that the order gains.
Scheme variable_order_radau() {
  Scheme scheme = family_scheme(Family::radau_iia, 3);
  for (int stages = 3; stages <= 7; ++stages)
    std::get<RungeKutta>(scheme.kind).members.push_back(fmt::format("radau-iia-{}", stages));
  return {"radau", "Radau IIA of variable order: 3 to 7 stages, and 3 with fixed steps",
          scheme.kind};
}

std::optional<Scheme> built_in(const std::string& name) {
  if (name == "radau") return variable_order_radau();
  for (const Baseline& baseline : baselines()) {
    if (name == baseline.name) return Scheme{name, baseline.label, RungeKutta{baseline.tableau()}};
  }
  for (const FamilyName& family : families) {
    const std::string prefix = std::string(family.prefix) + "-";
    if (!name.starts_with(prefix)) continue;
    if (const auto stages = count_in(name.substr(prefix.size())))
      return family_scheme(family.family, *stages);
  }
  if (auto scheme = pade_named(name)) return scheme;
  for (const auto family : {taylor_galerkin_scheme, bdf_scheme, lin_sheu_scheme}) {
    if (auto scheme = family(name)) return scheme;
  }
  return with_parameters(name);
}

[[noreturn]] void refuse_unknown(const std::string& name) {
  std::vector<std::string> known = compiled_names();
  known.insert(known.end(), {"R11", "R12", "R22", "R23", "R33", "R44", "R22-nested", "R33-nested",
                             "theta:0.55", "collocation:1/4,1", "restricted-pade-2-3"});
  const std::size_t digits = name.find_last_not_of("0123456789") + 1;
  if (digits < name.size() && name.size() - digits < 3) {
    for (const FamilyName& family : families) {
      const std::string member = fmt::format("{}-{}", family.prefix, name.substr(digits));
      if (std::ranges::find(known, member) == known.end()) known.push_back(member);
    }
  }
  refuse(
      "unknown scheme '{}', and no file has that name; the nearest are {}. `stagecraft list` shows "
      "all names",
      input::excerpt(name), fmt::join(input::nearest(name, known, 3), ", "));
}

Named from_file(const std::string& file, const std::filesystem::path& folder,
                const FreeNames& free) {
  const bool is_pasted = file == "-";
  const std::filesystem::path path = is_pasted ? "/dev/stdin" : folder / file;
  std::error_code ignored;
  if (!is_pasted &&
      (file.find_first_of("/.") == std::string::npos ||
       std::isdigit(static_cast<unsigned char>(file.back())) != 0) &&
      !std::filesystem::is_regular_file(path, ignored)) {
    refuse_unknown(file);
  }
  const std::string bytes = input::read_bytes(path);
  return input::at(is_pasted ? "standard input" : path.string(), [&] {
    Named named = read_scheme_file(input::decode_text(bytes),
                                   is_pasted ? "pasted" : path.stem().string(), free);
    for (Scheme& scheme : named.schemes) {
      scheme.file = path.filename().string();
      if (input::is_legacy_text(bytes) && input::width(scheme.label) < scheme.label.size()) {
        scheme.warnings.emplace_back(
            "the file is not Unicode, so its label was read as Windows-1252; if it looks wrong, "
            "save the file as UTF-8");
      }
    }
    return named;
  });
}

/// NAME#gamma=1/4#implicit, taken apart.
struct Address {
  std::string name;
  std::string values = {};
  std::string half = {};
};

Address address_in(const std::string& text, const std::filesystem::path& folder) {
  Address address{text};
  std::error_code ignored;
  for (std::size_t mark = text.rfind('#');
       mark != std::string::npos && !std::filesystem::exists(folder / address.name, ignored);
       mark = address.name.rfind('#')) {
    const std::string last = address.name.substr(mark + 1);
    if (last == "explicit" || last == "implicit") {
      address.half = last;
    } else if (last.find('=') != std::string::npos) {
      address.values = last + (address.values.empty() ? "" : ",") + address.values;
    } else if (std::filesystem::is_regular_file(folder / address.name.substr(0, mark), ignored)) {
      refuse(
          "{}: there is no part '#{}'; a pair has #explicit and #implicit, and a family "
          "#NAME=VALUE",
          address.name.substr(0, mark), input::excerpt(last));
    } else {
      break;
    }
    address.name.erase(mark);
  }
  return address;
}

Named look_up(const std::string& text, const std::filesystem::path& folder, bool make_family) {
  const Address address = address_in(text, folder);
  const std::string place = fmt::format("scheme '{}'", input::excerpt(address.name));
  const std::string name = input::lower_case(input::trim(input::with_plain_signs(address.name)));
  FreeNames free{{}, make_family};
  std::optional<Named> known = input::at(place, [&]() -> std::optional<Named> {
    if (!address.values.empty()) free.values = parameter_values(address.values);
    if (const auto function = restricted_pade(name)) return read_function(*function, name, free);
    const auto scheme = built_in(name);
    const std::vector<Scheme> schemes = scheme ? std::vector{*scheme} : published_schemes(name);
    if (schemes.empty()) return std::nullopt;
    require_used(free.values, {});
    return Named{schemes};
  });
  Named named = known ? std::move(*known) : from_file(address.name, folder, free);
  for (Scheme& scheme : named.schemes) {
    if (address.values.empty()) break;
    scheme.label += (scheme.label.empty() ? "" : ", at ") + address.values;
    scheme.file = (scheme.file.empty() ? name : scheme.file) + "#" + address.values;
  }
  if (address.half.empty()) return named;
  if (named.schemes.size() != 2)
    refuse("{}: this is not an IMEX pair; leave out '#{}'", address.name, address.half);
  return {{named.schemes[address.half == "explicit" ? 0 : 1]}};
}

}  // namespace

std::vector<Scheme> find_schemes(const std::string& name, const std::filesystem::path& folder) {
  return look_up(name, folder, false).schemes;
}

Named find_schemes_or_family(const std::string& name) { return look_up(name, {}, true); }

Scheme find_scheme(const std::string& name, const std::filesystem::path& folder) {
  std::vector<Scheme> schemes = find_schemes(name, folder);
  return schemes.size() == 2 ? pair_of(schemes) : std::move(schemes[0]);
}

std::vector<std::string> runge_kutta_names() {
  std::vector<std::string> names;
  for (int n = 1; n <= 4; ++n) names.push_back(fmt::format("pade-{}-0", n));
  for (const char* form : {"", "-nested"}) {
    for (int m = 1; m <= 4; ++m) {
      for (int n = std::max(m - 2, 0); n <= m; ++n)
        names.push_back(fmt::format("pade-{}-{}{}", n, m, form));
    }
    if (*form == '\0') names.insert(names.end(), {"pade-5-5", "pade-6-6", "pade-8-8"});
  }
  for (const FamilyName& family : families) {
    for (std::size_t s = family.fewest_stages; s <= 4; ++s)
      names.push_back(fmt::format("{}-{}", family.prefix, s));
  }
  names.insert(names.end(), {"radau-iia-5", "radau-iia-6", "radau-iia-7", "radau"});
  for (const Baseline& baseline : baselines()) names.push_back(baseline.name);
  return names;
}

std::vector<std::string> compiled_names() {
  std::vector<std::string> names = runge_kutta_names();
  std::ranges::copy(taylor_galerkin_names(), std::back_inserter(names));
  for (std::size_t n = 1; n <= detail::max_bdf_steps; ++n)
    names.push_back(fmt::format("bdf-{}", n));
  for (int order = 2; order <= 4; ++order) names.push_back(fmt::format("lin-sheu-{}", order));
  std::ranges::copy(published_names(), std::back_inserter(names));
  return names;
}

}  // namespace stagecraft::generator
