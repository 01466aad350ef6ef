#pragma once

#include <vector>

namespace progx {

double dot(const double* a, const double* b, int size);

// Makes `count` consecutive vectors orthonormal, in order. One that depends on those before it
// becomes zero.
void orthonormalize(double* vectors, int count, int size);

// Orthonormal vectors that span the `count` leading principal axes of the rows, about the origin.
std::vector<double> principal_axes(const std::vector<double>& rows, int size, int count);

}  // namespace progx
