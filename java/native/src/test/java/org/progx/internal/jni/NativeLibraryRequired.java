package org.progx.internal.jni;

import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips tests in a build without C++, except on CI, where they are left to fail. */
final class NativeLibraryRequired implements ExecutionCondition {
  static final String RESOURCE = "org/progx/internal/jni/" + HostPlatform.name() + "/jniprogx.gz";

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    return Bridge.class.getResource("/" + RESOURCE) != null || "true".equals(System.getenv("CI"))
        ? ConditionEvaluationResult.enabled("the native library is expected")
        : ConditionEvaluationResult.disabled("this build has no native library");
  }
}
