#pragma once

#include "kernels/kernels.h"
#include "progx/progx.h"

namespace progx {

// Throws std::invalid_argument for a set that is not among instruction_sets().
const Kernels& kernels_for(InstructionSet set);

}  // namespace progx
