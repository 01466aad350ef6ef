/** What an instance is worth: the energies, and the test against chance. */
@NullMarked
package org.progx.internal.evidence;

import org.jspecify.annotations.NullMarked;
