/**
 * A whole ship as the user describes it: particulars, sections at their stations, and loads along
 * the length. As in the rules, lengths are in m, forces in kN and moments in kNm. Start at {@code
 * Station} and {@code ShipLoads}. Internal: not part of the API.
 */
@NullMarked
package org.hogsag.ship;

import org.jspecify.annotations.NullMarked;
