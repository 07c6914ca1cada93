#include "generator/schemes/bdf.hpp"

#include <fmt/ranges.h>
#include <ginac/ginac.h>

#include <map>

#include "generator/schemes/recurrences.hpp"
#include "input/input_error.hpp"

namespace stagecraft::generator {
namespace {

using GiNaC::ex;

bool remove_suffix(std::string& text, std::string_view suffix) {
  if (!text.ends_with(suffix)) return false;
  text.erase(text.size() - suffix.size());
  return true;
}

/// In an order of our own: GiNaC's changes from run to run.
std::string polynomial_text(const ex& expanded, const std::vector<ex>& ratios) {
  std::map<std::vector<int>, Term, std::greater<>> terms;
  const bool is_sum = GiNaC::is_a<GiNaC::add>(expanded);
  for (std::size_t k = 0; k < (is_sum ? expanded.nops() : 1); ++k) {
    ex term = is_sum ? expanded.op(k) : expanded;
    std::vector<int> powers;
    std::string name;
    for (const ex& ratio : ratios) {
      powers.push_back(term.degree(ratio));
      term = term.coeff(ratio, powers.back());
      name = product_text(name, power_text(fmt::format("r{}", powers.size()),
                                           static_cast<std::size_t>(powers.back())));
    }
    terms[powers] = {Rational(GiNaC::ex_to<GiNaC::numeric>(term).to_long()), name};
  }
  std::vector<Term> sorted;
  sorted.reserve(terms.size());
  for (const auto& entry : terms) sorted.push_back(entry.second);
  return sum_text(sorted);
}

/// The ratios, and the distances between nodes in units of their oldest step. Nothing else divides.
std::vector<ex> known_factors(const std::vector<ex>& ratios) {
  std::vector<ex> factors = ratios;
  for (std::size_t oldest = 0; oldest < ratios.size(); ++oldest) {
    ex length = 1;
    ex sum = 1;
    for (std::size_t k = oldest + 1; k-- > 0;) factors.push_back(sum += length *= ratios[k]);
  }
  return factors;
}

/// Without its number, which goes into `constant`.
std::vector<std::string> factor_texts(ex polynomial, const std::vector<ex>& ratios,
                                      GiNaC::numeric& constant) {
  std::vector<std::string> texts;
  const auto add = [&](const std::string& text, std::size_t power) {
    if (power > 0 && text != "1")
      texts.push_back(power_text(
          text.find_first_of("+-") == std::string::npos ? text : "(" + text + ")", power));
  };
  polynomial = polynomial.expand();
  for (const ex& factor : known_factors(ratios)) {
    std::size_t power = 0;
    for (ex quotient; GiNaC::divide(polynomial, factor, quotient); ++power)
      polynomial = quotient.expand();
    add(polynomial_text(factor, ratios), power);
  }
  constant = polynomial.integer_content();
  if (polynomial_text((polynomial / constant).expand(), ratios).starts_with('-'))
    constant = -constant;
  add(polynomial_text((polynomial / constant).expand(), ratios), 1);
  return texts;
}

std::string factored_text(const ex& formula, const std::vector<ex>& ratios) {
  const ex fraction = formula.numer_denom();
  if (fraction.op(0).is_zero()) return "0";
  std::array<GiNaC::numeric, 2> constants;
  std::array sides{factor_texts(fraction.op(0), ratios, constants[0]),
                   factor_texts(fraction.op(1), ratios, constants[1])};
  const GiNaC::numeric constant = constants[0] / constants[1];
  const std::array numbers{abs(constant.numer()).to_long(), constant.denom().to_long()};
  for (std::size_t k = 0; k < 2; ++k) {
    if (numbers[k] != 1 || (k == 0 && sides[k].empty()))
      sides[k].insert(sides[k].begin(), std::to_string(numbers[k]));
  }
  std::string top = fmt::format("{}{}", constant < 0 ? "-" : "", fmt::join(sides[0], "*"));
  if (sides[1].empty()) return top;
  return sides[1].size() == 1 ? top + "/" + sides[1][0]
                              : fmt::format("{}/({})", top, fmt::join(sides[1], "*"));
}

}  // namespace

std::optional<Scheme> bdf_scheme(const std::string& name) {
  using detail::BdfVariant;
  std::string rest = name;
  BdfVariant variant{.semi_implicit = remove_suffix(rest, "-semi-implicit")};
  if (remove_suffix(rest, "-b")) {
    variant.result = BdfVariant::b;
  } else if (remove_suffix(rest, "-combined")) {
    variant.result = BdfVariant::combined;
  }
  if (!rest.starts_with("bdf-") || rest.size() == 4 ||
      rest.find_first_not_of("0123456789", 4) != std::string::npos)
    return std::nullopt;
  const auto n = static_cast<std::size_t>(rest[4] - '0');
  if (rest.size() > 5 || n < 1 || n > detail::max_bdf_steps) {
    input::refuse(
        "BDF has from 1 to {} steps here; try bdf-3, or give `analyze` a file with \"alpha\" and "
        "\"beta\"",
        detail::max_bdf_steps);
  }
  const BdfPair<Number> pair = bdf_pair(std::vector<Number>(n - 1, 1));
  detail::BdfWeights<Number> weights{.delta = pair.delta};
  std::ranges::copy(pair.a, weights.a.begin());
  std::ranges::copy(pair.b, weights.b.begin());
  std::ranges::copy(pair.beta, weights.beta.begin());
  RecurrenceScheme scheme{
      {}, variant.semi_implicit ? detail::Diffusion::split : detail::Diffusion::whole};
  set_bdf_recurrence(scheme.recurrence, weights, empty_recurrence(n).times, variant, false);
  if (!variant.semi_implicit &&
      variant.result != BdfVariant::combined) {  // without the extrapolation
    std::vector<Number> beta(n + 1, 0);
    beta[n] = variant.result == BdfVariant::a ? 1 : beta[n - 1] = fraction(1, 2);
    const std::vector<Number>& alpha = variant.result == BdfVariant::a ? pair.a : pair.b;
    scheme.recurrence = linear_multistep({alpha.rbegin(), alpha.rend()}, beta);
  }
  scheme.bdf = variant;
  constexpr std::array labels{"the {}-step backward differentiation formula{}",
                              "the {}-step formula B, with the mean of two slopes{}",
                              "the {}-step BDF less its estimated error{}"};
  return Scheme{name,
                fmt::format(fmt::runtime(labels[variant.result]), n,
                            variant.semi_implicit ? ", with convection extrapolated" : ""),
                scheme};
}

const BdfPair<std::string>& bdf_formulas(std::size_t n) {
  static std::map<std::size_t, BdfPair<std::string>> known;
  if (const auto found = known.find(n); found != known.end()) return found->second;
  const std::vector<ex> ratios =
      map(index_range(1, n), [](std::size_t) { return ex(GiNaC::symbol()); });
  const BdfPair<ex> pair = bdf_pair(ratios);
  const auto text = [&](const ex& formula) { return factored_text(formula, ratios); };
  return known[n] = {map(pair.a, text),     map(pair.b, text),
                     map(pair.beta, text),  text(pair.constant_a),
                     text(pair.constant_b), n > 3 ? "C_A/(C_B-C_A)" : text(pair.delta)};
}

}  // namespace stagecraft::generator
