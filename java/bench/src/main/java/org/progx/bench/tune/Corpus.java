package org.progx.bench.tune;

import static org.progx.internal.models.ModelType.CIRCLE;
import static org.progx.internal.models.ModelType.CYLINDER;
import static org.progx.internal.models.ModelType.FUNDAMENTAL;
import static org.progx.internal.models.ModelType.HOMOGRAPHY;
import static org.progx.internal.models.ModelType.LINE;
import static org.progx.internal.models.ModelType.MOTION;
import static org.progx.internal.models.ModelType.PLANE;
import static org.progx.internal.models.ModelType.POSE;
import static org.progx.internal.models.ModelType.SPHERE;
import static org.progx.internal.models.ModelType.VANISHING_POINT;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.progx.Correspondences;
import org.progx.Intrinsics;
import org.progx.Matches;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Pose;
import org.progx.Segmentation;
import org.progx.Segments;
import org.progx.Tracks;
import org.progx.VanishingPoint;
import org.progx.Vector3;
import org.progx.bench.scenes.DataSets;
import org.progx.bench.scenes.Generated;
import org.progx.internal.engine.Engine;
import org.progx.internal.models.Family;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.ModelType;
import org.progx.io.PointFile;
import org.progx.measure.Angles;
import org.progx.measure.LabeledScene;
import org.progx.measure.Misclassification;

/** What each family is tuned on. Folders that share their photographs or scans are one set. */
record Corpus(DataSets data, Engine engine) {
  private static final int NOT_JUDGED = -1;

  /** A true pose counts as missed, with an error of 1, beyond this. */
  private static final double MISSED_DEGREES = 20;

  private static final Intrinsics STRECHA_CAMERA =
      new Intrinsics(1379.74, 1382.08, 760.095, 503.155);
  private static final int GENERATED_SCENES = 20;
  private static final int NOISE_FRAMES = 10;

  /** Each of these is left out in turn. */
  List<TuningSet> setsOf(Family family) throws IOException {
    return switch (family) {
      case CURVES ->
          List.of(
              set(
                  "jlinkage",
                  category("jlinkage", "line", LINE),
                  category("jlinkage", "circle", CIRCLE)),
              whole("multilink", LINE, CIRCLE),
              whole("laser_2d", LINE));
      case SURFACES ->
          List.of(
              whole("fit4cad", PLANE, CYLINDER, SPHERE),
              whole("roofs", PLANE),
              whole("synpeb", PLANE),
              whole("osd", PLANE, CYLINDER),
              set(
                  "outdoor scans",
                  folder("semantickitti", PLANE),
                  folder("pine_stems", PLANE, CYLINDER),
                  folder("vlp16_sphere", SPHERE)));
      case HOMOGRAPHIES ->
          List.of(
              whole("adelaide_h", HOMOGRAPHY),
              whole("multih", HOMOGRAPHY),
              whole("evd", HOMOGRAPHY),
              set("oxford", folder("oxford_ratio", HOMOGRAPHY), folder("oxford_nn", HOMOGRAPHY)));
      case FUNDAMENTALS ->
          List.of(
              whole("adelaide_f", FUNDAMENTAL),
              whole("kt3dmoseg_pairs", FUNDAMENTAL),
              set(
                  "strecha",
                  folder("strecha_ratio", FUNDAMENTAL),
                  folder("strecha_nn", FUNDAMENTAL),
                  folder("strecha_klt", FUNDAMENTAL)));
      case MOTIONS -> List.of(whole("hopkins155", MOTION), whole("kt3dmoseg", MOTION));
      case VANISHING_POINTS -> List.of(yorkUrban(), generatedSegments());
      case POSES ->
          List.of(
              tless(),
              set(
                  "strecha_pnp",
                  folder("strecha_pnp", List.of(ModelSpec.of(POSE).withCamera(STRECHA_CAMERA)))));
    };
  }

  /** Uniform noise, which is always tuned on. Any instance in it is an error of 1. */
  TuningSet noiseOf(Family family) {
    List<TuningScene> scenes = new ArrayList<>();
    for (ModelType type : ModelType.values()) {
      List<ModelSpec> specs =
          List.of(ModelSpec.of(type).withCamera(new Intrinsics(600, 600, 250, 250)));
      for (int seed = 0; seed < GENERATED_SCENES && type.family() == family; seed++) {
        PointSet points = noise(type, new Generated(seed), 100 * (1 + seed % 10));
        scenes.add(
            new TuningScene(engine, specs, points, result -> result.instances().isEmpty() ? 0 : 1));
      }
    }
    return new SceneSet("uniform noise", scenes);
  }

  private static PointSet noise(ModelType type, Generated generated, int rows) {
    Function<Integer, double[]> uniform = dimension -> generated.uniform(rows * dimension, 500);
    return switch (type.layout()) {
      case POINTS2 -> Points2.of(uniform.apply(2));
      case POINTS3 -> Points3.of(uniform.apply(3));
      case MATCHES -> Matches.of(uniform.apply(4));
      case TRACKS -> Tracks.of(uniform.apply(2 * NOISE_FRAMES), NOISE_FRAMES);
      case SEGMENTS -> Segments.of(uniform.apply(4));
      case CORRESPONDENCES -> Correspondences.of(uniform.apply(5));
    };
  }

