package org.hogsag.casualty;

import java.util.List;
import org.hogsag.errors.Withers;

/**
 * The still-water loads along a ship, in the user's order, with what their table left unsaid.
 *
 * @param momentUnitStated whether it names the unit of every moment but zero; if not, kNm was
 *     assumed
 * @param shearUnitStated likewise, for kN
 * @param hasShear whether it has a column of shear force; if not, every row's is zero
 * @param senseStated whether it says which moments hog; if not, the positive ones were assumed to
 */
@Withers
public record LoadTable(
    List<LoadRow> rows,
    boolean momentUnitStated,
    boolean shearUnitStated,
    boolean hasShear,
    boolean senseStated)
    implements LoadTableBuilder.With {
  /** A program's loads are as the API defines them, so nothing is assumed. */
  public static final LoadTable EMPTY = new LoadTable(List.of(), true, true, true, true);
}
