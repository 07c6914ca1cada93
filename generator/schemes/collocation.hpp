#pragma once
#include <array>
#include <string_view>
#include <vector>

#include "generator/schemes/scheme.hpp"

namespace stagecraft::generator {

enum class Family { gauss, radau_ia, radau_iia, lobatto_iiia, lobatto_iiib, lobatto_iiic };

struct FamilyName {
  Family family;
  std::string_view prefix;  ///< of the scheme's name
  std::string_view title;
  std::size_t fewest_stages;
};

inline constexpr std::array<FamilyName, 6> families{{
    {Family::gauss, "gauss", "Gauss", 1},
    {Family::radau_ia, "radau-ia", "Radau IA", 1},
    {Family::radau_iia, "radau-iia", "Radau IIA", 1},
    {Family::lobatto_iiia, "lobatto-iiia", "Lobatto IIIA", 2},
    {Family::lobatto_iiib, "lobatto-iiib", "Lobatto IIIB", 2},
    {Family::lobatto_iiic, "lobatto-iiic", "Lobatto IIIC", 2},
}};

/// A member of a family, from its node polynomial and its simplifying assumption; see Hairer and
/// Wanner, "Solving Ordinary Differential Equations II", IV.5. Entries are radicals where the
/// nodes need only one square root.
/// @throws InputError if the family has no member with that many stages.
[[nodiscard]] Scheme family_scheme(Family family, std::size_t stages);

/// Collocation on distinct nodes.
/// @throws InputError if two nodes are equal.
[[nodiscard]] Tableau<Number> collocation(const std::vector<Number>& nodes);

}  // namespace stagecraft::generator
