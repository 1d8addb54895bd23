package org.hogsag;

import java.util.ArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state that a hull is in: how much thickness it has lost, and what is torn away. Start from
 * {@link #asBuilt}. A loss that cannot be meant is refused with a {@link BadInputException}.
 */
public final class Condition {
  private static final Condition AS_BUILT =
      new Condition(org.hogsag.section.network.Condition.AS_BUILT, false, Paperwork.NONE);

  private final org.hogsag.section.network.Condition state;
  private final boolean scantlingsChosen;
  private final Paperwork paperwork;

  private Condition(
      org.hogsag.section.network.Condition state, boolean scantlingsChosen, Paperwork paperwork) {
    this.state = state;
    this.scantlingsChosen = scantlingsChosen;
    this.paperwork = paperwork;
  }

  /** No loss and no damage. The scantlings are gross, unless a rule prescribes others. */
  public static Condition asBuilt() {
    return AS_BUILT;
  }

  /** The same at these scantlings, in place of those it had. */
  public Condition withScantlings(Scantlings scantlings) {
    return new Condition(state.withScantlings(scantlings), true, paperwork);
  }

  /** The same with this much [mm] off all plating and stiffeners, beyond the scantlings' loss. */
  public Condition withUniformLoss(double loss) {
    return with(() -> state.withUniformLoss(loss));
  }

  /**
   * The same with a surveyor's readings, in place of any it had. Their losses add to all others.
   */
  public Condition withGauging(Gauging gauging) {
    return new Condition(
        state.withGauging(gauging.internal()), scantlingsChosen, gauging.paperwork());
  }

  /**
   * The same with this much more [mm] off the plating of the panels with this name, or else off the
   * stiffeners with it. Names are as in {@link Gauging}.
   */
  public Condition withExtraLoss(String member, double loss) {
    return with(() -> state.withExtraLoss(member, loss));
  }

  /** The same with this damage, beside any that it has. */
  public Condition withDamage(Damage damage) {
    var all = new ArrayList<>(state.damage());
    all.add(damage);
    return with(() -> state.withDamage(all));
  }

  /** The same thicknesses without the damage. */
  public Condition intact() {
    return with(state::intact);
  }

  /** Whether anything is torn away. */
  public boolean isDamaged() {
    return state.isDamaged();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Condition same
        && state.equals(same.state)
        && scantlingsChosen == same.scantlingsChosen;
  }

  @Override
  public int hashCode() {
    return state.hashCode();
  }

  /** Unless the user has chosen scantlings, whatever is not gauged is at net50. */
  Condition inService() {
    return scantlingsChosen ? this : new Condition(state.inService(), true, paperwork);
  }

  /** At these scantlings, unless the user has chosen some. */
  Condition orScantlings(Scantlings usual) {
    return scantlingsChosen ? this : withScantlings(usual);
  }

  org.hogsag.section.network.Condition internal() {
    return state;
  }

  /** That of its gauging table. */
  Paperwork paperwork() {
    return paperwork;
  }

  Condition with(Supplier<org.hogsag.section.network.Condition> other) {
    return new Condition(other.get(), scantlingsChosen, paperwork);
  }
}
