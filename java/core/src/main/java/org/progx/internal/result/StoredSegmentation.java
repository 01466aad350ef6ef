package org.progx.internal.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.progx.Backend;
import org.progx.Instance;
import org.progx.Segmentation;
import org.progx.Stage;
import org.progx.Termination;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Result;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.footprint.Footprints;

/** A result that owns the arrays it was made from. */
public sealed class StoredSegmentation<M> implements Segmentation<M> permits StoredSnapshot {
  private static final long serialVersionUID = 1;

  /** As many instances as fit on a screen. */
  private static final int MAX_LISTED = 20;

  private final List<Instance<M>> instances;
  private final int[] labels;
  private final double[] residuals;
  private final Summary summary;

  /** The instances share {@code labels}, and their supports agree with it. */
  public StoredSegmentation(
      List<? extends Instance<M>> instances, int[] labels, double[] residuals, Summary summary) {
    this.instances = List.copyOf(instances);
    this.labels = labels;
    this.residuals = residuals;
    this.summary = summary;
  }

  StoredSegmentation(StoredSegmentation<M> other) {
    this(other.instances, other.labels, other.residuals, other.summary);
  }

  /** Takes over an engine's result. The time that this takes counts as labelling. */
  @SuppressWarnings("unchecked") // The fitter's types tie its specs to M.
  public static <M> StoredSegmentation<M> of(
      Result result, List<ModelSpec> specs, Input input, Backend backend, Duration elapsed) {
    long startNanos = System.nanoTime();
    List<Footprints.Found> measured = new ArrayList<>();
    for (var found : result.instances()) {
      ModelSpec spec = specs.get(found.spec());
      Object custom = found.customModel();
      Object model =
          custom != null
              ? custom
              : spec.builtIn().parameters().fromNumbers(found.parameters(), input.dimension());
      measured.add(new Footprints.Found(model, spec, found.support()));
    }
    List<Footprint> footprints = Footprints.of(measured, input, result.labels());
    List<Instance<M>> instances = new ArrayList<>();
    for (var found : result.instances()) {
      int index = instances.size();
      instances.add(
          new StoredInstance<>(
              index + 1,
              (M) measured.get(index).model(),
              found.support(),
              found.noise(),
              found.predecessor(),
              result.labels(),
              specs.get(found.spec()).estimator(),
              footprints.get(index)));
    }
    Duration own = Duration.ofNanos(System.nanoTime() - startNanos);
    Map<Stage, Duration> times = new EnumMap<>(Stage.class);
    Stage[] stages = Stage.values();
    for (int i = 0; i < stages.length; i++) {
      times.put(stages[i], Duration.ofNanos(result.stageNanos()[i]));
    }
    times.merge(Stage.LABELING, own, Duration::plus);
    Summary summary =
        new Summary(
            result.termination(),
            result.unseenSupport(),
            result.skippedRows(),
            backend,
            times,
            elapsed.plus(own));
    return new StoredSegmentation<>(instances, result.labels(), result.residuals(), summary);
  }

  @Override
  public List<Instance<M>> instances() {
    return instances;
  }

  @Override
  @SuppressWarnings("unchecked") // An instance only ever gives its model out.
  public <T> List<Instance<T>> instances(Class<T> type) {
    return instances.stream()
        .filter(instance -> type.isInstance(instance.model()))
        .map(instance -> (Instance<T>) instance)
        .toList();
  }

  @Override
  public int size() {
    return labels.length;
  }

  @Override
  public int[] labels() {
    return labels.clone();
  }

  @Override
  public int label(int row) {
    return labels[row];
  }

  @Override
  public double[] residuals() {
    return residuals.clone();
  }

  @Override
  public double residual(int row) {
    return residuals[row];
  }

  @Override
  public int[] outliers() {
    return StoredInstance.rowsWith(0, labels, outlierCount());
  }

  @Override
  public int skippedRows() {
    return summary.skippedRows();
  }

  @Override
  public Termination termination() {
    return summary.termination();
  }

  @Override
  public int unseenSupport() {
    return summary.unseenSupport();
  }

  @Override
  public Backend backend() {
    return summary.backend();
  }

  @Override
  public Map<Stage, Duration> stageTimes() {
    return summary.stageTimes();
  }

  @Override
  public Duration elapsed() {
    return summary.elapsed();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof StoredSegmentation<?> that
        && termination() == that.termination()
        && unseenSupport() == that.unseenSupport()
        && skippedRows() == that.skippedRows()
        && Arrays.equals(labels, that.labels)
        && Arrays.equals(residuals, that.residuals)
        && hasInstancesOf(that);
  }

  /** Given equal labels. To compare each instance's rows would take a pass over them for each. */
  private boolean hasInstancesOf(StoredSegmentation<?> that) {
    return instances.size() == that.instances.size()
        && IntStream.range(0, instances.size())
            .allMatch(index -> stored(index).equalsButForRows(that.stored(index)));
  }

  private StoredInstance<M> stored(int index) {
    return (StoredInstance<M>) instances.get(index);
  }

  @Override
  public final int hashCode() {
    return 31 * instances.hashCode() + Arrays.hashCode(labels);
  }

  @Override
  public final String toString() {
    StringBuilder text = new StringBuilder();
    text.append(count(instances.size(), "instance"))
        .append(" and ")
        .append(count(outlierCount(), "outlier"));
    text.append(" in ").append(count(size(), "row"));
    if (skippedRows() > 0) {
      text.append(", ").append(skippedRows()).append(" skipped");
    }
    text.append(
        String.format(
            Locale.ROOT,
            " (%s, %s, %.1f ms)",
            words(termination()),
            words(backend()),
            elapsed().toNanos() / 1e6));
    instances.stream().limit(MAX_LISTED).forEach(instance -> text.append("\n  ").append(instance));
    if (instances.size() > MAX_LISTED) {
      text.append("\n  and ").append(instances.size() - MAX_LISTED).append(" more in instances()");
    }
    return text.toString();
  }

  private int outlierCount() {
    return size() - instances.stream().mapToInt(Instance::support).sum();
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
