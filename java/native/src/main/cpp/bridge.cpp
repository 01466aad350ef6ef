#include "bridge.h"

#include <cstring>
#include <new>
#include <optional>
#include <stdexcept>
#include <vector>

#include "memory/huge_pages.h"
#include "result_sender.h"

namespace progx::jni {
namespace {

std::vector<ModelSpec> read_specs(const double* next, int count) {
  std::vector<ModelSpec> specs(count);
  for (ModelSpec& spec : specs) {
    spec.type = static_cast<ModelType>(static_cast<int>(*next++));
    spec.min_radius = *next++;
    spec.max_radius = *next++;
    for (double& component : spec.direction) {
      component = *next++;
    }
    spec.max_angle = *next++;
    for (double& component : spec.intrinsics) {
      component = *next++;
    }
    spec.min_coverage = *next++;
  }
  return specs;
}

std::vector<Instance> read_instances(const double* next, int count) {
  std::vector<Instance> instances(count);
  for (Instance& instance : instances) {
    instance.spec = static_cast<int>(*next++);
    instance.noise = *next++;
    const int length = static_cast<int>(*next++);
    instance.parameters.assign(next, next + length);
    next += length;
  }
  return instances;
}

std::optional<Tuning> read_tuning(const double* values, int count) {
  if (count == 0) {
    return std::nullopt;
  }
  Tuning tuning{};
  if (count * sizeof(double) != sizeof tuning) {
    throw std::invalid_argument("the library was built from other defaults than the Java classes");
  }
  std::memcpy(&tuning, values, sizeof tuning);
  return tuning;
}

// A copy, so that neither the collector nor the caller can change the rows under the fit.
std::unique_ptr<double[]> copy_of(JNIEnv* env, jobject values) {
  auto* const array = static_cast<jdoubleArray>(values);
  const jsize length = env->GetArrayLength(array);
  std::unique_ptr<double[]> copy = large_array<double>(length);
  env->GetDoubleArrayRegion(array, 0, length, copy.get());
  return copy;
}

void throw_in_java(JNIEnv* env, const char* class_name, const char* message) {
  if (env->ExceptionCheck()) {
    return;
  }
  if (jclass type = env->FindClass(class_name)) {
    env->ThrowNew(type, message);
  }
}

}  // namespace

int instruction_set_mask() noexcept {
  int mask = 0;
  for (const InstructionSet set : instruction_sets()) {
    mask |= 1 << static_cast<int>(set);
  }
  return mask;
}

void fit(JNIEnv* env, jclass /*bridge*/, jobject coordinates, jobject normals, int count,
         int dimension, const double* specs, int spec_count, const double* start, int start_count,
         double threshold, int min_support, int max_instances, double confidence,
         double spatial_coherence, bool separate_pieces, EnergyType energy, double edge_weight,
         double label_cost, std::uint64_t seed, int threads, std::int64_t time_limit_nanos,
         InstructionSet instruction_set, const double* tuning, int tuning_count,
         jobject receiver) noexcept {
  try {
    // The JVM gives a null pointer for an array that it had no room to copy.
    if (!specs || !start || !tuning) {
      throw std::bad_alloc();
    }
    Options options;
    options.threshold = threshold;
    options.min_support = min_support;
    options.max_instances = max_instances;
    options.confidence = confidence;
    options.spatial_coherence = spatial_coherence;
    options.separate_pieces = separate_pieces;
    options.energy = energy;
    options.edge_weight = edge_weight;
    options.label_cost = label_cost;
    options.seed = seed;
    options.threads = threads;
    options.time_limit_nanos = time_limit_nanos;
    options.instruction_set = instruction_set;
    options.tuning = read_tuning(tuning, tuning_count);

    const std::unique_ptr<double[]> rows = copy_of(env, coordinates);
    const std::unique_ptr<double[]> row_normals = normals ? copy_of(env, normals) : nullptr;
    ResultSender sender(env, receiver);
    sender.send(
        progx::fit({rows.get(), row_normals.get(), count, dimension}, read_specs(specs, spec_count),
                   options, read_instances(start, start_count), &sender),
        /*last=*/true);
  } catch (const PendingJavaException&) {
    // The JVM throws it again, untouched, when this call returns.
  } catch (const std::invalid_argument& error) {
    throw_in_java(env, "java/lang/IllegalArgumentException", error.what());
  } catch (const std::bad_alloc&) {
    throw_in_java(env, "java/lang/OutOfMemoryError",
                  "the fit ran out of native memory, which lies outside the Java heap");
  } catch (const std::exception& error) {
    throw_in_java(env, "java/lang/IllegalStateException", error.what());
  }
}

}  // namespace progx::jni
