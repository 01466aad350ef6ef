package org.progx;

import java.io.Serializable;

/**
 * The parameters of one structure of any built-in class, in the frame and units of the input.
 *
 * <p>Later releases may add classes, so a switch over this type needs a default, where one over the
 * sealed {@link Model} does not. It is not for a class of your own, whose model can be of any type.
 */
public interface GeometricModel extends Serializable {}
