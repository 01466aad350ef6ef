package org.progx.spark;

import static org.apache.spark.sql.functions.arrays_zip;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.inline;
import static org.apache.spark.sql.functions.size;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The results of {@link SparkFitter#fit}, as three tables. They share one cached fit of each scene,
 * which {@link #close()} releases.
 */
public final class SparkSegmentation implements AutoCloseable {
  private static final List<String> ADDED_TO_ROWS = List.of("label", "residual");

  private static final List<String> BESIDE_THE_SCENE =
      Stream.of(
              SceneFit.SUMMARY.fieldNames(),
              InstanceRows.SCHEMA.fieldNames(),
              new String[] {"rows"})
          .flatMap(Stream::of)
          .toList();

  private final Dataset<Row> fits;
  private final String sceneColumn;

  SparkSegmentation(Dataset<Row> fits, String sceneColumn) {
    this.fits = fits.persist();
    this.sceneColumn = sceneColumn;
  }

  static void checkNames(String[] columns, String sceneColumn) {
    for (String name : columns) {
      List<String> taken = name.equals(sceneColumn) ? BESIDE_THE_SCENE : List.of();
      String key = name.toLowerCase(Locale.ROOT);
      if (ADDED_TO_ROWS.contains(key) || taken.contains(key)) {
        throw new IllegalArgumentException(
            "the column " + name + " must be renamed, because the results have one of that name");
      }
    }
  }

  /**
   * Returns every input row, with {@code label} (0 for an outlier) and {@code residual} added. Both
   * are null in a scene that failed.
   */
  public Dataset<Row> rows() {
    return fits.select(
            col("rows"), col("fit.labels").as("label"), col("fit.residuals").as("residual"))
        .select(inline(arrays_zip(col("rows"), col("label"), col("residual"))))
        .select("rows.*", "label", "residual");
  }

  /**
   * Returns one row per instance: the scene column, {@code label}, {@code type}, {@code support},
   * {@code noise}, {@code parameters}, {@code coverage} and {@code outline}. The parameters map
   * each component of the model's record to its numbers, matrices row by row. The coverage is null
   * for a class that has none, and the outline holds x, y and z of each corner.
   */
  public Dataset<Row> instances() {
    return fits.select(col("scene").as(sceneColumn), inline(col("fit.instances")));
  }

  /**
   * Returns one row per scene: the scene column, its number of {@code rows}, {@code error}, {@code
   * instances}, {@code termination}, {@code backend} and {@code millis}. The error is null unless
   * the scene failed, and then the columns after it are.
   */
  public Dataset<Row> scenes() {
    return fits.select(
        col("scene").as(sceneColumn), size(col("rows")).as("rows"), col("fit.summary.*"));
  }

  /** Releases the cached fits. A table that is used afterwards fits its scenes again. */
  @Override
  public void close() {
    fits.unpersist();
  }
}
