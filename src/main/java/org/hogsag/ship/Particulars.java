package org.hogsag.ship;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.BadInputException;
import org.hogsag.Input;
import org.hogsag.ShipType;
import org.hogsag.errors.ShipProblem;
import org.jspecify.annotations.Nullable;

/** Those of a ship's particulars that are known. */
public record Particulars(Map<Particular, Double> values, @Nullable ShipType type) {
  public static final Particulars NONE = new Particulars(Map.of(), null);

  public Particulars {
    values = Map.copyOf(values);
  }

  public Particulars with(Particular which, double value) {
    return new Particulars(Map.of(which, which.checked(value)), null).orElse(this);
  }

  public Particulars with(ShipType other) {
    return new Particulars(values, other);
  }

  /** These, and those of the others that are missing here. */
  public Particulars orElse(Particulars others) {
    Map<Particular, Double> all = new HashMap<>(others.values);
    all.putAll(values);
    return new Particulars(all, type == null ? others.type : type);
  }

  /** With a section's breadth, which may be a model's, unless one is given. */
  public Particulars orBreadth(double drawn) {
    return orElse(new Particulars(Map.of(Particular.BREADTH, drawn), null));
  }

  public boolean has(Particular... wanted) {
    return values.keySet().containsAll(List.of(wanted));
  }

  /** NaN if it is not known. */
  public double get(Particular which) {
    return values.getOrDefault(which, Double.NaN);
  }

  /** Refuses to go on without all of these, which the purpose needs. */
  public void require(String purpose, Particular... wanted) {
    List<Input<?>> missing =
        Arrays.stream(wanted).filter(one -> !has(one)).map(Particular::input).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(ShipProblem.MISSING_PARTICULARS, List.copyOf(missing), purpose);
    }
  }
}
