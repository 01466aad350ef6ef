/** Points from files, through {@link org.progx.io.PointFile}, and results to files and back. */
package org.progx.io;
