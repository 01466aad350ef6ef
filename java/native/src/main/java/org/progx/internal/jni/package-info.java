/** The C++ engine: its binding, and the loader of its library. */
@NullMarked
package org.progx.internal.jni;

import org.jspecify.annotations.NullMarked;
