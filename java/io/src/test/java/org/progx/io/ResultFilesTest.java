package org.progx.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.progx.Backend;
import org.progx.Circle;
import org.progx.Cylinder;
import org.progx.Fundamental;
import org.progx.GeometricModel;
import org.progx.Homography;
import org.progx.Instance;
import org.progx.Line;
import org.progx.Matrix3;
import org.progx.Model;
import org.progx.Models;
import org.progx.Motion;
import org.progx.Plane;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Pose;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Sphere;
import org.progx.Stage;
import org.progx.Termination;
import org.progx.VanishingPoint;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.internal.result.Footprint;
import org.progx.internal.result.StoredInstance;
import org.progx.internal.result.StoredSegmentation;
import org.progx.internal.result.Summary;

class ResultFilesTest {
  private static final Vector3 UP = new Vector3(0, 0, 1);
  private static final Vector3 POINT = new Vector3(1, 2, 3);
  private static final Matrix3 MATRIX = Matrix3.of(1, 2, 3, 4, 5, 6, 7, 8, 0);
  private static final List<Model> EVERY_MODEL =
      List.of(
          new Line(new Vector2(1, 2), new Vector2(3, 4)),
          new Circle(new Vector2(1, 2), 0.1),
          new Plane(UP, -3, POINT),
          new Sphere(POINT, 2),
          new Cylinder(UP, POINT, 0.25),
          new Homography(MATRIX),
          new Fundamental(MATRIX),
          new Motion(new double[] {1, 2, 3, 4}, new double[][] {{0, 1, 0, 0}}),
          new VanishingPoint(UP),
          new Pose(Matrix3.IDENTITY, POINT));

  private static final Points3 CLOUD =
      Points3.of(new double[] {500_000.001, 5_400_000.002, 3, NaN, 0, 0, 1, 2, 1e-9})
          .withNormals(new double[] {0, 0, 1, 0, 0, 0, 1, 0, 0});
  private static final Segmentation<Model> OF_CLOUD =
      result(EVERY_MODEL.subList(2, 3), new int[] {1, 0, 0}, new double[] {0.25, NaN, 3});

  @TempDir Path folder;

  @Test
  void schemaOneIsWrittenAsItWasStored() throws IOException {
    Path file = folder.resolve("result.json");
    ResultFiles.writeJson(file, "shapes.csv", ofEveryModel());
    assertThat(file).hasBinaryContent(Samples.stored("schema-1.jsonl"));
  }

  @Test
  void storedSchemaOneReadsAsModelsOfAnyClass() throws IOException {
    Path file = Files.write(folder.resolve("stored.json"), Samples.stored("schema-1.jsonl"));
    assertThat(ResultFiles.readJson(file, GeometricModel.class).get(0).result())
        .isEqualTo(ofEveryModel());
  }

