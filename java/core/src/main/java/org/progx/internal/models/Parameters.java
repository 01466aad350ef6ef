package org.progx.internal.models;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.progx.GeometricModel;
import org.progx.Matrix3;
import org.progx.Vector2;
import org.progx.Vector3;

/**
 * The parameters of a class, which are the components of its record. Engines exchange them as flat
 * numbers, in that order.
 */
public final class Parameters {
  /** What a component may be. */
  public enum Kind {
    NUMBER(double.class),
    VECTOR2(Vector2.class),
    VECTOR3(Vector3.class),
    MATRIX3(Matrix3.class),
    /** As long as an input row. */
    TRACK(double[].class),
    /** Any number of them, so they come last. */
    TRACKS(double[][].class);

    private final Class<?> type;

    Kind(Class<?> type) {
      this.type = type;
    }

    private static Kind of(RecordComponent component) {
      return Arrays.stream(values())
          .filter(kind -> kind.type == component.getType())
          .findAny()
          .orElseThrow(() -> new LinkageError("a parameter cannot be " + component));
    }
  }

  private static final ClassValue<Parameters> OF_RECORDS =
      new ClassValue<>() {
        @Override
        protected Parameters computeValue(Class<?> record) {
          return new Parameters(record);
        }
      };

  private final List<RecordComponent> components;
  private final List<Kind> kinds;
  private final Constructor<?> constructor;

  private Parameters(Class<?> record) {
    components = List.of(record.getRecordComponents());
    kinds = components.stream().map(Kind::of).toList();
    Class<?>[] types = components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
    constructor = Reflection.call(() -> record.getConstructor(types));
  }

  static Parameters of(Class<? extends GeometricModel> record) {
    return OF_RECORDS.get(record);
  }

  /** Makes a model of the value that the source gives for each name and kind, in order. */
  public GeometricModel read(BiFunction<String, Kind, Object> source) {
    Object[] values = new Object[components.size()];
    Arrays.setAll(values, i -> source.apply(components.get(i).getName(), kinds.get(i)));
    return (GeometricModel) Reflection.call(() -> constructor.newInstance(values));
  }

  /** The dimension is that of an input row. */
  public GeometricModel fromNumbers(double[] numbers, int dimension) {
    DoubleBuffer rest = DoubleBuffer.wrap(numbers);
    return read(
        (name, kind) ->
            switch (kind) {
              case NUMBER -> rest.get();
              case VECTOR2 -> new Vector2(rest.get(), rest.get());
              case VECTOR3 -> new Vector3(rest.get(), rest.get(), rest.get());
              case MATRIX3 -> Matrix3.of(take(rest, 9));
              case TRACK -> take(rest, dimension);
              case TRACKS -> takeAll(rest, dimension);
            });
  }

  /** In order. Each value is a {@code Double}, a {@code double[]} or rows of those. */
  public Map<String, Object> byName(GeometricModel model) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < components.size(); i++) {
      values.put(components.get(i).getName(), plain(model, i));
    }
    return values;
  }

  /** Throws IllegalArgumentException if the model has tracks that are not as long as a row. */
  public double[] toNumbers(GeometricModel model, int dimension) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int i = 0; i < components.size(); i++) {
      Object value = plain(model, i);
      if (value instanceof double[][] rows) {
        Arrays.stream(rows).flatMapToDouble(Arrays::stream).forEach(numbers);
      } else if (value instanceof double[] row) {
        if (kinds.get(i) == Kind.TRACK && row.length != dimension) {
          throw new IllegalArgumentException(
              "tracks must have the %s frames of the previous result, but have %s"
                  .formatted(row.length / 2, dimension / 2));
        }
        Arrays.stream(row).forEach(numbers);
      } else {
        numbers.add((Double) value);
      }
    }
    return numbers.build().toArray();
  }

  private Object plain(GeometricModel model, int index) {
    Object value = Reflection.call(() -> components.get(index).getAccessor().invoke(model));
    return switch (kinds.get(index)) {
      case NUMBER, TRACK, TRACKS -> value;
      case VECTOR2 -> ((Vector2) value).toArray();
      case VECTOR3 -> ((Vector3) value).toArray();
      case MATRIX3 -> takeAll(DoubleBuffer.wrap(((Matrix3) value).toArray()), 3);
    };
  }

  private static double[] take(DoubleBuffer rest, int count) {
    double[] numbers = new double[count];
    rest.get(numbers);
    return numbers;
  }

  private static double[][] takeAll(DoubleBuffer rest, int length) {
    double[][] rows = new double[rest.remaining() / length][];
    Arrays.setAll(rows, row -> take(rest, length));
    return rows;
  }
}
