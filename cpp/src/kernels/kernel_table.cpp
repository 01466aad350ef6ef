// Compiled once per instruction set, with PROGX_KERNELS naming the table.
#include "kernels/cost_loops.h"
#include "kernels/kernels.h"
#include "kernels/residual_loops.h"

namespace progx {

const Kernels PROGX_KERNELS = {
    logarithmic_score,         truncated_score,       student_costs,
    quadratic_costs,           line_residuals,        circle_residuals,
    plane_residuals,           sphere_residuals,      cylinder_residuals,
    homography_residuals,      fundamental_residuals, motion_residuals,
    vanishing_point_residuals, pose_residuals,
};

}  // namespace progx
