#include <png.h>

#include <algorithm>
#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <cmath>
#include <stdexcept>

#include "analysis/plot/figure.hpp"

namespace stagecraft::analysis {
namespace {

constexpr int colour_count = 255;  // and one that is transparent

/// Points on Smith and van der Walt's viridis, whose lightness rises evenly, also in grey.
std::vector<png_byte> colour_table() {
  constexpr std::array<std::array<double, 3>, 9> anchors{{{68, 1, 84},
                                                          {71, 45, 123},
                                                          {59, 82, 139},
                                                          {44, 114, 142},
                                                          {33, 145, 140},
                                                          {40, 174, 128},
                                                          {94, 201, 98},
                                                          {173, 220, 48},
                                                          {253, 231, 37}}};
  std::vector<png_byte> table;
  for (int k = 0; k < colour_count; ++k) {
    const double place = (k + 0.5) / colour_count * (anchors.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    for (std::size_t c = 0; c < 3; ++c)
      table.push_back(static_cast<png_byte>(
          std::lerp(anchors[below][c], anchors[below + 1][c], place - std::floor(place))));
    table.push_back(255);
  }
  table.resize(table.size() + 4, 0);
  return table;
}

}  // namespace

std::string to_png_url(const Image& image) {
  std::vector<png_byte> indices;
  indices.reserve(image.values.size());
  for (const double value : image.values) {
    const double level = std::clamp((value - image.low) / (image.high - image.low) * colour_count,
                                    0.0, colour_count - 1.0);
    indices.push_back(std::isfinite(value) ? static_cast<png_byte>(level) : colour_count);
  }
  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  png.width = static_cast<png_uint_32>(image.width);
  png.height = static_cast<png_uint_32>(image.values.size() / image.width);
  png.format = PNG_FORMAT_RGBA_COLORMAP;
  png.colormap_entries = colour_count + 1;
  png_alloc_size_t size = 2 * indices.size() + 4096;
  std::string bytes(size, '\0');
  const int bottom_up = -static_cast<int>(image.width);
  if (png_image_write_to_memory(&png, bytes.data(), &size, 0, indices.data(), bottom_up,
                                colour_table().data()) == 0)
    throw std::runtime_error(std::string("libpng failed: ") + png.message);
  namespace iterators = boost::archive::iterators;
  using Base64 = iterators::base64_from_binary<iterators::transform_width<const char*, 6, 8>>;
  return "data:image/png;base64," + std::string(Base64(bytes.data()), Base64(bytes.data() + size)) +
         std::string((3 - size % 3) % 3, '=');
}

}  // namespace stagecraft::analysis
