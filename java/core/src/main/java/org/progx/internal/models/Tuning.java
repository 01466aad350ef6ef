package org.progx.internal.models;

import org.progx.internal.engine.ModelType;

/**
 * The defaults of a model class. Costs are in nats, and lengths are shares of the scene's size.
 * docs/algorithm.md gives the energy in which they stand, and how they were chosen.
 */
public record Tuning(
    // The cost of a point under an instance.
    double tail, // degrees of freedom of the Student distribution of residuals
    double scaleWeight, // of ln(sigma); the codimension, if residuals were independent
    double inlierCost, // the constant term, against an outlier's 0
    double shareWeight, // of -ln(share + shareFloor), where share is the instance's part of all
    double shareFloor,

    // The range of sigma.
    double minSigma,
    double maxSigma,
    double quantizationWeight, // sigma is at least this times the step in which residuals come
    double thresholdSigmas, // a given threshold is taken to be about this many sigmas

    // The cost of an outlier.
    double isolation, // relief per ln(distance to neighbours / the lower quartile of those)
    double
        crowding, // extra cost per ln(distance to neighbours in uniform clutter / the point's own)
    double outlierShareWeight,

    // The cost of an instance, per degree of freedom.
    double labelCost,
    double labelCostGrowth, // per ln(points)

    // The neighbourhood graph.
    double neighbors,
    double edgeWeight, // between mutual neighbours of two instances
    double oneSided, // factor where only one end has the other among its neighbours
    double outlierEdge, // factor where one end is an outlier; at least 0.5
    double displacementWeight, // of a match's displacement beside its place

    // The search.
    double samples, // per round
    double reach, // chance that a sample's neighbourhood doubles once more
    double hitRate, // assumed chance that a sample seeded on a structure leads to it
    double patience, // fruitless rounds that end a fit, if the bound allows
    double blur, // residuals below this score alike
    double scoreMargin, // a hypothesis must beat a point's cost by this
    double stealMargin, // and by this more, if the point has an instance
    double minContrast, // of an instance's density to that beside it; 0 for no test
    double thickSigma, // clutter is more even across a thinner band, so less contrast will do
    double maxOverlap, // most points of other instances just beside it, per own point; 0 for any
    double surround // weight with which a band four times as wide counts against a hypothesis
    ) {

  private static final Tuning CURVES =
      new Tuning(
          /* tail= */ 10.3,
          /* scaleWeight= */ 1,
          /* inlierCost= */ 1.3,
          /* shareWeight= */ 0.617,
          /* shareFloor= */ 0.0419,
          /* minSigma= */ 3e-06,
          /* maxSigma= */ 0.05,
          /* quantizationWeight= */ 0.45,
          /* thresholdSigmas= */ 2.6,
          /* isolation= */ 1.48,
          /* crowding= */ 0.0319,
          /* outlierShareWeight= */ 0.388,
          /* labelCost= */ 3.74,
          /* labelCostGrowth= */ 0.786,
          /* neighbors= */ 11,
          /* edgeWeight= */ 0.124,
          /* oneSided= */ 1.72,
          /* outlierEdge= */ 0.607,
          /* displacementWeight= */ 0,
          /* samples= */ 100,
          /* reach= */ 0.793,
          /* hitRate= */ 0.045,
          /* patience= */ 7,
          /* blur= */ 0.0006,
          /* scoreMargin= */ 1.25,
          /* stealMargin= */ -0.257,
          /* minContrast= */ 2,
          /* thickSigma= */ 0.0141,
          /* maxOverlap= */ 0.42,
          /* surround= */ 0.18);

  private static final Tuning SURFACES =
      new Tuning(
          /* tail= */ 8.93,
          /* scaleWeight= */ 1,
          /* inlierCost= */ 2.41,
          /* shareWeight= */ 0.158,
          /* shareFloor= */ 0.00766,
          /* minSigma= */ 3e-06,
          /* maxSigma= */ 0.05,
          /* quantizationWeight= */ 0.55,
          /* thresholdSigmas= */ 3,
          /* isolation= */ 1.32,
          /* crowding= */ 0.693,
          /* outlierShareWeight= */ 0.367,
          /* labelCost= */ 3.37,
          /* labelCostGrowth= */ 0.785,
          /* neighbors= */ 9,
          /* edgeWeight= */ 0.449,
          /* oneSided= */ 1.05,
          /* outlierEdge= */ 0.785,
          /* displacementWeight= */ 0,
          /* samples= */ 100,
          /* reach= */ 0.531,
          /* hitRate= */ 0.25,
          /* patience= */ 3,
          /* blur= */ 0.00037,
          /* scoreMargin= */ 1.67,
          /* stealMargin= */ -1,
          /* minContrast= */ 2,
          /* thickSigma= */ 0.012,
          /* maxOverlap= */ 0.4,
          /* surround= */ 0.2);

  private static final Tuning HOMOGRAPHIES =
      new Tuning(
          /* tail= */ 2.2,
          /* scaleWeight= */ 3.03,
          /* inlierCost= */ 7.2,
          /* shareWeight= */ 0.3,
          /* shareFloor= */ 0.0186,
          /* minSigma= */ 0.00065,
          /* maxSigma= */ 0.0065,
          /* quantizationWeight= */ 0,
          /* thresholdSigmas= */ 6,
          /* isolation= */ 1.3,
          /* crowding= */ 0.324,
          /* outlierShareWeight= */ 0.15,
          /* labelCost= */ 0.6,
          /* labelCostGrowth= */ 0.485,
          /* neighbors= */ 4,
          /* edgeWeight= */ 3.2,
          /* oneSided= */ 0.85,
          /* outlierEdge= */ 0.543,
          /* displacementWeight= */ 0.8,
          /* samples= */ 100,
          /* reach= */ 0.3,
          /* hitRate= */ 0.3,
          /* patience= */ 3,
          /* blur= */ 0.0013,
          /* scoreMargin= */ -1.83,
          /* stealMargin= */ -0.155,
          /* minContrast= */ 2,
          /* thickSigma= */ 0,
          /* maxOverlap= */ 0,
          /* surround= */ 0);

  private static final Tuning FUNDAMENTALS =
      new Tuning(
          /* tail= */ 0.895,
          /* scaleWeight= */ 0.762,
          /* inlierCost= */ 1.25,
          /* shareWeight= */ 0.016,
          /* shareFloor= */ 0.0581,
          /* minSigma= */ 0.000204,
          /* maxSigma= */ 0.00568,
          /* quantizationWeight= */ 0,
          /* thresholdSigmas= */ 6,
          /* isolation= */ 0.95,
          /* crowding= */ 0.301,
          /* outlierShareWeight= */ 0.273,
          /* labelCost= */ -1.82,
          /* labelCostGrowth= */ 0.12,
          /* neighbors= */ 7,
          /* edgeWeight= */ 2.13,
          /* oneSided= */ 1.69,
          /* outlierEdge= */ 0.559,
          /* displacementWeight= */ 5.74,
          /* samples= */ 100,
          /* reach= */ 0.591,
          /* hitRate= */ 0.3,
          /* patience= */ 3,
          /* blur= */ 0.000502,
          /* scoreMargin= */ 0.397,
          /* stealMargin= */ 0.455,
          /* minContrast= */ 2,
          /* thickSigma= */ 0,
          /* maxOverlap= */ 0,
          /* surround= */ 0);

  private static final Tuning MOTIONS =
      new Tuning(
          /* tail= */ 1.8,
          /* scaleWeight= */ 7.2,
          /* inlierCost= */ 29.6,
          /* shareWeight= */ 0.79,
          /* shareFloor= */ 0.02,
          /* minSigma= */ 0.0013,
          /* maxSigma= */ 0.01,
          /* quantizationWeight= */ 0,
          /* thresholdSigmas= */ 6,
          /* isolation= */ 2.3,
          /* crowding= */ 0,
          /* outlierShareWeight= */ 0.1,
          /* labelCost= */ 0.49,
          /* labelCostGrowth= */ 0.25,
          /* neighbors= */ 11,
          /* edgeWeight= */ 5.4,
          /* oneSided= */ 0.3,
          /* outlierEdge= */ 0.57,
          /* displacementWeight= */ 0,
          /* samples= */ 42,
          /* reach= */ 0.36,
          /* hitRate= */ 0.3,
          /* patience= */ 4,
          /* blur= */ 0.0013,
          /* scoreMargin= */ -0.74,
          /* stealMargin= */ 0.48,
          /* minContrast= */ 1,
          /* thickSigma= */ 0,
          /* maxOverlap= */ 0,
          /* surround= */ 0);

  private static final Tuning VANISHING_POINTS =
      new Tuning(
          /* tail= */ 2,
          /* scaleWeight= */ 1,
          /* inlierCost= */ 1,
          /* shareWeight= */ 1,
          /* shareFloor= */ 0.01,
          /* minSigma= */ 0.0004,
          /* maxSigma= */ 0.004,
          /* quantizationWeight= */ 0,
          /* thresholdSigmas= */ 3,
          /* isolation= */ 0,
          /* crowding= */ 0,
          /* outlierShareWeight= */ 1,
          /* labelCost= */ -2,
          /* labelCostGrowth= */ 0.5,
          /* neighbors= */ 6,
          /* edgeWeight= */ 0.05,
          /* oneSided= */ 0.5,
          /* outlierEdge= */ 0.6,
          /* displacementWeight= */ 0,
          /* samples= */ 100,
          /* reach= */ 0.9,
          /* hitRate= */ 0.3,
          /* patience= */ 4,
          /* blur= */ 0.0007,
          /* scoreMargin= */ 0.3,
          /* stealMargin= */ 1,
          /* minContrast= */ 2,
          /* thickSigma= */ 0,
          /* maxOverlap= */ 0,
          /* surround= */ 0);

  private static final Tuning POSES =
      new Tuning(
          /* tail= */ 1.3,
          /* scaleWeight= */ 2,
          /* inlierCost= */ 3,
          /* shareWeight= */ 1,
          /* shareFloor= */ 0.005,
          /* minSigma= */ 0.001,
          /* maxSigma= */ 0.06,
          /* quantizationWeight= */ 0,
          /* thresholdSigmas= */ 6,
          /* isolation= */ 0.5,
          /* crowding= */ 0,
          /* outlierShareWeight= */ 0.4,
          /* labelCost= */ -1.2,
          /* labelCostGrowth= */ 0.75,
          /* neighbors= */ 5,
          /* edgeWeight= */ 0.35,
          /* oneSided= */ 1,
          /* outlierEdge= */ 0.5,
          /* displacementWeight= */ 0,
          /* samples= */ 100,
          /* reach= */ 0.5,
          /* hitRate= */ 0.1,
          /* patience= */ 5,
          /* blur= */ 0.004,
          /* scoreMargin= */ 0.8,
          /* stealMargin= */ 2,
          /* minContrast= */ 2,
          /* thickSigma= */ 0,
          /* maxOverlap= */ 0,
          /* surround= */ 0);

  /** Of a built-in class. A user's class takes that of its {@link Registry#likeness}. */
  public static Tuning of(ModelType type) {
    return switch (type) {
      case LINE, CIRCLE -> CURVES;
      case PLANE, SPHERE, CYLINDER -> SURFACES;
      case HOMOGRAPHY -> HOMOGRAPHIES;
      case FUNDAMENTAL -> FUNDAMENTALS;
      case MOTION -> MOTIONS;
      case VANISHING_POINT -> VANISHING_POINTS;
      case POSE -> POSES;
      case CUSTOM -> throw new IllegalArgumentException("a custom class has no tuning of its own");
    };
  }
}
