package org.progx.internal.engine;

/** The names in fitters that release 77fea3a serialised. See {@link ModelSpec}; it never grows. */
enum ModelType {
  LINE,
  CIRCLE,
  PLANE,
  SPHERE,
  CYLINDER,
  HOMOGRAPHY,
  FUNDAMENTAL,
  MOTION,
  VANISHING_POINT,
  POSE,
  CUSTOM
}
