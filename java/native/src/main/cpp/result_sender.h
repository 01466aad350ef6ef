#pragma once

#include <jni.h>

#include "progx/progx.h"

namespace progx::jni {

// Unwinds the fit when Java code has thrown. The Java exception stays pending meanwhile.
struct PendingJavaException {};

// Passes one fit's questions and answers to a ResultReceiver, on the thread that called the fit.
class ResultSender final : public Observer {
 public:
  ResultSender(JNIEnv* env, jobject receiver);

  bool cancelled() override { return ask(cancelled_); }
  bool wants_snapshots() override { return ask(wants_snapshots_); }
  void on_snapshot(const Result& snapshot) override { send(snapshot, /*last=*/false); }

  void send(const Result& result, bool last);

 private:
  void send(const Instance& instance);
  bool ask(jmethodID question) const;
  jmethodID method(const char* name, const char* signature) const;
  void check() const;

  // Copies `values` to a new Java array, given JNI's pair of functions for its element type.
  template <typename Values, typename Array, typename Element>
  Array to_java(const Values& values, Array (JNIEnv::*create)(jsize),
                void (JNIEnv::*fill)(Array, jsize, jsize, const Element*)) const;

  JNIEnv* env_;
  jobject receiver_;
  jclass type_;
  jmethodID cancelled_;
  jmethodID wants_snapshots_;
  jmethodID add_instance_;
  jmethodID finish_result_;
};

}  // namespace progx::jni
