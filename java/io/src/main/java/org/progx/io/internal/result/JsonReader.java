package org.progx.io.internal.result;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.progx.Backend;
import org.progx.GeometricModel;
import org.progx.Instance;
import org.progx.Segmentation;
import org.progx.Stage;
import org.progx.Termination;
import org.progx.Vector3;
import org.progx.internal.result.Footprint;
import org.progx.internal.result.StoredInstance;
import org.progx.internal.result.StoredSegmentation;
import org.progx.internal.result.Summary;
import org.progx.io.SavedResult;
import org.progx.io.internal.table.Source;
import org.progx.io.internal.text.Encodings;

/** Reads what {@link JsonWriter} writes. Unknown fields are ignored, so the schema can grow. */
public final class JsonReader {
  private JsonReader() {}

  public static <M extends GeometricModel> List<SavedResult<M>> read(
      Source source, byte[] bytes, Class<M> type) throws IOException {
    List<SavedResult<M>> results = new ArrayList<>();
    JsonParser parser = JSON.std.createParser(Encodings.withoutWideCharacters(bytes));
    try (parser) {
      while (parser.nextToken() != null) {
        JsonObject line = JsonObject.of(JSON.std.anyFrom(parser), "result");
        if (line.integer("schema") != JsonWriter.SCHEMA) {
          throw new IllegalArgumentException(
              "schema " + line.integer("schema") + " needs a newer version of progx");
        }
        if (!line.has("error")) {
          results.add(new SavedResult<>(line.text("input"), segmentation(line, type)));
        }
      }
    } catch (JsonProcessingException e) {
      throw source.errorAtLine(parser.currentLocation().getLineNr(), e.getOriginalMessage());
    } catch (IOException | IllegalArgumentException e) {
      throw source.errorAtLine(parser.currentLocation().getLineNr(), "" + e.getMessage());
    }
    return List.copyOf(results);
  }

  private static <M> Segmentation<M> segmentation(JsonObject line, Class<M> type) {
    int[] labels = line.integers("labels");
    List<JsonObject> saved = line.objects("instances");
    int[] supports = supports(labels, saved.size());
    List<Instance<M>> instances = new ArrayList<>();
    for (JsonObject instance : saved) {
      int label = instances.size() + 1;
      if (instance.integer("label") != label || instance.integer("support") != supports[label]) {
        throw new IllegalArgumentException(
            "instance " + label + " must have that label and a support of " + supports[label]);
      }
      instances.add(
          new StoredInstance<>(
              label,
              model(instance, type),
              supports[label],
              instance.number("noise"),
              instance.optionalInteger("previousLabel"),
              labels,
              null,
              footprint(instance)));
    }
    return new StoredSegmentation<>(
        instances, labels, residuals(line, labels.length), summary(line));
  }

  private static Footprint footprint(JsonObject instance) {
    double coverage = instance.has("coverage") ? instance.number("coverage") : Double.NaN;
    if (coverage < 0 || coverage > 1) {
      throw new IllegalArgumentException("'coverage' must be from 0 to 1, but is " + coverage);
    }
    List<Vector3> outline = new ArrayList<>();
    for (double[] corner : instance.has("outline") ? instance.rows("outline") : new double[0][]) {
      if (corner.length != 3) {
        throw new IllegalArgumentException(
            "a corner of 'outline' must have 3 numbers, but has " + corner.length);
      }
      outline.add(new Vector3(corner[0], corner[1], corner[2]));
    }
    return new Footprint(coverage, outline);
  }

  private static int[] supports(int[] labels, int instances) {
    int[] supports = new int[instances + 1];
    for (int label : labels) {
      if (label < 0 || label > instances) {
        throw new IllegalArgumentException("the label " + label + " belongs to no instance");
      }
      supports[label]++;
    }
    return supports;
  }

  private static <M> M model(JsonObject instance, Class<M> type) {
    GeometricModel model =
        ModelParameters.toModel(instance.text("type"), instance.object("parameters"));
    if (!type.isInstance(model)) {
      throw new IllegalArgumentException(
          "expected a " + type.getSimpleName() + " but found a " + instance.text("type"));
    }
    return type.cast(model);
  }

  private static double[] residuals(JsonObject line, int rows) {
    if (line.has("residuals")) {
      return line.numbers("residuals", rows);
    }
    double[] unknown = new double[rows];
    Arrays.fill(unknown, Double.NaN);
    return unknown;
  }

  private static Summary summary(JsonObject line) {
    Map<Stage, Duration> times = new EnumMap<>(Stage.class);
    for (Stage stage : Stage.values()) {
      if (line.has("stageMillis") && line.object("stageMillis").has(Keywords.of(stage))) {
        times.put(stage, duration(line.object("stageMillis").number(Keywords.of(stage))));
      }
    }
    return new Summary(
        line.keyword("termination", Termination.values()),
        line.optionalInteger("unseenSupport"),
        line.optionalInteger("skippedRows"),
        line.keyword("backend", new Backend[] {Backend.NATIVE, Backend.JAVA}),
        times,
        duration(line.number("millis")));
  }

  private static Duration duration(double millis) {
    return Duration.ofNanos(Math.round(millis * 1e6));
  }
}
