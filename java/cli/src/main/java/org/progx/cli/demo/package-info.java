/** Generated scenes, one for each kind of data. Lengths are metres, and z is up. */
@NullMarked
package org.progx.cli.demo;

import org.jspecify.annotations.NullMarked;
