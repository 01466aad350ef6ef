// progx.h in the flat form that crosses JNI. Bridge.java declares the same functions.
#pragma once

#include <jni.h>

#include <cstdint>

#include "progx/progx.h"

namespace progx::jni {

int instruction_set_mask() noexcept;

// Hands each snapshot, then the result, to `receiver`, a ResultReceiver. A failure leaves a Java
// exception pending. `coordinates` and `normals` are double arrays, the second null if there are
// none. `specs` and `start` are laid out by FlatArguments.java. `tuning` has the fields of a
// Tuning, or none.
void fit(JNIEnv* env, jclass bridge, jobject coordinates, jobject normals, int count, int dimension,
         const double* specs, int spec_count, const double* start, int start_count,
         double threshold, int min_support, int max_instances, double confidence,
         double spatial_coherence, bool separate_pieces, EnergyType energy, double edge_weight,
         double label_cost, std::uint64_t seed, int threads, std::int64_t time_limit_nanos,
         InstructionSet instruction_set, const double* tuning, int tuning_count,
         jobject receiver) noexcept;

}  // namespace progx::jni
