package org.progx.internal.result;

import java.io.Serializable;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.progx.Backend;
import org.progx.Stage;
import org.progx.Termination;

/** How a fit went. A stage that is left out took no time. */
public record Summary(
    Termination termination,
    int unseenSupport,
    int skippedRows,
    Backend backend,
    Map<Stage, Duration> stageTimes,
    Duration elapsed)
    implements Serializable {
  public Summary {
    Map<Stage, Duration> all = new EnumMap<>(Stage.class);
    for (Stage stage : Stage.values()) {
      all.put(stage, stageTimes.getOrDefault(stage, Duration.ZERO));
    }
    stageTimes = Collections.unmodifiableMap(all);
  }
}
