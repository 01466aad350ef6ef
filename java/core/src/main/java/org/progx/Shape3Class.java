package org.progx;

import org.progx.internal.models.ModelSpec;

/**
 * A class of surfaces in space. Several of them make a fitter of {@link Shape3}.
 *
 * @param <M> the model of one instance
 */
public abstract sealed class Shape3Class<M extends Shape3> extends ModelClass<Points3, M>
    permits PlaneClass, SphereClass, CylinderClass {
  private static final long serialVersionUID = 1;

  Shape3Class(ModelSpec spec) {
    super(spec);
  }
}
