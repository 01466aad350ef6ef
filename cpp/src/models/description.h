#pragma once

#include <memory>

#include "kernels/kernels.h"
#include "models/model_class.h"
#include "progx/progx.h"
#include "scene/frames/layout.h"

namespace progx {

// What ModelType.java says of a class, as far as the engine needs it.
struct Description {
  const char* name;
  Layout layout;
  const Tuning* defaults;
  std::unique_ptr<ModelClass> (*make)(const ModelSpec&, const Frame&, ResidualKernel);
};

// The one function that a class's source file defines.
template <Layout layout>
using Maker = std::unique_ptr<ModelClass>(const ModelSpec&, const FrameOf<layout>&, ResidualKernel);

template <Layout layout, Maker<layout>* make>
constexpr Description describe(const char* name, const Tuning& defaults) {
  return {name, layout, &defaults,
          [](const ModelSpec& spec, const Frame& frame, ResidualKernel kernel) {
            return make(spec, dynamic_cast<const FrameOf<layout>&>(frame), kernel);
          }};
}

}  // namespace progx
