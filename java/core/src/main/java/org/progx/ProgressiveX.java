package org.progx;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Finds every instance of some model classes in noisy points, without being told how many there
 * are.
 *
 * <pre>{@code
 * Segmentation<Shape3> street =
 *     ProgressiveX.of(Models.plane(), Models.cylinder().radiusBetween(0.02, 0.3))
 *         .threshold(0.05)
 *         .fit(Points3.of(xyz));
 * }</pre>
 *
 * <p>A fitter is immutable, thread-safe and serialisable, and has nothing to close. Each option
 * returns a new fitter, or throws {@link IllegalArgumentException} for an impossible value. Every
 * option has a default that works.
 *
 * @param <P> the input
 * @param <M> the model of an instance
 */
public final class ProgressiveX<P extends PointSet, M> implements Serializable {
  private static final long serialVersionUID = 1;

  /** More than any machine has cores for, and few enough for every system to start. */
  private static final int MAX_THREADS = 1024;

  /** Scenes per thread that a stream reads ahead, so that one slow scene idles no core. */
  private static final int READ_AHEAD = 4;

  private final ClassList classes;
  private final Settings settings;

  private ProgressiveX(ClassList classes, Settings settings) {
    this.classes = classes;
    this.settings = settings;
  }

  /**
   * Returns a fitter of one or more classes that take the same input. A class may appear twice only
   * with different bounds.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <P extends PointSet, M> ProgressiveX<P, M> of(
      ModelClass<P, ? extends M>... classes) {
    return new ProgressiveX<>(ClassList.of(Arrays.stream(classes)), new Settings());
  }

  // Without the next two, Java infers "Record & Shape3", which no variable can be declared as.

  /** Returns a fitter of several classes of curves. The simpler class wins a tie. */
  public static ProgressiveX<Points2, Shape2> of(
      Shape2Class<?> first, Shape2Class<?> second, Shape2Class<?>... more) {
    return new ProgressiveX<>(ClassList.of(first, second, more), new Settings());
  }

  /** Returns a fitter of several classes of surfaces. The simpler class wins a tie. */
  public static ProgressiveX<Points3, Shape3> of(
      Shape3Class<?> first, Shape3Class<?> second, Shape3Class<?>... more) {
    return new ProgressiveX<>(ClassList.of(first, second, more), new Settings());
  }

  /**
   * Sets the largest residual that an inlier may have, never squared, in the units that {@link
   * Models} states. By default it is derived from the data.
   */
  public ProgressiveX<P, M> threshold(double threshold) {
    Require.positive("threshold", threshold);
    return with(changed -> changed.threshold = threshold);
  }

  /** Sets the fewest rows of an instance. With or without it, an instance has to beat chance. */
  public ProgressiveX<P, M> minSupport(int rows) {
    Require.atLeast("minSupport", rows, 1);
    return with(changed -> changed.minSupport = rows);
  }

  /** Sets the most instances to return. By default there is no limit. */
  public ProgressiveX<P, M> maxInstances(int count) {
    Require.atLeast("maxInstances", count, 1);
    return with(changed -> changed.maxInstances = count);
  }

  /**
   * Sets the probability with which {@link Segmentation#unseenSupport()} holds, above 0 and below
   * 1. A higher one searches longer. The default is 0.95.
   */
  public ProgressiveX<P, M> confidence(double probability) {
    Require.that(
        probability > 0 && probability < 1, "confidence", "above 0 and below 1", probability);
    return with(changed -> changed.confidence = probability);
  }

  /**
   * Sets how strongly neighbours are drawn to the same label, as a factor from 0 to 100 on the
   * energy's own weight. The default is 1; 0 judges each row alone.
   */
  public ProgressiveX<P, M> spatialCoherence(double factor) {
    Require.between("spatialCoherence", factor, 0, Energy.MAX_EDGE_WEIGHT);
    return with(changed -> changed.spatialCoherence = factor);
  }

  /**
   * Sets whether each connected piece of a structure is an instance of its own, as for two tables
   * of one height. The default is false.
   */
  public ProgressiveX<P, M> separatePieces(boolean separate) {
    return with(changed -> changed.separatePieces = separate);
  }

  /** Sets what the fit minimises. The default is {@link Energy#adaptive()}. */
  public ProgressiveX<P, M> energy(Energy energy) {
    Objects.requireNonNull(energy, "energy");
    return with(changed -> changed.energy = energy);
  }

  /**
   * Sets the seed of the random samples. The default is 0. Unless the fit is cut short, one seed
   * gives one answer on any number of threads and in any order of the rows.
   */
  public ProgressiveX<P, M> seed(long seed) {
    return with(changed -> changed.seed = seed);
  }

  /**
   * Sets the most threads that a fit or a whole batch works on, from 1 to 1024. By default a fit
   * takes the cores that other fits leave idle, and a batch takes all.
   */
  public ProgressiveX<P, M> threads(int count) {
    Require.between("threads", count, 1, MAX_THREADS);
    return with(changed -> changed.threads = count);
  }

  /**
   * Sets the wall-clock time after which a fit labels the rows and returns its answer so far. It
   * covers the whole call, listeners included, but not the loading of the engine on first use. In a
   * batch it applies to each scene. By default there is no limit.
   */
  public ProgressiveX<P, M> timeLimit(Duration limit) {
    Require.that(!limit.isNegative() && !limit.isZero(), "timeLimit", "positive", limit);
    return with(changed -> changed.timeLimitNanos = TimeUnit.NANOSECONDS.convert(limit));
  }

