package org.progx.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.StructType;
import org.progx.PointSet;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Termination;

/** On an executor, takes one scene's coordinates, row after row, to its result or its error. */
record SceneFit<P extends PointSet>(
    ProgressiveX<P, ?> fitter, PointSetFactory<P> factory, int dimension)
    implements UDF1<Row, Row> {
  static final StructType SUMMARY =
      new StructType()
          .add("error", StringType)
          .add("instances", IntegerType)
          .add("termination", StringType)
          .add("backend", StringType)
          .add("millis", DoubleType);

  static final StructType SCHEMA =
      new StructType()
          .add("summary", SUMMARY)
          .add("instances", createArrayType(InstanceRows.SCHEMA))
          .add("labels", createArrayType(IntegerType))
          .add("residuals", createArrayType(DoubleType));

  @Override
  public Row call(Row scene) {
    double[] flat = scene.<Double>getList(0).stream().mapToDouble(Double::doubleValue).toArray();
    double[][] rows = new double[flat.length / dimension][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(flat, i * dimension, (i + 1) * dimension));
    try {
      return fit(rows);
    } catch (TaskKilledException e) {
      throw e;
    } catch (RuntimeException e) {
      Row summary = RowFactory.create(e.toString(), null, null, null, null);
      return RowFactory.create(summary, List.of(), List.of(), List.of());
    }
  }

  private Row fit(double[][] rows) {
    // Sorted, so that not even the factory or a custom class can tell how the rows arrived.
    int[] order =
        IntStream.range(0, rows.length)
            .boxed()
            .sorted(Comparator.comparing(i -> rows[i], Arrays::compare))
            .mapToInt(Integer::intValue)
            .toArray();
    P points = factory.of(Arrays.stream(order).mapToObj(i -> rows[i]).toArray(double[][]::new));
    if (points.size() != rows.length) {
      throw new IllegalStateException(
          "the factory must keep all " + rows.length + " rows, but made " + points);
    }
    Segmentation<?> result = fitter.threads(coresOfThisTask()).fit(points);
    if (result.termination() == Termination.CANCELLED) {
      throw new TaskKilledException(
          "interrupted during a fit, whose partial answer must not be cached");
    }
    int[] labels = new int[rows.length];
    double[] residuals = new double[rows.length];
    for (int i = 0; i < order.length; i++) {
      labels[order[i]] = result.label(i);
      residuals[order[i]] = result.residual(i);
    }
    Row summary =
        RowFactory.create(
            null,
            result.instances().size(),
            nameOf(result.termination()),
            nameOf(result.backend()),
            result.elapsed().toNanos() / 1e6);
    return RowFactory.create(
        summary, result.instances().stream().map(InstanceRows::of).toList(), labels, residuals);
  }

  @SuppressWarnings("deprecation") // Its successor, for fractions of a core, is new in Spark 4.3.
  private static int coresOfThisTask() {
    return TaskContext.get().cpus();
  }

  private static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
