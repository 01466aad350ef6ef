package org.progx.internal.search;

import org.progx.internal.evidence.DistanceField;
import org.progx.internal.models.Structure;

/** An instance of the compound model, and what is known about it. */
public final class ActiveInstance {
  public Structure structure;
  public final DistanceField field; // shared and never changed, so that a trial copy is cheap
  public boolean improving = true; // its last refit helped, or it has had none
  public int turnover; // points won or lost since then
  public boolean tested; // against chance and simpler classes, as it now is

  public ActiveInstance(Structure structure, DistanceField field) {
    this.structure = structure;
    this.field = field;
  }

  ActiveInstance copy() {
    ActiveInstance copy = new ActiveInstance(structure, field);
    copy.improving = improving;
    copy.turnover = turnover;
    copy.tested = tested;
    return copy;
  }
}