  @SafeVarargs
  private static TuningSet set(String name, List<TuningScene>... parts) {
    List<TuningScene> scenes = new ArrayList<>();
    for (List<TuningScene> part : parts) {
      scenes.addAll(part);
    }
    return new SceneSet(name, scenes);
  }

  private TuningSet whole(String folder, ModelType... types) throws IOException {
    return set(folder, folder(folder, types));
  }

  /** YUD+ is the only real set of its family, so this is what is tuned on when that is left out. */
  private TuningSet generatedSegments() {
    List<TuningScene> scenes = new ArrayList<>();
    for (int seed = 0; seed < GENERATED_SCENES; seed++) {
      LabeledScene<Segments> scene =
          new Generated(seed).pencils(2 + seed % 3, 100 * (1 + seed % 5));
      scenes.add(labeled(List.of(ModelSpec.of(VANISHING_POINT)), scene.points(), scene.truth()));
    }
    return set("generated segments", scenes);
  }

  /** The error is 1 less the AUC. The test split is kept for the benchmarks. */
  private TuningSet yorkUrban() throws IOException {
    Intrinsics camera = data.camera("yud_plus");
    List<TuningScene> scenes = new ArrayList<>();
    for (String name : namesWith("yud_plus", "split", "train")) {
      List<Vector3> truth = data.directions("yud_plus", name);
      Segments segments = data.file("yud_plus/" + name).segments();
      scenes.add(
          new TuningScene(
              engine,
              List.of(ModelSpec.of(VANISHING_POINT)),
              segments,
              result -> 1 - auc(truth, result, camera)));
    }
    return set("yud_plus, training split", scenes);
  }

  private static double auc(List<Vector3> truth, Segmentation<?> result, Intrinsics camera) {
    List<Vector3> found =
        result.instances(VanishingPoint.class).stream()
            .map(point -> point.model().direction(camera))
            .toList();
    return Angles.auc(Angles.matchedDegrees(truth, found));
  }

  private TuningSet tless() throws IOException {
    List<Pose> truth = data.poses("tless");
    List<ModelSpec> specs = List.of(ModelSpec.of(POSE).withCamera(data.camera("tless")));
    PointSet rows = data.file("tless/tless").correspondences();
    return set(
        "tless",
        List.of(
            new TuningScene(
                engine,
                specs,
                rows,
                result ->
                    truth.stream()
                        .mapToDouble(pose -> poseError(pose, result))
                        .average()
                        .orElseThrow())));
  }

  /**
   * Of the nearest pose found. The others cost nothing, as the truth does not say they are wrong.
   */
  private static double poseError(Pose truth, Segmentation<?> result) {
    return result.instances(Pose.class).stream()
            .mapToDouble(found -> Angles.degreesBetween(truth.rotation(), found.model().rotation()))
            .reduce(MISSED_DEGREES, Math::min)
        / MISSED_DEGREES;
  }

  private List<String> namesWith(String folder, String column, String value) throws IOException {
    return data.index(folder).stream()
        .filter(entry -> entry.text(column).equals(value))
        .map(entry -> entry.text("scene"))
        .toList();
  }

  private List<TuningScene> category(String folder, String category, ModelType type)
      throws IOException {
    return labeled(folder, namesWith(folder, "category", category), List.of(ModelSpec.of(type)));
  }

  private List<TuningScene> folder(String folder, ModelType... types) throws IOException {
    return folder(folder, Arrays.stream(types).map(ModelSpec::of).toList());
  }

  private List<TuningScene> folder(String folder, List<ModelSpec> specs) throws IOException {
    return labeled(folder, data.names(folder), specs);
  }

  private List<TuningScene> labeled(String folder, List<String> names, List<ModelSpec> specs)
      throws IOException {
    List<TuningScene> scenes = new ArrayList<>();
    for (String name : names) {
      PointFile file = data.file(folder + "/" + name);
      PointSet points =
          switch (specs.get(0).builtIn().layout()) {
            case POINTS2 -> file.points2();
            case POINTS3 -> file.points3();
            case MATCHES -> file.matches();
            case TRACKS -> file.tracks();
            case SEGMENTS -> file.segments();
            case CORRESPONDENCES -> file.correspondences();
          };
      scenes.add(labeled(specs, points, data.lastColumn(folder + "/" + name)));
    }
    return scenes;
  }

  private TuningScene labeled(List<ModelSpec> specs, PointSet points, int[] labels) {
    int[] judged =
        IntStream.range(0, labels.length).filter(row -> labels[row] != NOT_JUDGED).toArray();
    int[] truth = Arrays.stream(judged).map(row -> labels[row]).toArray();
    return new TuningScene(
        engine,
        specs,
        points,
        result ->
            Misclassification.of(truth, Arrays.stream(judged).map(result::label).toArray())
                .error());
  }
}
