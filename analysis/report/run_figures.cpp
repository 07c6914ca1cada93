#include "analysis/report/run_figures.hpp"

#include <algorithm>

namespace stagecraft::analysis {
namespace {

std::vector<Figure> all_figures(const DrawnRun& run) {
  std::vector<Figure> figures;
  for (const Section& section : run.sections)
    figures.insert(figures.end(), section.figures.begin(), section.figures.end());
  return figures;
}

/// Of figure k, whose series are the times in order, and then perhaps the exact solution at each.
Figure overlay(const std::vector<Section>& runs, std::size_t k) {
  Figure figure = runs[0].figures[k];
  const bool has_exact = figure.series.back().mark == Mark::reference;
  const std::size_t last = figure.series.size() - (has_exact ? 2 : 1);
  Series exact = figure.series.back();
  figure.title += " at " + figure.series[last].name;
  figure.id = "all-" + figure.id;
  figure.series.clear();
  for (std::size_t r = 0; r < runs.size(); ++r)
    figure.series.push_back(
        {runs[r].heading, Mark::line, r, runs[r].figures[k].series[last].curves});
  if (has_exact) {
    exact.curves.erase(exact.curves.begin(), exact.curves.end() - 1);
    figure.series.push_back(exact);
  }
  figure.y = {figure.y.label, -1e300, 1e300};
  fit_axis(figure, 1, 0);
  return figure;
}

}  // namespace

std::vector<Section> run_sections(const std::vector<DrawnRun>& runs) {
  std::vector<Section> sections;
  sections.reserve(runs.size() + 1);
  for (const DrawnRun& run : runs) sections.push_back({run.name, "", all_figures(run)});
  if (runs.empty()) return sections;
  std::vector<Section> curves = sections;
  for (Section& section : curves)
    std::erase_if(section.figures, [](const Figure& figure) { return figure.series.empty(); });
  Section together{"All runs at the end", ""};
  for (std::size_t k = 0; k < curves[0].figures.size(); ++k)
    together.figures.push_back(overlay(curves, k));
  for (std::size_t r = 0; r < runs.size(); ++r) {
    for (Figure& figure : sections[r].figures) {
      figure.id = runs[r].id + "-" + figure.id;
      figure.title = runs[r].name + ": " + figure.title;
    }
  }
  if (!together.figures.empty()) sections.insert(sections.begin(), together);
  return sections;
}

}  // namespace stagecraft::analysis
