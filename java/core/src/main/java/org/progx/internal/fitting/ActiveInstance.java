package org.progx.internal.fitting;

/** An instance of the compound model, and what is known about it. */
final class ActiveInstance {
  Structure structure;
  final DistanceField field; // shared and never changed, so that a trial copy is cheap
  boolean improving = true; // its last refit helped, or it has had none
  int turnover; // points won or lost since then
  boolean tested; // against chance and simpler classes, as it now is

  ActiveInstance(Structure structure, DistanceField field) {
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
