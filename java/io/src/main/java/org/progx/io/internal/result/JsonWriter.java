package org.progx.io.internal.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import org.progx.GeometricModel;
import org.progx.Instance;
import org.progx.Segmentation;
import org.progx.Stage;
import org.progx.Vector3;

/** Writes lines of JSON in the schema of {@code docs/formats.md}. */
public final class JsonWriter {
  /** The fields of a line. */
  @FunctionalInterface
  public interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  static final int SCHEMA = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private JsonWriter() {}

  /** Writes one object, which begins with the schema, and a line end. */
  public static void writeLine(OutputStream out, Fields fields) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.writeStartObject();
      json.writeNumberField("schema", SCHEMA);
      fields.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Keeps the place of an input that has no result. */
  public static void writeFailure(OutputStream out, String input, String error) throws IOException {
    writeLine(
        out,
        json -> {
          json.writeStringField("input", input);
          json.writeStringField("error", error);
        });
  }

  public static void write(
      OutputStream out, String input, Segmentation<? extends GeometricModel> result)
      throws IOException {
    // A model that cannot be written is refused before half a line is out.
    result.instances().forEach(instance -> ModelParameters.typeOf(instance.model()));
    writeLine(
        out,
        json -> {
          json.writeStringField("input", input);
          writeAnswer(json, result);
          writeDetails(json, result);
        });
  }

  private static void writeAnswer(JsonGenerator json, Segmentation<? extends GeometricModel> result)
      throws IOException {
    json.writeStringField("backend", Keywords.of(result.backend()));
    json.writeStringField("termination", Keywords.of(result.termination()));
    json.writeNumberField("millis", millis(result.elapsed()));
    json.writeArrayFieldStart("instances");
    for (Instance<? extends GeometricModel> instance : result.instances()) {
      writeInstance(json, instance);
    }
    json.writeEndArray();
    json.writeFieldName("labels");
    json.writeArray(result.labels(), 0, result.size());
  }

  private static void writeDetails(JsonGenerator json, Segmentation<?> result) throws IOException {
    json.writeNumberField("skippedRows", result.skippedRows());
    json.writeNumberField("unseenSupport", result.unseenSupport());
    json.writeObjectFieldStart("stageMillis");
    for (Map.Entry<Stage, Duration> stage : result.stageTimes().entrySet()) {
      json.writeNumberField(Keywords.of(stage.getKey()), millis(stage.getValue()));
    }
    json.writeEndObject();
    json.writeFieldName("residuals");
    writeValue(json, result.residuals());
  }

  private static void writeInstance(JsonGenerator json, Instance<? extends GeometricModel> instance)
      throws IOException {
    json.writeStartObject();
    json.writeNumberField("label", instance.label());
    json.writeStringField("type", ModelParameters.typeOf(instance.model()));
    json.writeNumberField("support", instance.support());
    json.writeNumberField("noise", instance.noise());
    json.writeObjectFieldStart("parameters");
    for (Map.Entry<String, Object> parameter : ModelParameters.of(instance.model()).entrySet()) {
      json.writeFieldName(parameter.getKey());
      writeValue(json, parameter.getValue());
    }
    json.writeEndObject();
    if (instance.coverage().isPresent()) {
      json.writeNumberField("coverage", instance.coverage().getAsDouble());
    }
    if (!instance.outline().isEmpty()) {
      json.writeFieldName("outline");
      writeValue(json, instance.outline().stream().map(Vector3::toArray).toArray(double[][]::new));
    }
    if (instance.previousLabel() != 0) {
      json.writeNumberField("previousLabel", instance.previousLabel());
    }
    json.writeEndObject();
  }

  private static void writeValue(JsonGenerator json, Object value) throws IOException {
    if (value instanceof double[][] rows) {
      json.writeStartArray();
      for (double[] row : rows) {
        writeValue(json, row);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      json.writeStartArray();
      for (double number : numbers) {
        writeNumber(json, number);
      }
      json.writeEndArray();
    } else {
      writeNumber(json, (Double) value);
    }
  }

  private static void writeNumber(JsonGenerator json, double number) throws IOException {
    if (Double.isNaN(number)) {
      json.writeNull();
    } else {
      json.writeNumber(number);
    }
  }

  private static double millis(Duration duration) {
    return duration.toNanos() / 1e6;
  }
}
