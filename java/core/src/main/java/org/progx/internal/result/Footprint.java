package org.progx.internal.result;

import java.io.Serializable;
import java.util.List;
import org.progx.Vector3;

/**
 * What an instance's rows cover of its shape.
 *
 * @param coverage NaN if it has none
 */
public record Footprint(double coverage, List<Vector3> outline) implements Serializable {
  public static final Footprint NONE = new Footprint(Double.NaN, List.of());

  public Footprint {
    outline = List.copyOf(outline);
  }
}
