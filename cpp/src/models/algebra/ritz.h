#pragma once

#include <vector>

namespace progx {

// Turns orthonormal or zero axes, within their span, into the principal axes of the rows there,
// widest first: the Rayleigh-Ritz step. Each keeps the sign of the old axis that it is most like.
std::vector<double> ritz_axes(const std::vector<double>& rows, const std::vector<double>& axes,
                              int size);

}  // namespace progx
