package org.progx.io.internal.table;

/** One value per row of a file. */
public interface Column {
  /** The name as written; empty if the file gives none. */
  String name();

  /** NaN where the value is missing. */
  double get(int row);

  /** A column that has been parsed already. The array may be longer than the table. */
  static Column of(String name, double[] values) {
    return new Column() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public double get(int row) {
        return values[row];
      }
    };
  }
}
