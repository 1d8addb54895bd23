/**
 * Refusals and warnings, as catalogue entries with their values. Start at {@code Require} and
 * {@code Warning}. Internal: not part of the API.
 */
@NullMarked
package org.hogsag.errors;

import org.jspecify.annotations.NullMarked;
