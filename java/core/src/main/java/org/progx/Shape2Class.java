package org.progx;

import org.progx.internal.models.ModelSpec;

/**
 * A class of curves in the plane. Several of them make a fitter of {@link Shape2}.
 *
 * @param <M> the model of one instance
 */
public sealed class Shape2Class<M extends Shape2> extends ModelClass<Points2, M>
    permits CircleClass {
  private static final long serialVersionUID = 1;

  Shape2Class(ModelSpec spec) {
    super(spec);
  }
}
