/**
 * Follows a girder's equilibrium over its peak. Start at {@code Run}, then {@code EquilibriumPath}.
 * Internal: not part of the API.
 */
@NullMarked
package org.hogsag.girder.solver;

import org.jspecify.annotations.NullMarked;
