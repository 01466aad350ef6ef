package org.progx.spark;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.progx.Models;
import org.progx.Points2;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Shape2;

/** Numbered scenes of a line, a circle and clutter, which any JVM can make again. */
final class Drawings {
  static final int ROWS = 120;
  static final ProgressiveX<Points2, Shape2> FITTER =
      ProgressiveX.of(Models.line(), Models.circle());

  private static final double NOISE = 0.01;

  private Drawings() {}

  static SparkSession.Builder session(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "localhost")
        .config("spark.driver.bindAddress", "127.0.0.1");
  }

  /** The columns are drawing, row, x and y. */
  static Dataset<Row> table(SparkSession spark, int scenes) {
    FlatMapFunction<Long, Row> expand =
        scene -> {
          double[][] xy = coordinates(scene);
          return IntStream.range(0, ROWS)
              .mapToObj(i -> RowFactory.create(scene, i, xy[i][0], xy[i][1]))
              .iterator();
        };
    return spark
        .range(scenes)
        .flatMap(
            expand, Encoders.row(StructType.fromDDL("drawing long, row int, x double, y double")));
  }

  static Segmentation<Shape2> fitLocally(long scene) {
    return FITTER.fit(Points2.of(coordinates(scene)));
  }

  static int[][] labelsOf(SparkSegmentation result, int scenes) {
    int[][] labels = new int[scenes][ROWS];
    List<Row> rows = result.rows().select("drawing", "row", "label").collectAsList();
    if (rows.size() != scenes * ROWS) {
      throw new AssertionError(rows.size() + " rows came back for " + scenes + " scenes");
    }
    rows.forEach(row -> labels[(int) row.getLong(0)][row.getInt(1)] = row.getInt(2));
    return labels;
  }

  static int[][] localLabels(int scenes) {
    return IntStream.range(0, scenes)
        .mapToObj(scene -> fitLocally(scene).labels())
        .toArray(int[][]::new);
  }

  private static double[][] coordinates(long scene) {
    Random random = new Random(scene);
    double[][] rows = new double[ROWS][];
    for (int i = 0; i < ROWS; i++) {
      double along = random.nextDouble(2 * Math.PI);
      double radius = 2 + NOISE * random.nextGaussian();
      rows[i] =
          switch (i % 6) {
            case 0 -> new double[] {along, random.nextDouble(7)};
            case 1, 2 -> new double[] {3 + radius * Math.cos(along), 4 + radius * Math.sin(along)};
            default -> new double[] {along, 0.1 * along + NOISE * random.nextGaussian()};
          };
    }
    return rows;
  }
}
