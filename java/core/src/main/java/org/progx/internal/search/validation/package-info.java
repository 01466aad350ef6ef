/** The second stage: drops a proposal that has as good as been seen. */
@NullMarked
package org.progx.internal.search.validation;

import org.jspecify.annotations.NullMarked;
