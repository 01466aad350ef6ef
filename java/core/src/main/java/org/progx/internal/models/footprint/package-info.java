/** What an instance's rows cover of its shape. It feeds no decision, and serves both engines. */
@NullMarked
package org.progx.internal.models.footprint;

import org.jspecify.annotations.NullMarked;
