package org.progx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.progx.Backend;
import org.progx.Circle;
import org.progx.Termination;
import org.progx.Vector2;
import org.progx.internal.result.Footprint;
import org.progx.internal.result.StoredInstance;
import org.progx.internal.result.StoredSegmentation;
import org.progx.internal.result.Summary;

class TextReportTest {
  @Test
  void listsTheLargestInstancesAndCountsTheRest() {
    int[] labels = IntStream.range(0, 8000).map(row -> 1 + row / 4).toArray();
    var circle = new Circle(new Vector2(0, 0), 1);
    var half = new Footprint(0.5, List.of());
    var instances =
        IntStream.rangeClosed(1, 2000)
            .mapToObj(label -> new StoredInstance<>(label, circle, 4, 0, 0, labels, null, half))
            .toList();
    var summary = new Summary(Termination.CONVERGED, 0, 0, Backend.JAVA, Map.of(), Duration.ZERO);
    var result = new StoredSegmentation<Circle>(instances, labels, new double[8000], summary);

    List<String> lines = TextReport.of("coins.csv", result).lines().toList();

    assertThat(lines)
        .hasSize(53)
        .endsWith("  and 1950 more, with 7800 rows; --format json lists them all");
    assertThat(lines.get(2)).endsWith("radius 1  coverage 0.50");
    assertThat(result.toString()).hasLineCount(22).endsWith("and 1980 more in instances()");
  }
}
