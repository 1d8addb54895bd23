package org.hogsag;

import java.nio.file.Path;
import java.util.Objects;
import org.hogsag.io.section.GaugingFiles;
import org.hogsag.section.Gauging.Entry;
import org.hogsag.section.Gauging.Measure;
import org.hogsag.section.Gauging.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A surveyor's thickness measurements, for {@link Condition#withGauging}.
 *
 * <p>A member is a panel's or a stiffener's name, in which {@code *} stands for any text. End it in
 * {@code (left)} or {@code (right)} for one side only; right is starboard. Of the readings that fit
 * a part, those that name it most exactly count, and of those the thinnest.
 */
public final class Gauging {
  /** What was gauged. A panel's name stands for the webs and flanges of all its stiffeners. */
  public enum Part {
    /** A panel's plating. */
    PLATING,
    /** A stiffener's web, or the whole of a flat bar or a bulb flat. */
    WEB,
    /** The flange of a tee or an angle. */
    FLANGE
  }

  private final org.hogsag.section.Gauging table;
  private final Paperwork paperwork;

  private Gauging(org.hogsag.section.Gauging table, Paperwork paperwork) {
    this.table = table;
    this.paperwork = paperwork;
  }

  /** No readings yet. */
  public static Gauging none() {
    return new Gauging(org.hogsag.section.Gauging.NONE, Paperwork.NONE);
  }

  /**
   * Reads the table of {@code --gauging}, in CSV or xlsx.
   *
   * @throws BadInputException if the file cannot be read, or a row is no reading
   */
  public static Gauging read(Path file) {
    return new Gauging(GaugingFiles.read(file), Paperwork.of(file));
  }

  /** With a thickness that was measured [mm]. */
  public Gauging withMeasured(String member, Part part, double thickness) {
    return with(member, part, Measure.MEASURED, thickness, 0);
  }

  /** With a loss of thickness [mm]. */
  public Gauging withLoss(String member, Part part, double loss) {
    return with(member, part, Measure.LOSS, loss, 0);
  }

  /** With a loss in per cent of the thickness as built. */
  public Gauging withLossPercent(String member, Part part, double percent) {
    return with(member, part, Measure.LOSS_PERCENT, percent, 0);
  }

  /** With pits of this depth [mm] over this percentage of the area, beside any general loss. */
  public Gauging withPitting(String member, Part part, double percent, double depth) {
    return with(member, part, Measure.PIT_DEPTH, depth, percent);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gauging same && table.equals(same.table);
  }

  @Override
  public int hashCode() {
    return table.hashCode();
  }

  org.hogsag.section.Gauging internal() {
    return table;
  }

  Paperwork paperwork() {
    return paperwork;
  }

  private Gauging with(String member, Part part, Measure measure, double value, double pitted) {
    var gauged =
        org.hogsag.section.Gauging.Part.valueOf(Objects.requireNonNull(part, "part").name());
    return new Gauging(
        table.with(new Reading(member, null, gauged, measure, value, pitted, Entry.NONE)),
        paperwork);
  }

  Gauging with(org.hogsag.section.Gauging other) {
    return new Gauging(other, paperwork);
  }

  @Override
  public String toString() {
    return (table.name() + " (" + table.readings().size() + " readings)").strip();
  }
}
