#pragma once
#include <string>
#include <string_view>
#include <vector>

#include "input/input_error.hpp"
#include "input/words.hpp"
#include "runtime/discretization/problem.hpp"

namespace stagecraft::runtime {

/// One of a mesh's boundaries or regions. @throws InputError, with the remark and the known names.
template <class Groups>
const auto& named_group(const Groups& groups, const Placed<std::string>& name,
                        std::string_view kind, std::string_view remark = "") {
  std::vector<std::string> known;
  known.reserve(groups.size());
  for (const auto& entry : groups) known.push_back(entry.first);
  if (const auto found = input::position_of(name.value, known)) return groups.at(known[*found]);
  for (std::string& other : known) other = input::excerpt(other);
  input::refuse("{}: the mesh has no {} '{}'{}; {}", name.place, kind, input::excerpt(name.value),
                remark, input::suggest(name.value, known));
}

}  // namespace stagecraft::runtime
