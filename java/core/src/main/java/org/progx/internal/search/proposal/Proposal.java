package org.progx.internal.search.proposal;

import org.progx.internal.models.Structure;

/**
 * A putative instance.
 *
 * @param members the points that it would win, ascending
 * @param gain the energy that their move would save, before its label cost
 * @param merit in cost steps: what it would save in the end, as far as chance bears that out
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Proposal(Structure structure, int[] members, long gain, double merit) {
  /** Of a structure that wins nothing. */
  static Proposal hopeless(Structure structure) {
    return new Proposal(structure, new int[0], 0, 0);
  }

  public boolean isHopeless() {
    return members.length == 0;
  }
}
