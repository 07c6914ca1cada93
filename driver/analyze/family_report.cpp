#include <cmath>

#include "analysis/plot/contours.hpp"
#include "analysis/report/mathml.hpp"
#include "driver/analyze/families.hpp"
#include "input/greek_letters.hpp"

namespace stagecraft::driver {
namespace {

using analysis::Curve;
using analysis::Figure;
using analysis::Mark;

/// Longer formulas fill pages, and are better taken from `derive`.
constexpr std::size_t max_typeset_length = 600;

std::string shown_parameter(const std::string& name) { return std::string(input::as_letter(name)); }

/// Where the table changes sign: the outlines, without their stretches along the frame.
std::vector<Curve> zero_curves(const analysis::Grid& grid) {
  const auto on_frame = [&](const analysis::XY& point) {
    return point[0] <= grid.xs.front() || point[0] >= grid.xs.back() ||
           point[1] <= grid.ys.front() || point[1] >= grid.ys.back();
  };
  std::vector<Curve> curves;
  for (const Curve& outline : analysis::outline_below(grid, 0)) {
    for (std::size_t k = 0; k < outline.size(); ++k) {
      if (k == 0 || on_frame({(outline[k - 1][0] + outline[k][0]) / 2,
                              (outline[k - 1][1] + outline[k][1]) / 2}))
        curves.emplace_back();
      curves.back().push_back(outline[k]);
    }
  }
  return curves;
}

/// Its height is set, and the verdicts are drawn across it.
void add_verdicts(Figure& figure, const generator::LineVerdicts& line) {
  const double low = figure.y.low;
  const double high = figure.y.high;
  const double width = figure.x.high - figure.x.low;
  const auto add = [&](const std::string& name, Mark mark, std::size_t style, const Curve& curve) {
    const auto known = std::ranges::find(figure.series, name, &analysis::Series::name);
    if (known != figure.series.end()) return known->curves.push_back(curve);
    figure.series.push_back({name, mark, style, {curve}});
  };
  const auto add_set = [&](const char* name, std::size_t style, const auto& intervals) {
    for (const generator::ParameterInterval& interval : intervals) {
      const double left = std::max(interval.low.value, figure.x.low - width / 50);
      const double right = std::min(interval.high.value, figure.x.high + width / 50);
      if (left <= right)
        add(name, Mark::region, style,
            left == right
                ? Curve{{left, low}, {left, high}}
                : Curve{{left, low}, {right, low}, {right, high}, {left, high}, {left, low}});
    }
  };
  add_set("A-stable", 2, line.a_stable);
  add_set("L-stable", 1, line.l_stable);
  const double foot =
      figure.y.logarithmic ? low * std::pow(high / low, 0.04) : std::lerp(low, high, 0.04);
  for (const generator::HigherOrder& higher : line.higher_order) {
    for (const generator::ParameterValue& x : higher.at)
      add("higher order", Mark::rings, 0, {{x.value, foot}});
  }
  for (const generator::ParameterValue& x : line.undefined)
    add("undefined", Mark::crosses, 0, {{x.value, foot}});
}

/// A function of the parameter. It is broken where the family is undefined.
template <class Value>
Curve along_parameter(const FamilyFinding& finding, Value value) {
  std::vector<double> xs = analysis::spaced(finding.window[0], finding.window[1], 340);
  for (const generator::HigherOrder& higher : finding.line->higher_order) {
    for (const generator::ParameterValue& x : higher.at) xs.push_back(x.value);
  }
  Curve curve = generator::map(xs, [&](double x) {
    return analysis::XY{x, value(std::vector<generator::Number>{generator::to_rational(x)})};
  });
  for (const generator::ParameterValue& x : finding.line->undefined)
    curve.push_back({x.value, NAN});
  std::ranges::sort(curve, {}, [](const analysis::XY& point) { return point[0]; });
  return curve;
}

std::vector<Figure> line_figures(const FamilyFinding& finding, const std::string& id) {
  const generator::FamilyFacts& facts = finding.derivation.facts;
  const analysis::Axis axis{shown_parameter(finding.derivation.family.parameters[0]),
                            finding.window[0], finding.window[1]};
  Curve norms = along_parameter(finding, generator::ErrorNorm(facts));
  std::vector<double> sizes;
  for (const analysis::XY& point : norms) {
    if (point[1] > 1e-300 && point[1] < 1e300) sizes.push_back(point[1]);
  }
  if (sizes.empty()) sizes = {1};
  std::ranges::sort(sizes);
  // Zeros and poles would stretch the axis without end.
  const analysis::Axis height{fmt::format("error norm of order {}", facts.order + 1),
                              sizes[sizes.size() / 40] / 10, sizes[sizes.size() * 39 / 40] * 3,
                              true};
  for (analysis::XY& point : norms) point[1] = point[1] == 0 ? height.low / 10 : point[1];
  std::vector<Figure> figures{{id + "-error", "Error norm and verdicts", axis, height}};
  add_verdicts(figures.back(), *finding.line);
  figures.back().series.push_back({"error norm", Mark::line, 0, {norms}});
  if (!finding.r_infinity || finding.r_infinity->is_constant()) return figures;

  const generator::WrittenOut limit(*finding.r_infinity);
  Curve limits = along_parameter(finding, [&](const std::vector<generator::Number>& at) {
    const auto value = limit(at);
    return value && std::abs(to_double(*value)) < 10 ? to_double(*value) : NAN;
  });
  figures.push_back({id + "-infinity", "What is left of stiff modes", axis, {"R(∞)", -1.5, 1.5}});
  add_verdicts(figures.back(), *finding.line);
  figures.back().series.push_back({"R(∞)", Mark::line, 0, {limits}});
  return figures;
}

std::vector<Figure> map_figures(const FamilyFinding& finding, const std::string& id) {
  const generator::ParameterMap& map = *finding.map;
  const auto& [xs, ys] = map.values;
  const std::vector<std::string>& names = finding.derivation.family.parameters;
  const analysis::Axis across{shown_parameter(names[0]), xs.front(), xs.back()};
  const analysis::Axis upward{shown_parameter(names[1]), ys.front(), ys.back()};
  Figure stable{id + "-map", "Stability, sampled", across, upward};
  stable.series = {
      {"undefined", Mark::dots, 6}, {}, {"A-stable", Mark::dots, 2}, {"L-stable", Mark::dots, 1}};
  Figure errors{id + "-error", "Error norm, sampled", across, upward};
  errors.samples.label = "error norm";
  for (std::size_t i = 0; i < xs.size(); ++i) {
    for (std::size_t j = 0; j < ys.size(); ++j) {
      if (map.stability[i][j] != generator::Stability::conditional)
        stable.series[static_cast<std::size_t>(map.stability[i][j])].curves.push_back(
            {{xs[i], ys[j]}});
      errors.samples.points.push_back({xs[i], ys[j], map.error_norm[i][j]});
    }
  }
  std::erase_if(stable.series, [](const analysis::Series& s) { return s.curves.empty(); });
  constexpr std::array<std::size_t, 5> styles{0, 3, 4, 5, 6};
  for (std::size_t k = 0; k < map.conditions.size(); ++k)
    stable.series.push_back({map.conditions[k].first, Mark::line, styles[k],
                             zero_curves({xs, ys, map.conditions[k].second})});
  const analysis::Grid logarithms{xs, ys, generator::map_entries(map.error_norm, [](double x) {
                                    return std::isnan(x) ? 9 : std::log10(std::max(x, 1e-30));
                                  })};
  constexpr std::array levels{1.0, 0.3, 0.1, 0.03, 0.01, 0.001};
  for (std::size_t k = 0; k < levels.size(); ++k) {
    const std::vector<Curve> curves = analysis::outline_below(logarithms, std::log10(levels[k]));
    if (!curves.empty())
      errors.series.push_back({fmt::format("≤ {:g}", levels[k]), Mark::band, k, curves});
  }
  if (errors.series.empty()) return {stable};
  return {stable, errors};
}

std::string family_formulas(const generator::FamilyDerivation& d) {
  std::size_t longest = 0;
  const auto spelled = [&](const auto&... x) {
    std::string text = to_text(x...);
    longest = std::max(longest, text.size());
    return text;
  };
  analysis::Formulas formulas{
      "Coefficients", {}, {}, spelled(d.family.numerator, "z"), spelled(d.family.denominator, "z")};
  if (d.family.tableau) {
    const generator::Tableau<std::string> t = map(*d.family.tableau, spelled);
    formulas.stages = t.A;
    for (std::size_t i = 0; i < t.stages(); ++i)
      formulas.stages[i].insert(formulas.stages[i].begin(), t.c[i]);
    formulas.weights = {t.b};
    if (!t.embedded.empty()) formulas.weights.push_back(t.embedded);
  }
  if (d.increment) {
    formulas.increment_a = generator::map_entries(d.increment->A, spelled);
    formulas.increment_f = generator::map(d.increment->F, spelled);
  }
  if (longest <= max_typeset_length) return typeset(formulas);
  return analysis::paragraph("Its formulas are too long to show; `stagecraft derive` prints them.");
}

}  // namespace

void add_family_sections(analysis::Page& page, const std::vector<FamilyFinding>& findings) {
  for (std::size_t k = 0; k < findings.size(); ++k) {
    const FamilyFinding& finding = findings[k];
    const generator::FamilyDerivation& d = finding.derivation;
    const std::string id = fmt::format("family-{}", k + 1);
    analysis::TextRows verdicts = verdict_rows(finding);
    verdicts.insert(verdicts.begin(), {"verdict", "where"});
    analysis::Section section{
        title(d.family),
        analysis::paragraph(fmt::format("This is {}, for all but a few members.", facts(d))) +
            analysis::table(verdicts) + analysis::bullet_list(finding.warnings)};
    if (finding.line) section.figures = line_figures(finding, id);
    if (finding.map) section.figures = map_figures(finding, id);
    page.title += (page.title.empty() ? "Families: " : ", ") + d.family.name;
    page.sections.push_back(std::move(section));
    const auto stability = generator::map(stability_rows(finding), [](const auto& row) {
      return row[0] + (row[0].ends_with(" if") ? " " : " = ") + row[1];
    });
    page.sections.push_back({"Conditions of " + d.family.name,
                             analysis::table(condition_rows(d.facts)) +
                                 analysis::bullet_list(stability) + family_formulas(d)});
  }
}

}  // namespace stagecraft::driver
