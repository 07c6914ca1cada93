#include "generator/schemes/scheme.hpp"

#include <string_view>

#include "generator/algebra/real_roots.hpp"
#include "input/words.hpp"

namespace stagecraft::generator {
namespace {

/// Words that cannot name a type: keywords, common macros, and the type's own members.
constexpr std::string_view reserved_words =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t"
    " char32_t class compl concept const consteval constexpr constinit const_cast continue co_await"
    " co_return co_yield decltype default delete do double dynamic_cast else enum explicit export"
    " extern false float for friend goto if inline int long mutable namespace new noexcept not "
    "not_eq"
    " nullptr operator or or_eq private protected public register reinterpret_cast requires return"
    " short signed sizeof static static_assert static_cast struct switch template this thread_local"
    " throw true try typedef typeid typename union unsigned using virtual void volatile wchar_t "
    "while"
    " xor xor_eq linux unix errno assert stdin stdout stderr std detail stagecraft name stages "
    "order"
    " linear_order stage_order a_stable l_stable has_complex_shifts b c b2 lowered ";

}  // namespace

Tableau<Number> with_row_sums(Matrix<Number> a, std::vector<Number> b,
                              std::vector<Number> embedded) {
  std::vector<Number> c = times(a, std::vector<Number>(b.size(), 1));
  return {std::move(a), std::move(b), std::move(c), std::move(embedded)};
}

std::vector<Number> ones(const Scheme& scheme) {
  if (scheme.node_polynomial) return Polynomial<Number>{1}.first(scheme.stages());
  return std::vector<Number>(scheme.stages(), 1);
}

std::vector<Number> row_sums(const Scheme& scheme) { return times(scheme.tableau.A, ones(scheme)); }

std::vector<Number> stagewise(const Scheme& scheme, const std::vector<Number>& u,
                              const std::vector<Number>& v) {
  if (scheme.node_polynomial) {
    return (Polynomial<Number>(u) * Polynomial<Number>(v) % *scheme.node_polynomial)
        .first(u.size());
  }
  return map(index_range(0, u.size()), [&](std::size_t i) { return u[i] * v[i]; });
}

Matrix<Number> weight_form(const Scheme& scheme) {
  const std::size_t s = scheme.stages();
  Matrix<Number> form = zero_matrix<Number>(s, s);
  if (!scheme.node_polynomial) {
    for (std::size_t i = 0; i < s; ++i) form[i][i] = scheme.tableau.b[i];
    return form;
  }
  std::vector<Number> moments;
  for (std::vector<Number> power = ones(scheme); moments.size() < 2 * s - 1;
       power = stagewise(scheme, scheme.tableau.c, power)) {
    moments.push_back(dot(scheme.tableau.b, power));
  }
  for (std::size_t i = 0; i < s; ++i) form[i] = select(moments, index_range(i, i + s));
  return form;
}

Tableau<BigFloat> butcher_values(const Scheme& scheme, int digits) {
  const auto value = [&](const Number& x) { return approximate(x, digits); };
  if (!scheme.node_polynomial) return map(scheme.tableau, value);
  // The basis of powers loses about 1.5 digits a stage.
  const int working = digits + 10 + 2 * static_cast<int>(scheme.stages());
  const auto nodes =
      map(unit_interval_roots(*scheme.node_polynomial, working), [&](const IsolatedRoot& root) {
        return exact_value(root.value) ? root.value : to_float(root.value, working);
      });
  return at_nodes(map(scheme.tableau, value), approximate(*scheme.node_polynomial, working), nodes);
}

Tableau<Number> butcher_entries(const Scheme& scheme) {
  if (!scheme.node_polynomial) return scheme.tableau;
  return map(butcher_values(scheme, 70), [](const BigFloat& x) {
    return Number(cln::rational(exact_value(x) ? x : to_float(x, 70)));
  });
}

std::string identifier(const std::string& name) {
  std::string result = input::lower_case(name);
  for (char& letter : result) {
    if ((letter < 'a' || letter > 'z') && (letter < '0' || letter > '9')) letter = '_';
  }
  const bool starts_with_letter = !result.empty() && result[0] >= 'a';
  if (!starts_with_letter || reserved_words.find(" " + result + " ") != std::string_view::npos) {
    result.insert(0, "scheme_");
  }
  return result;
}

}  // namespace stagecraft::generator
