/** The paper's loop on one scene, with a package for each of its four stages. */
@NullMarked
package org.progx.internal.search;

import org.jspecify.annotations.NullMarked;
