package org.progx.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.rand;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.progx.Circle;
import org.progx.Instance;
import org.progx.Models;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.ProgressiveX;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

class SparkFitterTest {
  private static final int SCENES = 12;
  private static final SparkSession SPARK =
      Drawings.session("local[2]").config("spark.sql.shuffle.partitions", 3).getOrCreate();
  private static final Dataset<Row> TABLE = Drawings.table(SPARK, SCENES);
  private static final SparkFitter FITTER = SparkFitter.of(Drawings.FITTER, Points2::of);

  @AfterAll
  static void stopSpark() {
    SPARK.stop();
  }

  @Test
  void givesTheLocalAnswersHoweverTheRowsArrive() {
    Dataset<Row> scattered = TABLE.repartition(5).sortWithinPartitions(rand(1));
    try (SparkSegmentation result = FITTER.fit(scattered, "drawing", "x", "y")) {
      assertThat(result.rows().columns())
          .containsExactly("drawing", "row", "x", "y", "label", "residual");
      assertThat(Drawings.labelsOf(result, SCENES)).isDeepEqualTo(Drawings.localLabels(SCENES));

      Instance<Circle> local = Drawings.fitLocally(7).instances(Circle.class).get(0);
      Row found = result.instances().where("drawing = 7 and type = 'circle'").first();
      assertThat(List.of(found.get(1), found.get(3), found.get(4)))
          .containsExactly(local.label(), local.support(), local.noise());
      assertThat(found.<Double>getAs("coverage")).isEqualTo(local.coverage().orElseThrow());
      assertThat(found.getList(found.fieldIndex("outline"))).isEmpty();
      Map<String, Seq<Double>> parameters = found.getJavaMap(found.fieldIndex("parameters"));
      assertThat(CollectionConverters.asJava(parameters.get("center")))
          .containsExactly(local.model().center().x(), local.model().center().y());
    }
  }

  @Test
  void aPlaneHasTheCornersOfItsOutline() {
    Dataset<Row> floor =
        SPARK.range(400).selectExpr("0 as scan", "id % 20 as x", "id div 20 as y", "7 as z");
    SparkFitter planes = SparkFitter.of(ProgressiveX.of(Models.plane()), Points3::of);
    try (SparkSegmentation result = planes.fit(floor, "scan", "x", "y", "z")) {
      Row found =
          result
              .instances()
              .selectExpr("size(outline)", "round(outline[0][2], 6)", "coverage")
              .first();
      assertThat(found.mkString("|")).isEqualTo("4|7.0|1.0");
    }
  }

  @Test
  void aFailedSceneIsARowWithItsErrorAndANullIsASkippedRow() {
    SparkFitter picky =
        SparkFitter.of(
            Drawings.FITTER,
            rows -> {
              if (rows.length < Drawings.ROWS) {
                throw new IllegalArgumentException("a row is missing");
              }
              return Points2.of(rows);
            });
    Dataset<Row> table =
        TABLE
            .where("drawing < 2 and (drawing = 0 or row > 0)")
            .withColumn("x.m", expr("if(row = 3, null, float(x))"));
    try (SparkSegmentation result = picky.fit(table, "drawing", "x.m", "y")) {
      assertThat(result.scenes().drop("backend", "millis").collectAsList())
          .map(row -> row.mkString("|"))
          .containsExactlyInAnyOrder(
              "0|120|null|2|converged",
              "1|119|java.lang.IllegalArgumentException: a row is missing|null|null");
      assertThat(
              result
                  .rows()
                  .where(col("row").equalTo(3))
                  .select("drawing", "label", "residual")
                  .collectAsList())
          .map(row -> row.mkString("|"))
          .containsExactlyInAnyOrder("0|0|NaN", "1|null|null");
    }
  }

  @Test
  void refusesUnusableColumnsBeforeAnyJobRuns() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FITTER.fit(TABLE, "drawing", "x", "z"))
        .withMessage("a column must be one of [drawing, row, x, y], but is z");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FITTER.fit(TABLE.withColumn("y", expr("'high'")), "drawing", "x", "y"))
        .withMessage("the column y must be numeric, but is string");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FITTER.fit(TABLE.withColumnRenamed("row", "Label"), "drawing", "x", "y"))
        .withMessage("the column Label must be renamed, because the results have one of that name");
  }
}
