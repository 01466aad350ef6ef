package org.progx.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;
import static org.apache.spark.sql.types.DataTypes.createMapType;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.progx.GeometricModel;
import org.progx.Instance;
import org.progx.Vector3;
import org.progx.internal.models.ModelType;

/** An instance as a row of one schema, whatever its model, a user's own record included. */
final class InstanceRows {
  static final StructType SCHEMA =
      new StructType()
          .add("label", IntegerType)
          .add("type", StringType)
          .add("support", IntegerType)
          .add("noise", DoubleType)
          .add("parameters", createMapType(StringType, createArrayType(DoubleType)))
          .add("coverage", DoubleType)
          .add("outline", createArrayType(createArrayType(DoubleType)));

  private InstanceRows() {}

  static Row of(Instance<?> instance) {
    Object model = instance.model();
    ModelType builtIn = ModelType.of(model).orElse(null);
    Map<String, double[]> parameters = new LinkedHashMap<>();
    Map<String, ?> parts =
        builtIn == null ? customParts(model) : builtIn.parameters().byName((GeometricModel) model);
    parts.forEach((name, value) -> parameters.put(name, numbersOf(value).toArray()));
    String type = builtIn == null ? customName(model) : builtIn.keyword();
    Double coverage = instance.coverage().isPresent() ? instance.coverage().getAsDouble() : null;
    List<double[]> outline = instance.outline().stream().map(Vector3::toArray).toList();
    return RowFactory.create(
        instance.label(),
        type,
        instance.support(),
        instance.noise(),
        parameters,
        coverage,
        outline);
  }

  private static Map<String, ?> customParts(Object model) {
    return model instanceof Record record ? componentsOf(record) : Map.of("value", model);
  }

  private static String customName(Object model) {
    return model
        .getClass()
        .getSimpleName()
        .replaceAll("(?<=[a-z])(?=[A-Z])", "-")
        .toLowerCase(Locale.ROOT);
  }

  private static Map<String, double[]> componentsOf(Record record) {
    Map<String, double[]> components = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      components.put(component.getName(), numbersOf(valueOf(component, record)).toArray());
    }
    return components;
  }

  private static DoubleStream numbersOf(@Nullable Object value) {
    if (value instanceof Number number) {
      return DoubleStream.of(number.doubleValue());
    } else if (value instanceof double[] numbers) {
      return Arrays.stream(numbers);
    } else if (value instanceof Object[] parts) {
      return Arrays.stream(parts).flatMapToDouble(InstanceRows::numbersOf);
    } else if (value instanceof Record record) {
      return componentsOf(record).values().stream().flatMapToDouble(Arrays::stream);
    }
    return DoubleStream.empty();
  }

  private static @Nullable Object valueOf(RecordComponent component, Record record) {
    try {
      component.getAccessor().trySetAccessible();
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + component + " of " + record.getClass(), e);
    }
  }
}
