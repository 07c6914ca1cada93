#include "analysis/plot/figure.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "input/text_file.hpp"
#include "input/words.hpp"

namespace stagecraft::analysis {
namespace {

/// Valid UTF-8 on one line: a file's name need not be.
std::string printable(std::string_view text) {
  return input::excerpt(input::decode_text(input::excerpt(text, text.size())), 4 * text.size());
}

/// A spreadsheet would run a cell that starts like a formula; an apostrophe makes it text.
std::string csv_text(std::string_view text) {
  std::string cell(input::trim(printable(text)));
  if (cell.find_first_of("=+-@") == 0) cell.insert(0, "'");
  if (cell.find_first_of(",;\"") == std::string::npos) return cell;
  return fmt::format("\"{}\"", fmt::join(input::split(cell, '"'), "\"\""));
}

}  // namespace

void fit_axis(Figure& figure, std::size_t which, double least_margin) {
  Axis& axis = which == 0 ? figure.x : figure.y;
  double low = axis.high;
  double high = axis.low;
  for (const Series& series : figure.series) {
    for (const Curve& curve : series.curves) {
      for (const XY& point : curve) {
        if (!std::isfinite(point[which]) || (axis.logarithmic && point[which] <= 0)) continue;
        low = std::min(low, std::max(point[which], axis.low));
        high = std::max(high, std::min(point[which], axis.high));
      }
    }
  }
  if (low > high) low = high = std::clamp(1.0, axis.low, axis.high);
  // Ticks show six digits, so a range that is narrower would have no labels to tell apart.
  least_margin = std::max({least_margin, 1e-5 * std::abs(high), high == low ? 1e-16 : 1e-300});
  const double margin = axis.logarithmic ? 1.2 * std::pow(high / low, 0.04)
                                         : std::max(0.05 * (high - low), least_margin);
  axis.low = axis.logarithmic ? low / margin : low - margin;
  axis.high = axis.logarithmic ? high * margin : high + margin;
}

std::string to_csv(const Figure& figure) {
  std::string text =
      fmt::format("series,{},{}", csv_text(figure.x.label), csv_text(figure.y.label));
  if (!figure.samples.points.empty()) {
    text += "," + csv_text(figure.samples.label) + "\n";
    for (const auto& point : figure.samples.points)
      text += fmt::format("grid,{:.4g}\n", fmt::join(point, ","));
    return text;
  }
  text += "\n";
  for (const Series& series : figure.series) {
    const std::string name = csv_text(series.name);
    for (const Curve& curve : series.curves) {
      for (const auto& [x, y] : curve) {
        if (std::isfinite(x) && std::isfinite(y))
          text += fmt::format("{},{:.{}g},{:.{}g}\n", name, x, series.mark == Mark::region ? 4 : 7,
                              y, series.mark == Mark::region ? 4 : 7);
      }
    }
  }
  return text;
}

std::string escaped(std::string_view text) {
  std::string result;
  for (const char letter : printable(text)) {
    const bool special = std::string_view("&<>\"'").find(letter) != std::string_view::npos;
    result += special ? fmt::format("&#{};", static_cast<int>(letter)) : std::string(1, letter);
  }
  return result;
}

}  // namespace stagecraft::analysis