  @Test
  void aModelOfNoBuiltInClassIsRefusedBeforeAnythingIsWritten() {
    record Level(double height) implements GeometricModel {}
    int[] labels = {1};
    var level = new StoredInstance<>(1, new Level(2), 1, 0, 0, labels, null, Footprint.NONE);
    var summary = new Summary(Termination.CONVERGED, 0, 0, Backend.JAVA, Map.of(), Duration.ZERO);
    var result = new StoredSegmentation<Level>(List.of(level), labels, new double[1], summary);
    var out = new ByteArrayOutputStream();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> ResultFiles.writeJson(out, "levels", result))
        .withMessageContainingAll("must be of a built-in class", "Level");
    assertThat(out.size()).isZero();
  }

  @Test
  void storedSchemaOneReadsBackWhole() throws IOException {
    Path file = Files.write(folder.resolve("old.json"), Samples.stored("schema-1.jsonl"));
    Segmentation<Model> expected = ofEveryModel();
    List<SavedResult<Model>> read = ResultFiles.readJson(file, Model.class);
    assertThat(read).containsExactly(new SavedResult<>("shapes.csv", expected));
    assertThat(read.get(0).result().elapsed()).isEqualTo(expected.elapsed());
    assertThat(read.get(0).result().stageTimes()).isEqualTo(expected.stageTimes());
    assertThat(read.get(0).result().backend()).isEqualTo(Backend.NATIVE);
  }

  @Test
  void linesWithFailuresFewerFieldsOrNewFieldsAreRead() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("batch.json"),
            """
            {"schema":1,"input":"a.csv","error":"a.csv: no such file or folder"}
            {"schema":1,"input":"b.csv","backend":"java","termination":"converged","millis":2,
             "instances":[],"labels":[0,0],"later":{}}
            """);
    assertThat(ResultFiles.readJson(file, Line.class))
        .singleElement()
        .satisfies(saved -> assertThat(saved.result().residuals()).containsExactly(NaN, NaN));
  }

  @Test
  void aResultThatIsNotWhatItClaimsIsRefused() throws IOException {
    Path file = folder.resolve("result.json");
    ResultFiles.writeJson(file, "cloud", OF_CLOUD);
    assertThatIOException()
        .isThrownBy(() -> ResultFiles.readJson(file, Line.class))
        .withMessage(file + ", line 1: expected a Line but found a plane");
    String json = Files.readString(file);
    Map<String, String> faults =
        Map.of(
            json.replace("\"schema\":1", "\"schema\":2"), "newer version",
            json.replace("[1,0,0]", "[1,1,0]"), "a support of 2",
            json.replace("[1,0,0]", "[1,2,0]"), "belongs to no instance",
            json.replace("0.25,", ""), "must have 3 numbers",
            json.substring(0, json.length() / 2), "end-of-input");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Files.writeString(file, fault.getKey());
      assertThatIOException()
          .isThrownBy(() -> ResultFiles.readJson(file, Plane.class))
          .withMessageContaining(fault.getValue());
    }
  }

  @Test
  void coverageAndOutlineReadBackAndBadOnesAreRefused() throws IOException {
    double[][] lattice = new double[400][];
    Arrays.setAll(lattice, i -> new double[] {i % 20, Math.floor(i / 20.0), 0.1 * (i % 20)});
    Segmentation<Plane> result = ProgressiveX.of(Models.plane()).fit(Points3.of(lattice));
    Path file = folder.resolve("result.json");
    ResultFiles.writeJson(file, "ramp", result);

    Segmentation<Plane> read = ResultFiles.readJson(file, Plane.class).get(0).result();
    assertThat(read).isEqualTo(result);
    assertThat(read.instances().get(0).coverage()).hasValue(1);
    assertThat(read.instances().get(0).outline()).hasSize(4);

    String json = Files.readString(file);
    Files.writeString(file, json.replace("\"coverage\":1.0", "\"coverage\":2"));
    assertThatIOException()
        .isThrownBy(() -> ResultFiles.readJson(file, Plane.class))
        .withMessageContaining("'coverage' must be from 0 to 1, but is 2.0");
    Files.writeString(file, json.replace("\"outline\":[[", "\"outline\":[[1,"));
    assertThatIOException()
        .isThrownBy(() -> ResultFiles.readJson(file, Plane.class))
        .withMessageContaining("must have 3 numbers, but has 4");
  }

  @Test
  void csvHasEveryRowAndReadsBackExactly() throws IOException {
    Path file = folder.resolve("labels.csv");
    ResultFiles.writeCsv(file, CLOUD, OF_CLOUD);
    assertThat(Files.readAllLines(file))
        .startsWith(
            "x,y,z,nx,ny,nz,label,residual", "500000.001,5400000.002,3.0,0.0,0.0,1.0,1,0.25");
    assertThat(PointFile.read(file).points3()).isEqualTo(CLOUD);
    assertThat(PointFile.read(file).labels().orElseThrow()).containsExactly(1, 0, 0);
  }

  @Test
  void csvKeepsTheNormalsOfFlatPoints() throws IOException {
    Points2 edges =
        Points2.of(new double[] {1, 2, 3, 4, 5, 6})
            .withNormals(new double[] {0, 9, NaN, NaN, -1, 1});
    Path file = folder.resolve("edges.csv");
    ResultFiles.writeCsv(file, edges, OF_CLOUD);
    assertThat(Files.readAllLines(file)).startsWith("x,y,nx,ny,label,residual");
    assertThat(PointFile.read(file).points2()).isEqualTo(edges);
  }

  @Test
  void plyHasTheFiniteRowsWithTheirColoursLabelsAndIndices() throws IOException {
    Path file = folder.resolve("labels.ply");
    ResultFiles.writePly(file, CLOUD, OF_CLOUD);
    PointFile ply = PointFile.read(file);
    assertThat(ply.points3().toArray()).containsExactly(500_000.001, 5_400_000.002, 3, 1, 2, 1e-9);
    assertThat(ply.points3().normal(0)).isEqualTo(UP);
    assertThat(ply.labels().orElseThrow()).containsExactly(1, 0);
    assertThat(ply.columns("row", "z").points2().x(1)).isEqualTo(2);
    Points3 colors = ply.columns("red", "green", "blue").points3();
    assertThat(colors.x(0)).isNotEqualTo(colors.z(0));
    assertThat(colors.x(1)).isEqualTo(colors.y(1)).isEqualTo(colors.z(1));
  }

  @Test
  void theResultOfOtherPointsIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ResultFiles.writeCsv(folder.resolve("a.csv"), Samples.CLOUD, OF_CLOUD))
        .withMessage("the result must be of these 4 rows, but has 3");
  }

  private static Segmentation<Model> ofEveryModel() {
    int[] labels = {1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0, 0};
    double[] residuals = new double[labels.length];
    residuals[0] = 0.1 + 0.2;
    residuals[11] = NaN;
    residuals[12] = Double.POSITIVE_INFINITY;
    return result(EVERY_MODEL, labels, residuals);
  }

  private static Segmentation<Model> result(List<Model> models, int[] labels, double[] residuals) {
    List<Instance<Model>> instances = new ArrayList<>();
    for (Model model : models) {
      int label = instances.size() + 1;
      int support = (int) Arrays.stream(labels).filter(own -> own == label).count();
      instances.add(
          new StoredInstance<>(
              label, model, support, 0.5, label == 1 ? 3 : 0, labels, null, Footprint.NONE));
    }
    Map<Stage, Duration> times = Map.of(Stage.PROPOSAL, Duration.ofNanos(1_250_000));
    Summary summary =
        new Summary(
            Termination.TIME_LIMIT, 7, 1, Backend.NATIVE, times, Duration.ofNanos(1_900_001));
    return new StoredSegmentation<>(instances, labels, residuals, summary);
  }
}
