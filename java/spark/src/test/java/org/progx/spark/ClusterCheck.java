package org.progx.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerBlockUpdated;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.progx.Points2;

/** Separate executor JVMs on loopback. It takes minutes, so it runs only when named by -Dtest. */
class ClusterCheck {
  private static final int SCENES = 10_000;
  private static final int PARTITIONS = 40;

  @Test
  void twoExecutorsGiveTheLocalAnswersThoughOneIsKilled() throws IOException {
    try (SparkSession spark = startCluster()) {
      Saboteur saboteur = new Saboteur();
      spark.sparkContext().addSparkListener(saboteur);
      SparkSegmentation result =
          SparkFitter.of(Drawings.FITTER, Points2::of)
              .fit(Drawings.table(spark, SCENES), "drawing", "x", "y");

      assertThat(Drawings.labelsOf(result, SCENES)).isDeepEqualTo(Drawings.localLabels(SCENES));
      assertThat(result.scenes().groupBy("backend").count().collectAsList())
          .map(Row::toString)
          .containsExactly("[native," + SCENES + "]");
      assertThat(saboteur.lost).as("executors lost").hasValue(1);
      assertThat(saboteur.fitters)
          .as("executors that fitted scenes")
          .hasSizeGreaterThanOrEqualTo(2);
    }
  }

  /** Spark's launcher wants an installation. An empty one will do, given our class path. */
  private static SparkSession startCluster() throws IOException {
    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.createDirectories(home.resolve("jars"));
    return Drawings.session("local-cluster[2,1,1024]")
        .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
        .config("spark.executor.extraJavaOptions", "-Dprogx.cache=" + home.resolve("cache"))
        .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
        .config("spark.sql.shuffle.partitions", PARTITIONS)
        .getOrCreate();
  }

  /** Kills one of this JVM's own executors once a quarter of the fits are in the cache. */
  private static final class Saboteur extends SparkListener {
    final Set<String> fitters = ConcurrentHashMap.newKeySet();
    final AtomicInteger lost = new AtomicInteger();
    private int cached;

    @Override
    public void onBlockUpdated(SparkListenerBlockUpdated update) {
      if (!update.blockUpdatedInfo().blockId().isRDD()) {
        return;
      }
      fitters.add(update.blockUpdatedInfo().blockManagerId().executorId());
      if (++cached == PARTITIONS / 4) {
        ProcessHandle.current()
            .children()
            .filter(Saboteur::isJvm)
            .findFirst()
            .orElseThrow()
            .destroyForcibly();
      }
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved removal) {
      lost.incrementAndGet();
    }

    private static boolean isJvm(ProcessHandle process) {
      return process.info().command().orElse("").startsWith(System.getProperty("java.home"));
    }
  }
}
