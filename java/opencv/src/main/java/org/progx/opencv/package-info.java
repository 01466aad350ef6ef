/**
 * {@link org.progx.opencv.Images} finds matches, segments and tracks in images and video, and
 * {@link org.progx.opencv.Mats} converts to and from OpenCV's types.
 */
@NullMarked
package org.progx.opencv;

import org.jspecify.annotations.NullMarked;
