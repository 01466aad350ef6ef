package org.progx;

import java.io.Serializable;

/** The parameters of one structure of a built-in class, in the frame and units of the input. */
public sealed interface Model extends Serializable
    permits Shape2, Shape3, Homography, Fundamental, Motion, VanishingPoint, Pose {}
