/**
 * Robust fitting of many geometric models at once, with Progressive-X (Barath and Matas, 2019).
 *
 * <p>Choose model classes from {@link org.progx.Models}, make a {@link org.progx.ProgressiveX}, and
 * give it a {@link org.progx.PointSet}. The {@link org.progx.Segmentation} that comes back holds
 * the instances found and a label for every row. All of these are immutable.
 */
@NullMarked
package org.progx;

import org.jspecify.annotations.NullMarked;
