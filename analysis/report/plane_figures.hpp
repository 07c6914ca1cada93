#pragma once
#include <vector>

#include "analysis/dispersion/spatial_operator.hpp"
#include "analysis/plot/figure.hpp"

namespace stagecraft::analysis {

// Figures in the plane of z = dt lambda. `index` is the scheme's place in the report, which sets
// its colour and the figure's id.

/// Where |R| <= 1, with the poles and zeros, in a window that holds every piece of the edge.
[[nodiscard]] Figure region_figure(const Method& method, std::size_t index);
[[nodiscard]] Figure regions_figure(const std::vector<Method>& methods);

/// Where |R| > |exp z|; see Wanner, Hairer and Nørsett, "Order stars and stability theorems".
[[nodiscard]] Figure order_star_figure(const Method& method, std::size_t index);

/// The region under the spatial operator's eigenvalues, at each of these steps.
[[nodiscard]] Figure spectrum_figure(const Method& method, std::size_t index,
                                     const SpatialOperator& space,
                                     const std::vector<StepNumbers>& steps);

/// Of an IMEX pair, in the plane of the rate that it takes explicitly.
[[nodiscard]] Figure joint_region_figure(const Method& method, std::size_t index);

}  // namespace stagecraft::analysis
