#pragma once

#include "answer/findings.h"

namespace progx {

// Makes each connected piece of an instance an instance of its own. Pieces too small to be one
// become outliers.
void separate_pieces(const Problem& problem, Findings& findings);

}  // namespace progx
