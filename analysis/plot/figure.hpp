#pragma once
#include <array>
#include <string>
#include <vector>

namespace stagecraft::analysis {

using XY = std::array<double, 2>;
/// A point that is not finite breaks it.
using Curve = std::vector<XY>;

struct Axis {
  std::string label;
  double low = 0;
  double high = 1;
  bool logarithmic = false;
};

/// How a series is drawn. Regions and bands are closed curves, filled by the even-odd rule: a
/// region is translucent, and a band is opaque with a shade from light (style 0) to dark (style 5).
enum class Mark { line, line_with_dots, reference, region, band, dots, crosses, rings };

struct Series {
  std::string name;
  Mark mark = Mark::line;
  std::size_t style = 0;  ///< picks a colour and a dash pattern
  std::vector<Curve> curves = {};
};

/// The values behind a figure's bands.
struct Samples {
  std::string label;
  std::vector<std::array<double, 3>> points = {};
};

/// Colours over the whole area inside the axes, by rows from the lowest. NaN is left blank.
struct Image {
  std::size_t width = 0;
  std::vector<double> values = {};
  double low = 0;
  double high = 1;
};

/// All text is plain and untrusted; each output escapes it.
struct Figure {
  std::string id;  ///< fit for a file name
  std::string title;
  Axis x;
  Axis y;
  std::vector<Series> series = {};
  Samples samples = {};
  Image image = {};
};

/// The size of the area inside the axes.
inline constexpr double plot_width = 340;
inline constexpr double plot_height = 272;

/// Sets one axis (0 is x) to hold the data, within the limits that it has now.
void fit_axis(Figure& figure, std::size_t which, double least_margin = 0.005);

/// A PNG file, as a data URL.
[[nodiscard]] std::string to_png_url(const Image& image);

/// A whole SVG document, which can also stand inside HTML.
[[nodiscard]] std::string to_svg(const Figure& figure);

/// One row for each point: series, x, y, and the value where the figure has samples.
[[nodiscard]] std::string to_csv(const Figure& figure);

/// Text that is safe between tags and in quoted attributes.
[[nodiscard]] std::string escaped(std::string_view text);

}  // namespace stagecraft::analysis
