package org.progx.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.flatten;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.udf;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.progx.PointSet;
import org.progx.ProgressiveX;

/**
 * Fits every scene of a table, each within one Spark task.
 *
 * <p>Results depend on neither the partitioning nor the order of the rows, and equal those of local
 * fits. A fit works on the cores of its task ({@code spark.task.cpus}), which take the place of
 * {@link ProgressiveX#threads}.
 */
public final class SparkFitter {
  private final IntFunction<SceneFit<?>> fitOfDimension;

  private SparkFitter(IntFunction<SceneFit<?>> fitOfDimension) {
    this.fitOfDimension = fitOfDimension;
  }

  /** Returns one that runs a fitter on the point sets that a factory makes. */
  public static <P extends PointSet> SparkFitter of(
      ProgressiveX<P, ?> fitter, PointSetFactory<P> factory) {
    Objects.requireNonNull(fitter, "fitter");
    Objects.requireNonNull(factory, "factory");
    return new SparkFitter(dimension -> new SceneFit<>(fitter, factory, dimension));
  }

  /**
   * Returns the tables of results. Like any dataset they are computed when first used.
   *
   * @param rows one row per point, match, segment or track, with any other columns
   * @param sceneColumn the column whose value tells the scene of a row
   * @param coordinateColumns numeric columns, in the order that the point set takes them
   * @throws IllegalArgumentException if a column is missing or not numeric, or has a name that the
   *     results need
   */
  public SparkSegmentation fit(Dataset<Row> rows, String sceneColumn, String... coordinateColumns) {
    if (coordinateColumns.length == 0) {
      throw new IllegalArgumentException(
          "at least one coordinate column must be named, but none is");
    }
    SparkSegmentation.checkNames(rows.columns(), sceneColumn);
    Column[] coordinates =
        Arrays.stream(coordinateColumns).map(name -> coordinate(rows, name)).toArray(Column[]::new);
    Column member = struct(array(coordinates).as("coordinates"), struct(col("*")).as("row"));
    Column fit =
        udf(fitOfDimension.apply(coordinates.length), SceneFit.SCHEMA)
            .apply(struct(flatten(col("members.coordinates"))));
    Dataset<Row> scenes =
        rows.select(column(rows, sceneColumn).as("scene"), member.as("member"))
            .groupBy("scene")
            .agg(collect_list("member").as("members"))
            .select(col("scene"), col("members.row").as("rows"), fit.as("fit"));
    return new SparkSegmentation(scenes, sceneColumn);
  }

  private static Column coordinate(Dataset<Row> rows, String name) {
    Column column = column(rows, name);
    DataType type = rows.schema().apply(name).dataType();
    if (!(type instanceof NumericType)) {
      throw new IllegalArgumentException(
          "the column " + name + " must be numeric, but is " + type.simpleString());
    }
    return coalesce(column.cast("double"), lit(Double.NaN));
  }

  private static Column column(Dataset<Row> rows, String name) {
    List<String> names = List.of(rows.columns());
    if (!names.contains(name)) {
      throw new IllegalArgumentException("a column must be one of " + names + ", but is " + name);
    }
    return col("`" + name.replace("`", "``") + "`");
  }
}
