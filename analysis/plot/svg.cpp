#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "analysis/plot/contours.hpp"
#include "input/words.hpp"

namespace stagecraft::analysis {
namespace {

constexpr double left = 64;
constexpr double top = 30;
constexpr double width = left + plot_width + 16;
constexpr double bottom = top + plot_height;

/// Okabe and Ito's palette, which colour-blind readers can tell apart; the dashes serve in print.
constexpr std::array colours{"#0072B2", "#D55E00", "#009E73", "#CC79A7",
                             "#E69F00", "#56B4E9", "#000000"};
constexpr std::array dashes{"none", "8 3", "2 2.5", "8 3 2 3", "13 4"};
constexpr std::array shades{"#ffffd9", "#c7e9b4", "#7fcdbb", "#1d91c0", "#225ea8", "#081d58"};

/// From 0 at the axis's low end to 1 at its high end; far values stay near enough to draw.
double share(const Axis& axis, double value) {
  const auto scaled = [&](double x) { return axis.logarithmic ? std::log(x) : x; };
  return std::clamp((scaled(value) - scaled(axis.low)) / (scaled(axis.high) - scaled(axis.low)),
                    -20.0, 20.0);
}

struct Tick {
  double value;
  std::string text;
};

std::string tick_text(double value) {
  const std::string text = fmt::format("{:g}", std::abs(value));
  const std::size_t mark = text.find('e');
  return (value < 0 ? "−" : "") +
         (mark == std::string::npos
              ? text
              : fmt::format("{}e{}", text.substr(0, mark), std::stoi(text.substr(mark + 1))));
}

std::vector<Tick> ticks(const Axis& axis) {
  std::vector<Tick> result;
  const auto add = [&](double value) {
    if (share(axis, value) > -1e-9 && share(axis, value) < 1 + 1e-9)
      result.push_back({value, tick_text(value)});
  };
  if (axis.logarithmic) {
    const double decades = std::log10(axis.high / axis.low);
    const int stride = static_cast<int>(decades / 7) + 1;
    for (int power = static_cast<int>(std::floor(std::log10(axis.low) / stride)) * stride;
         power <= std::log10(axis.high); power += stride) {
      for (const double digit : {1.0, 2.0, 5.0}) {
        if (digit == 1 || decades < 2.2) add(digit * std::pow(10.0, power));
      }
    }
    return result;
  }
  const double rough = (axis.high - axis.low) / 7;
  const double unit = std::pow(10.0, std::floor(std::log10(rough)));
  const std::array multiples{1.0, 2.0, 5.0, 10.0};
  const double stride = unit * *std::ranges::find_if(multiples, [&](double m) {
                          return m == 10 || m * unit >= rough;
                        });
  for (int k = 0; k <= 8; ++k) add((std::floor(axis.low / stride) + k) * stride);
  return result;
}

std::string axes(const Figure& figure) {
  std::string grid;
  std::string labels;
  for (const auto& [value, text] : ticks(figure.x)) {
    const double x = left + plot_width * share(figure.x, value);
    grid += fmt::format("M{:.1f} {}v{}", x, top, plot_height + 4);
    labels += fmt::format("<text x='{:.0f}' y='{}'>{}</text>", x, bottom + 18, text);
  }
  labels += "<g text-anchor='end'>";
  for (const auto& [value, text] : ticks(figure.y)) {
    const double y = bottom - plot_height * share(figure.y, value);
    grid += fmt::format("M{} {:.1f}h{}", left - 4, y, plot_width + 4);
    labels += fmt::format("<text x='{}' y='{:.0f}'>{}</text>", left - 6, y + 4, text);
  }
  return fmt::format(
      "<path d='{0}' stroke='#ddd'/><g text-anchor='middle'>{1}</g>"
      "<text x='{2}' y='19' font-weight='bold'>{3}</text><text x='{2}' y='{4}'>{5}</text>"
      "<text transform='translate(13 {6})rotate(-90)'>{7}</text></g>",
      grid, labels, left + plot_width / 2, escaped(input::excerpt(figure.title, 48)), bottom + 36,
      escaped(figure.x.label), top + plot_height / 2, escaped(figure.y.label));
}

/// The element that draws these curves, which are in pixels, in the series' style.
std::string drawn(const Series& series, const std::vector<Curve>& curves) {
  const char* const colour = colours[series.style % colours.size()];
  std::string line;
  std::string marks;
  for (const Curve& curve : curves) {
    bool drawing = false;
    for (const auto& [x, y] : curve) {
      const bool was_drawing = std::exchange(drawing, std::isfinite(x) && std::isfinite(y));
      if (!drawing) continue;
      line += fmt::format("{}{:.1f},{:.1f}", was_drawing ? "," : "M", x, y);
      if (series.mark == Mark::crosses)
        marks += fmt::format("M{:.1f},{:.1f}m-4-4l8,8m0-8l-8,8", x, y);
      if (series.mark == Mark::rings)
        marks += fmt::format("M{:.1f},{:.1f}m-4,0a4,4,0,1,0,8,0a4,4,0,1,0-8,0", x, y);
      if (series.mark == Mark::dots || series.mark == Mark::line_with_dots)
        marks += fmt::format("M{:.1f},{:.1f}h0", x, y);
    }
  }
  const std::string stroke = fmt::format("stroke='{}' stroke-width='1.8' stroke-dasharray='{}'",
                                         colour, dashes[series.style % dashes.size()]);
  const auto path = [](const std::string& data, const std::string& style) {
    return "<path d='" + data + "' " + style + "/>";
  };
  const auto dots = [&](double size) {
    return path(marks,
                fmt::format("stroke='{}' stroke-width='{}' stroke-linecap='round'", colour, size));
  };
  switch (series.mark) {
    case Mark::line:
      return path(line, stroke);
    case Mark::line_with_dots:
      return path(line, stroke) + dots(6);
    case Mark::reference:
      return path(line, "stroke='#666' stroke-width='1' stroke-dasharray='4 2'");
    case Mark::region:
      return path(line, fmt::format("{} fill='{}' fill-opacity='.12'", stroke, colour));
    case Mark::band:
      return path(line, fmt::format("fill='{}' stroke='#555' stroke-width='.4'",
                                    shades[series.style % shades.size()]));
    case Mark::dots:
      return dots(3.5);
    case Mark::crosses:
    case Mark::rings:
      break;
  }
  return path(marks, "stroke='#000' stroke-width='1.4'");
}

/// A sample of the series for the legend, 24 pixels wide.
std::string swatch(const Series& series) {
  if (series.mark == Mark::region || series.mark == Mark::band)
    return drawn(series, {{{0, -6}, {24, -6}, {24, 6}, {0, 6}, {0, -6}}});
  if (series.mark == Mark::crosses || series.mark == Mark::rings) return drawn(series, {{{12, 0}}});
  return drawn(series, {{{1, 0}, {12, 0}, {23, 0}}});
}

std::string image_element(const Image& image, double x, double y, double height) {
  return fmt::format(
      "<image x='{}' y='{}' width='{}' height='{}' preserveAspectRatio='none' href='{}'/>", x, y,
      plot_width, height, to_png_url(image));
}

std::string colour_bar(const Image& image, double y) {
  const Axis axis{"", image.low, image.high};
  std::string bar = image_element({255, spaced(0, 1, 254)}, left, y, 10);
  for (const double place : {0.0, 0.5, 1.0}) {
    const double value = std::lerp(axis.low, axis.high, place);
    const double unit = std::pow(10.0, std::floor(std::log10(axis.high - axis.low)) - 3);
    bar += fmt::format("<text x='{}' y='{}' fill='#222' text-anchor='{}'>{}</text>",
                       left + place * plot_width, y + 25,
                       place == 0 ? "start" : (place == 1 ? "end" : "middle"),
                       tick_text(std::round(value / unit) * unit));
  }
  return bar;
}

}  // namespace

std::string to_svg(const Figure& figure) {
  std::string plot;
  std::string legend;
  XY key{12, bottom + 56};
  if (!figure.image.values.empty()) {
    plot = image_element(figure.image, 0, 0, plot_height);
    legend = colour_bar(figure.image, key[1] - 10);
    key[1] += 10;
  }
  for (const Series& series : figure.series) {
    std::vector<Curve> curves = series.curves;
    for (Curve& curve : curves) {
      for (XY& point : curve) {
        const bool exists = std::isfinite(point[0] + point[1]);
        point = {plot_width * share(figure.x, point[0]),
                 exists ? plot_height * (1 - share(figure.y, point[1])) : NAN};
      }
    }
    const std::string name = escaped(series.name);
    plot += fmt::format("<g class='series' data-name='{0}'><title>{0}</title>{1}</g>", name,
                        drawn(series, curves));
    const std::string shown = input::excerpt(series.name, 44);
    const auto capitals = std::ranges::count_if(shown, [](char c) { return c >= 'A' && c <= 'Z'; });
    const double room =
        42 + 7.0 * static_cast<double>(input::width(shown)) + 2.0 * static_cast<double>(capitals);
    if (key[0] + room > width + 10 && key[0] > 12) key = {12, key[1] + 20};
    legend += fmt::format(
        "<g class='key' data-name='{}' transform='translate({:.0f} {:.0f})'>{}<text x='29' y='4' "
        "fill='#222'>{}</text></g>",
        name, key[0], key[1], swatch(series), escaped(shown));
    key[0] += room;
  }
  const auto range = [](const Axis& axis) {
    return fmt::format("{:.8g},{:.8g},{:d}", axis.low, axis.high, axis.logarithmic);
  };
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {0} {1}' role='img' "
      "font-family='sans-serif' font-size='13' fill='#222'>"
      "<!-- Made by stagecraft --><title>{2}</title><rect width='{0}' height='{1}' fill='#fff'/>{3}"
      "<g fill='none' fill-rule='evenodd' stroke-linejoin='round'><svg x='{4}' y='{5}' width='{6}' "
      "height='{7}'>{8}</svg>"
      "<rect class='frame' x='{4}' y='{5}' width='{6}' height='{7}' stroke='#444' data-x='{9}' "
      "data-y='{10}'/>{11}</g></svg>\n",
      width, key[1] + 14, escaped(figure.title), axes(figure), left, top, plot_width, plot_height,
      plot, range(figure.x), range(figure.y), legend);
}

}  // namespace stagecraft::analysis
