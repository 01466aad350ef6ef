package org.progx.bench.peers;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.progx.Points3;
import org.progx.measure.Evaluation;
import org.progx.measure.LabeledScene;
import org.progx.measure.Score;

/** Finds CGAL's best single setting for a set, by stepping along a grid while the error falls. */
public final class CgalTuning {
  /** Per option: its values, and the index of the one to start from. */
  private enum Axis {
    EPSILON(4, 0.00003, 0.0001, 0.0003, 0.001, 0.002, 0.004, 0.007, 0.01, 0.02),
    NEIGHBORS(3, 4, 6, 9, 12, 18, 30, 50, 80, 120),
    NORMAL_THRESHOLD(4, 0.1, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98),
    CLUSTER_EPSILON(3, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1),
    MIN_POINTS(3, 10, 20, 40, 80, 160, 320),
    PROBABILITY(1, 0.05, 0.01, 0.001),
    RELATIVE(1, 0, 1);

    final int start;

    @SuppressWarnings("ImmutableEnumChecker") // Never written.
    final double[] values;

    Axis(int start, double... values) {
      this.start = start;
      this.values = values;
    }
  }

  /** Runs per setting, over the whole set: fewer leave the choice to luck. */
  private static final int MIN_RUNS = 12;

  private final Cgal cgal;
  private final String shapes;
  private final List<LabeledScene<Points3>> scenes;
  private final double meanDiagonal;
  private final Map<CgalSetting, Double> errors = new HashMap<>();
  private final Map<Axis, Integer> position = new EnumMap<>(Axis.class);

  public CgalTuning(Cgal cgal, String shapes, List<LabeledScene<Points3>> scenes) {
    this.cgal = cgal;
    this.shapes = shapes;
    this.scenes = scenes;
    meanDiagonal =
        scenes.stream().mapToDouble(s -> Cgal.diagonal(s.points())).average().orElseThrow();
  }

  public CgalSetting best() {
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Axis axis : Axis.values()) {
        while (tryStep(axis, 1) || tryStep(axis, -1)) {
          moved = true;
        }
      }
    }
    return setting();
  }

  public int settingsTried() {
    return errors.size();
  }

  private boolean tryStep(Axis axis, int step) {
    int from = position.getOrDefault(axis, axis.start);
    if (from + step < 0 || from + step >= axis.values.length) {
      return false;
    }
    double before = error();
    position.put(axis, from + step);
    if (error() < before) {
      return true;
    }
    position.put(axis, from);
    return false;
  }

  private double value(Axis axis) {
    return axis.values[position.getOrDefault(axis, axis.start)];
  }

  private CgalSetting setting() {
    boolean relative = value(Axis.RELATIVE) == 1;
    double unit = relative ? 1 : meanDiagonal;
    return new CgalSetting(
        shapes,
        (int) value(Axis.NEIGHBORS),
        relative,
        value(Axis.EPSILON) * unit,
        value(Axis.CLUSTER_EPSILON) * unit,
        value(Axis.NORMAL_THRESHOLD),
        (int) value(Axis.MIN_POINTS),
        value(Axis.PROBABILITY));
  }

  private double error() {
    return errors.computeIfAbsent(setting(), this::measure);
  }

  private double measure(CgalSetting setting) {
    int runs = (MIN_RUNS + scenes.size() - 1) / scenes.size();
    Evaluation<Points3> evaluation = new Evaluation<>(cgal.method(setting), runs, 0);
    double error = Score.overall(scenes.stream().map(evaluation::score).toList()).error();
    System.err.printf(Locale.ROOT, "%5.2f%% %s%n", 100 * error, setting);
    return error;
  }
}