  /** Sets the engine. The default is {@link Backend#AUTO}. Custom classes run on Java only. */
  public ProgressiveX<P, M> backend(Backend backend) {
    Objects.requireNonNull(backend, "backend");
    Require.that(
        backend != Backend.NATIVE || !classes.hasCustom(),
        "backend",
        "AUTO or JAVA for a custom model class",
        backend);
    return with(changed -> changed.backend = backend);
  }

  /**
   * Fits one scene. Finding nothing is a result, not an error. An interrupt makes the fit return
   * its answer so far, and stays set.
   *
   * @throws IllegalArgumentException if the energy needs a threshold and none is set
   * @throws IllegalStateException if the native engine was asked for and cannot be loaded
   */
  public Segmentation<M> fit(P points) {
    return run(points, List.of(), null);
  }

  /**
   * Fits one scene, and shows a listener the answer so far after each change. The listener runs on
   * the calling thread; what it throws ends the fit and comes out of this call unchanged.
   */
  public Segmentation<M> fit(P points, Consumer<? super Snapshot<M>> listener) {
    return run(points, List.of(), Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Fits the next frame of a sequence, trying the instances of the previous result first. Those
   * that survive have a {@link Instance#previousLabel()}; new ones are still found.
   *
   * @throws IllegalArgumentException if a previous instance is of none of this fitter's classes, or
   *     is a motion over another number of frames
   */
  public Segmentation<M> fitFrom(Segmentation<? extends M> previous, P points) {
    return run(points, previous.instances(), null);
  }

  /** Fits the next frame of a sequence, with a listener as in {@link #fit(PointSet, Consumer)}. */
  public Segmentation<M> fitFrom(
      Segmentation<? extends M> previous, P points, Consumer<? super Snapshot<M>> listener) {
    return run(points, previous.instances(), Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Fits many scenes in parallel, and returns one outcome for each, in order. After an interrupt,
   * fits under way give their answers so far, and scenes not yet begun fail with {@link
   * java.util.concurrent.CancellationException}.
   */
  public List<Outcome<M>> fitAll(List<? extends P> scenes) {
    int workers = Math.max(1, Math.min(batchThreads(), scenes.size()));
    List<Outcome<M>> outcomes = new ArrayList<>();
    try (Batch<M> batch =
        this.<P>batch(scenes.stream(), scene -> scene, workers, Integer.MAX_VALUE)) {
      batch.submitAhead();
      batch.forEachRemaining(outcomes::add);
    }
    return List.copyOf(outcomes);
  }

  /** Fits a stream of scenes in parallel, as {@link #fitAll(Stream, SceneLoader)} does. */
  public Stream<Outcome<M>> fitAll(Stream<? extends P> scenes) {
    return this.<P>fitAll(scenes, scene -> scene);
  }

  /**
   * Loads and fits a stream of scenes in parallel, and gives one outcome for each, in order.
   *
   * <p>The stream is lazy, and reads at most four scenes per thread ahead. Closing it stops the
   * fits under way and closes {@code sources}. After an interrupt it gives the outcomes that it
   * has, then throws {@link java.util.concurrent.CancellationException} if scenes are left.
   */
  public <S> Stream<Outcome<M>> fitAll(
      Stream<? extends S> sources, SceneLoader<? super S, ? extends P> loader) {
    Objects.requireNonNull(loader, "loader");
    Batch<M> batch = this.<S>batch(sources, loader, batchThreads(), READ_AHEAD * batchThreads());
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(batch, Spliterator.ORDERED), false)
        .onClose(batch::close)
        .onClose(sources::close);
  }

  @Override
  public String toString() {
    return "ProgressiveX.of(" + classes + ")" + settings;
  }

  private ProgressiveX<P, M> with(Consumer<Settings> change) {
    Settings changed = settings.clone();
    change.accept(changed);
    return new ProgressiveX<>(classes, changed);
  }

  private Segmentation<M> run(
      P points,
      List<? extends Instance<?>> previous,
      @Nullable Consumer<? super Snapshot<M>> listener) {
    classes.checkInput(Objects.requireNonNull(points, "points"));
    Backend backend = prepare();
    var engine = EngineSelection.INSTALLED.engine(backend);
    return new Fit<M>(classes.specs(), points, settings, backend, listener).run(engine, previous);
  }

  /** Raises the errors that no scene is to blame for, and returns the backend that will run. */
  private Backend prepare() {
    settings.checkComplete();
    return classes.hasCustom() ? Backend.JAVA : EngineSelection.INSTALLED.resolve(settings.backend);
  }

  private int batchThreads() {
    return settings.threads == Settings.AUTOMATIC ? CoreBudget.SHARED.cores() : settings.threads;
  }

  private <S> Batch<M> batch(
      Stream<? extends S> sources,
      SceneLoader<? super S, ? extends P> loader,
      int workers,
      int readAhead) {
    ProgressiveX<P, M> each = backend(prepare()).threads(batchThreads() / workers);
    Stream<Callable<Segmentation<M>>> fits =
        sources.sequential().map(source -> () -> each.fit(loader.load(source)));
    return new Batch<>(fits.iterator(), workers, readAhead);
  }
}
