#include "input/formula.hpp"

#include <algorithm>
#include <utility>

#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "input/words.hpp"

namespace stagecraft::input {
namespace {

constexpr std::string_view root_sign = "\u221A";
constexpr std::array<std::string_view, 11> raised_signs{"⁰", "¹", "²", "³", "⁴", "⁵",
                                                        "⁶", "⁷", "⁸", "⁹", "⁻"};

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }

/// Binary operators, loosest first; within a level, longer signs come before their prefixes.
const std::vector<std::vector<std::string_view>> levels{
    {"||"}, {"&&"}, {"<=", ">=", "==", "!=", "<", ">"}, {"+", "-"}, {"*", "/"}};
constexpr std::size_t comparison_level = 2;

class Parser {
 public:
  explicit Parser(std::string_view text) : text_(with_plain_signs(std::string(text))) {}

  Formula whole() {
    if (peek() == '\0') refuse("the expression is empty; write a number or a formula");
    Formula formula = conditional();
    if (peek() == ',') fail("unexpected ','; write decimals with a point, as in 1.5");
    if (peek() == ')') fail("this ')' closes nothing; remove it or add a '('");
    if (peek() != '\0' || position_ < text_.size()) {
      refuse_known_slips();
      fail(fmt::format("unexpected '{}'; an operator such as '*' may be missing before it",
                       excerpt(text_.substr(position_), 12)));
    }
    return formula;
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    refuse("column {} of \"{}\": {}", position_ + 1, excerpt(text_), cause);
  }

  [[nodiscard]] char ahead(std::size_t count) const {
    return position_ + count < text_.size() ? text_[position_ + count] : '\0';
  }

  char peek() {
    while (ahead(0) == ' ' || ahead(0) == '\t' || ahead(0) == '\n') ++position_;
    return ahead(0);
  }

  bool sees(std::string_view sign) {
    peek();
    return std::string_view(text_).substr(position_).starts_with(sign);
  }

  bool accept(std::string_view sign) {
    if (!sees(sign)) return false;
    position_ += sign.size();
    return true;
  }

  void check_depth(std::size_t depth, std::size_t limit) const {
    if (depth <= limit) return;
    fail(fmt::format("more than {} nested operations; split the expression", limit));
  }

  void add_argument(Formula& formula, Formula argument) const {
    formula.depth = std::max(formula.depth, argument.depth + 1);
    check_depth(formula.depth, max_formula_depth);
    formula.arguments.push_back(std::move(argument));
  }

  template <class... Arguments>
  [[nodiscard]] Formula call(std::string_view name, Arguments... arguments) const {
    Formula formula{Formula::Kind::call, std::string(name), {}, position_ + 1};
    (add_argument(formula, std::move(arguments)), ...);
    return formula;
  }

  /// Bounds the recursion on the way down, before any node exists to carry a depth.
  Formula nested(Formula (Parser::*rule)()) {
    check_depth(++nesting_, max_formula_nesting);
    Formula formula = (this->*rule)();
    --nesting_;
    return formula;
  }

  Formula conditional() {
    Formula condition = binary(0);
    if (!accept("?")) return condition;
    Formula then = nested(&Parser::conditional);
    if (!accept(":")) fail("'?' has no ':'; write condition ? value : other value");
    return call("?:", std::move(condition), std::move(then), nested(&Parser::conditional));
  }

  Formula binary(std::size_t level) {
    if (level == levels.size()) return unary();
    Formula left = binary(level + 1);
    for (int count = 0;; ++count) {
      const auto sign = std::ranges::find_if(levels[level], [&](auto s) { return accept(s); });
      const bool implied_product = level + 1 == levels.size() && sees(root_sign);
      if (sign == levels[level].end() && !implied_product) return left;
      if (level == comparison_level && count > 0) {
        fail("comparisons do not chain; write a < x && x < b");
      }
      left = call(sign == levels[level].end() ? "*" : *sign, std::move(left), binary(level + 1));
    }
  }

  Formula unary() {
    if (accept("-")) return call("negate", nested(&Parser::unary));
    if (accept("+")) return nested(&Parser::unary);
    if (accept("!")) return call("!", nested(&Parser::unary));
    Formula base = primary();
    if (accept("^") || accept("**")) return call("^", std::move(base), nested(&Parser::unary));
    return base;
  }

  Formula primary() {
    if (accept(root_sign)) return call("sqrt", nested(&Parser::primary));
    if (accept("(")) {
      Formula inner = nested(&Parser::conditional);
      close_bracket();
      return inner;
    }
    if (is_digit(peek()) || (peek() == '.' && is_digit(ahead(1)))) return number();
    if (is_letter(peek())) return name_or_call();
    if (peek() == '\0') fail("the expression ends too soon; a number or a name must follow");
    fail(fmt::format("expected a number, a name or '(' but found '{}'",
                     excerpt(text_.substr(position_), 12)));
  }

  /// For a place where an operator should stand.
  void refuse_known_slips() {
    const auto is_next = [&](std::string_view sign) { return sees(sign); };
    if (std::ranges::any_of(typeset_times, is_next))
      fail(
          "this may be a power of ten that lost its raised exponent; write it as in 2e-3, or a "
          "product with '*'");
    if (std::ranges::any_of(raised_signs, is_next))
      fail("write a power with '^', as in x^2 or 10^-3");
    if (sees("=")) fail("'=' is no operator; compare with '=='");
  }

  void close_bracket() {
    if (accept(")")) return;
    refuse_known_slips();
    fail(peek() == '\0' ? "a '(' is not closed; add ')'" : "expected an operator or ')'");
  }

  Formula number() {
    Formula formula{Formula::Kind::number, {}, {}, position_ + 1};
    const auto take_digits = [&] {
      while (is_digit(ahead(0))) formula.text += text_[position_++];
    };
    take_digits();
    if (ahead(0) == '.') {
      formula.text += text_[position_++];
      take_digits();
    }
    const bool has_sign = ahead(1) == '+' || ahead(1) == '-';
    if (std::string_view("eEdD").find(ahead(0)) != std::string_view::npos &&
        is_digit(ahead(has_sign ? 2 : 1))) {
      formula.text += ahead(1) == '-' ? "e-" : "e";
      position_ += has_sign ? 2 : 1;
      take_digits();
    }
    return formula;
  }

  Formula name_or_call() {
    Formula formula{Formula::Kind::name, {}, {}, position_ + 1};
    while (is_letter(ahead(0)) || is_digit(ahead(0))) formula.text += text_[position_++];
    if (!accept("(")) return formula;
    formula.kind = Formula::Kind::call;
    formula.text = lower_case(formula.text);
    do {
      add_argument(formula, nested(&Parser::conditional));
    } while (accept(","));
    close_bracket();
    return formula;
  }

  std::string text_;
  std::size_t position_ = 0;
  std::size_t nesting_ = 0;
};

}  // namespace

Formula parse_formula(std::string_view text) { return Parser(text).whole(); }

}  // namespace stagecraft::input
