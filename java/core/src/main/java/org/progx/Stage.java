package org.progx;

/** The parts of a fit, for {@link Segmentation#stageTimes()}. */
public enum Stage {
  /** Setting aside bad and duplicate rows, centring and scaling. */
  PREPARATION,
  /** Finding neighbours, and normals where they are needed. */
  NEIGHBORHOODS,
  /** Drawing, scoring and refining hypotheses. */
  PROPOSAL,
  /** Testing whether a proposal is new. */
  VALIDATION,
  /** Reassigning points and refitting instances. */
  OPTIMIZATION,
  /** Giving every input row its label and residual. */
  LABELING
}
