/**
 * The reserve of strength along a ship in an actual loading condition, heeled or damaged. Lengths
 * are in m, forces in kN and moments in kNm. Start at {@code ReserveSearch}. Internal: not slice of
 * the API.
 */
@NullMarked
package org.hogsag.casualty;

import org.jspecify.annotations.NullMarked;
