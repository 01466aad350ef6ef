// Compiled once per instruction set, with PROGX_KERNELS naming the table.
#include "kernels/cost_loops.h"
#include "kernels/kernels.h"
#include "models/class_kernels.h"

namespace progx {

const Kernels PROGX_KERNELS = {
    logarithmic_score, truncated_score, student_costs, quadratic_costs, kClassKernels,
};

}  // namespace progx
