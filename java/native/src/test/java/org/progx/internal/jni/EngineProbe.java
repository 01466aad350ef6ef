package org.progx.internal.jni;

import java.util.function.Supplier;
import org.progx.Backend;
import org.progx.Engines;
import org.progx.Line;
import org.progx.Segmentation;

/** A user's program: it fits two lines, and says which engine ran and why. */
public final class EngineProbe implements Supplier<String> {
  static final String RAN_NATIVELY = "NATIVE found 2";
  static final String FELL_BACK = "JAVA found 2";

  @Override
  public String get() {
    Segmentation<Line> lines = LineScenes.fitter(Backend.AUTO).fit(LineScenes.points(2, 100, 1));
    String reason = Engines.fallbackReason().map(" because "::concat).orElse("");
    return lines.backend() + " found " + lines.instances().size() + reason;
  }

  public static void main(String[] args) {
    System.out.println(new EngineProbe().get());
  }
}
