package org.progx.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Alpha-expansion against the energies that gco-v3 reaches on the problems in data/expansion. */
class ReferenceEnergiesTest {
  /** Expands the labels in order, from all zeros, until none moves. */
  private static long minimize(Path file) throws IOException {
    PrimitiveIterator.OfInt numbers =
        Pattern.compile("\\s+")
            .splitAsStream(Files.readString(file))
            .mapToInt(Integer::parseInt)
            .iterator();
    int points = numbers.nextInt();
    int labels = numbers.nextInt();
    int edgeCount = numbers.nextInt();
    long[] labelCosts = new long[labels];
    Arrays.setAll(labelCosts, label -> numbers.nextInt());
    int[][] costs = new int[labels][points];
    for (int i = 0; i < points * labels; i++) {
      costs[i % labels][i / labels] = numbers.nextInt();
    }
    List<Edge> edges = new ArrayList<>();
    while (edges.size() < edgeCount) {
      int a = numbers.nextInt();
      int b = numbers.nextInt();
      int weight = numbers.nextInt();
      edges.add(new Edge(a, b, weight, weight));
    }

    NeighborGraph graph = new NeighborGraph(points, edges);
    Labeling labeling =
        new Labeling(
            new int[points], costs[0].clone(), new int[labels], new int[labels], labelCosts);
    labeling.sizes[0] = points;
    AlphaExpansion expansion = new AlphaExpansion(graph);
    for (int alpha = 0, idle = 0; idle < labels; alpha = (alpha + 1) % labels) {
      Move move = expansion.bestMove(labeling, alpha, costs[alpha]);
      Labelings.apply(labeling, move, alpha, costs[alpha]);
      idle = move.isEmpty() ? idle + 1 : 0;
    }
    return labeling.energy(graph);
  }

  @Test
  void equalsGcoOnTwoLabelsAndIsWithinHalfAPercentOfItsWorstOrder() throws IOException {
    Path data = Path.of(System.getProperty("progx.data", ""));
    Path index = data.resolve("index/expansion.csv");
    assumeTrue(Files.exists(index) || "true".equals(System.getenv("CI")), index + " is missing");
    List<String> lines = Files.readAllLines(index);
    assertThat(lines).hasSizeGreaterThan(1);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      long energy = minimize(data.resolve("expansion/" + cells[0] + ".txt"));
      long worst = Long.parseLong(cells[6]);
      assertThat(energy).as(cells[0]).isLessThanOrEqualTo(worst + worst / 200);
      if (cells[2].equals("2")) {
        assertThat(energy).as(cells[0]).isEqualTo(Long.parseLong(cells[4]));
      }
    }
  }
}
