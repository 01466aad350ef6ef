/** Regions of 2D or 3D points: grown from a survey, judged on it, merged and labelled. */
@NullMarked
package org.progx.internal.regions;

import org.jspecify.annotations.NullMarked;
