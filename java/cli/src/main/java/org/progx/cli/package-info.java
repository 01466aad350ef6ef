/** The command line. Its flags and output are the interface; none of these classes is. */
@NullMarked
package org.progx.cli;

import org.jspecify.annotations.NullMarked;
