package org.progx;

/**
 * The parameters of one structure of a built-in class, in the frame and units of the input. The set
 * of these types is fixed: any further class is a {@link GeometricModel} only.
 */
public sealed interface Model extends GeometricModel
    permits Shape2, Shape3, Homography, Fundamental, Motion, VanishingPoint, Pose {}
