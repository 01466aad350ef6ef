#include "result_sender.h"

namespace progx::jni {

ResultSender::ResultSender(JNIEnv* env, jobject receiver)
    : env_(env),
      receiver_(receiver),
      type_(env->GetObjectClass(receiver)),
      cancelled_(method("cancelled", "()Z")),
      wants_snapshots_(method("wantsSnapshots", "()Z")),
      add_instance_(method("addInstance", "(I[DDII)V")),
      finish_result_(method("finishResult", "([I[DIII[JZ)V")) {}

bool ResultSender::ask(jmethodID question) const {
  const bool answer = env_->CallBooleanMethod(receiver_, question);
  check();
  return answer;
}

template <typename Values, typename Array, typename Element>
Array ResultSender::to_java(const Values& values, Array (JNIEnv::*create)(jsize),
                            void (JNIEnv::*fill)(Array, jsize, jsize, const Element*)) const {
  static_assert(sizeof(Element) == sizeof(typename Values::value_type));
  const auto length = static_cast<jsize>(values.size());
  const Array array = (env_->*create)(length);
  check();
  (env_->*fill)(array, 0, length, reinterpret_cast<const Element*>(values.data()));
  check();
  return array;
}

void ResultSender::send(const Result& result, bool last) {
  for (const Instance& instance : result.instances) {
    send(instance);
  }
  jintArray labels = to_java(result.labels, &JNIEnv::NewIntArray, &JNIEnv::SetIntArrayRegion);
  jdoubleArray residuals =
      to_java(result.residuals, &JNIEnv::NewDoubleArray, &JNIEnv::SetDoubleArrayRegion);
  jlongArray stage_nanos =
      to_java(result.stage_nanos, &JNIEnv::NewLongArray, &JNIEnv::SetLongArrayRegion);
  env_->CallVoidMethod(receiver_, finish_result_, labels, residuals,
                       static_cast<jint>(result.termination), result.unseen_support,
                       result.skipped_rows, stage_nanos, last);
  check();
  // Otherwise every snapshot would stay on the heap until the fit ends.
  env_->DeleteLocalRef(labels);
  env_->DeleteLocalRef(residuals);
  env_->DeleteLocalRef(stage_nanos);
}

void ResultSender::send(const Instance& instance) {
  jdoubleArray parameters =
      to_java(instance.parameters, &JNIEnv::NewDoubleArray, &JNIEnv::SetDoubleArrayRegion);
  env_->CallVoidMethod(receiver_, add_instance_, instance.spec, parameters, instance.noise,
                       instance.support, instance.predecessor);
  check();
  env_->DeleteLocalRef(parameters);
}

jmethodID ResultSender::method(const char* name, const char* signature) const {
  jmethodID id = env_->GetMethodID(type_, name, signature);
  check();
  return id;
}

void ResultSender::check() const {
  if (env_->ExceptionCheck()) {
    throw PendingJavaException();
  }
}

}  // namespace progx::jni
