package org.hogsag.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.hogsag.BadInputException;
import org.hogsag.Damage;
import org.hogsag.errors.Require;
import org.hogsag.errors.SectionProblem;
import org.jspecify.annotations.Nullable;

/**
 * A surveyor's thickness measurements. Of the readings that fit a part at a frame, those that name
 * it most exactly count. Spots on one plate at a stated frame are averaged; otherwise the thinnest
 * counts.
 *
 * @param name of the file that it came from, or empty
 * @param frame the one whose readings count, where it has any; if empty, each part is as at its
 *     thinnest frame
 */
public record Gauging(String name, List<Reading> readings, String frame) {
  public static final Gauging NONE = new Gauging("", List.of(), "");

  /** What was gauged. */
  public enum Part {
    /**
     * The plating of a panel that has the name, and the web of such a stiffener, whose flange loses
     * as much.
     */
    USUAL,
    PLATING,
    WEB,
    FLANGE;

    /** The part that a surveyor's word names, if any. */
    public static @Nullable Part named(String word) {
      return switch (word.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "")) {
        case "plating", "plate" -> PLATING;
        case "web" -> WEB;
        case "flange", "faceplate" -> FLANGE;
        default -> null;
      };
    }
  }

  /** What a reading's value is. */
  public enum Measure {
    /** The thickness that is left [mm]. */
    MEASURED,
    /** The same, but the part may have been built thinner than that. */
    AT_MOST,
    /** The thickness that is lost [mm]. */
    LOSS,
    /** The loss as a percentage of the thickness as built. */
    LOSS_PERCENT,
    /** The depth of pits [mm], which come on top of the general loss. */
    PIT_DEPTH,
    /** The thickness as built, by the surveyor's account [mm]. */
    ORIGINAL,
    /** No value: the row only names the part, which some other row must then give a reading. */
    BLANK,
    /** No value: the part is as built, whatever other readings say. */
    RENEWED;

    /** By how much such a value lies below a thickness as built [mm]. */
    public double loss(double value, double built) {
      return switch (this) {
        case MEASURED, AT_MOST, ORIGINAL -> built - value;
        case LOSS, PIT_DEPTH -> value;
        case LOSS_PERCENT -> built * value / 100;
        case BLANK, RENEWED -> 0;
      };
    }
  }

  /**
   * What a surveyor's row says beside its reading. Each text may be empty.
   *
   * @param mark a plate's number or letter
   * @param item says more closely what was gauged
   * @param others further figures for the same thickness, which must agree with the reading
   * @param source where the user wrote it, such as {@code survey.xlsx:12}
   */
  public record Entry(
      String frame,
      String mark,
      String item,
      String date,
      Map<Measure, Double> others,
      String source) {
    public static final Entry NONE = new Entry("", "", "", "", Map.of(), "");
  }

  /**
   * One figure of the table.
   *
   * @param member a panel's or a stiffener's name, in which {@code *} stands for any text
   * @param side of the ship, or null for both
   * @param pittedPercent the percentage of the area that pits cover
   */
  public record Reading(
      String member,
      Damage.@Nullable Side side,
      Part part,
      Measure measure,
      double value,
      double pittedPercent,
      Entry entry) {
    public Reading {
      if (member.isBlank()) {
        throw new BadInputException(SectionProblem.NO_MEMBER);
      }
      Require.finite("the reading of \"" + member + "\"", value);
      Require.between("the pitted area in per cent", pittedPercent, 0, 100);
      if (measure == Measure.PIT_DEPTH) {
        Require.between("the depth of the pits in mm", value, 0, 1000);
      }
    }

    /** The mean thickness that it takes off a part that was built this thick [mm]. */
    public double loss(double built) {
      return measure == Measure.PIT_DEPTH
          ? value * pittedPercent / 100
          : measure.loss(value, built);
    }

    public String source() {
      return entry.source;
    }

    /** The same reading of another member or part. */
    public Reading of(String otherMember, Part otherPart) {
      return new Reading(otherMember, side, otherPart, measure, value, pittedPercent, entry);
    }

    /** The same without any check against the thickness as built. */
    public Reading unchecked() {
      Measure loose = measure == Measure.MEASURED ? Measure.AT_MOST : measure;
      return new Reading(
          member,
          side,
          part,
          loose,
          value,
          pittedPercent,
          new Entry(entry.frame, entry.mark, entry.item, entry.date, Map.of(), entry.source));
    }
  }

  public Gauging {
    readings = List.copyOf(readings);
  }

  public boolean isEmpty() {
    return readings.isEmpty();
  }

  /** Whether any reading fixes a thickness, whatever it was as built. */
  public boolean hasMeasured() {
    return readings.stream()
        .anyMatch(one -> one.measure == Measure.MEASURED || one.measure == Measure.AT_MOST);
  }

  /** The frames that have readings, in the table's order. */
  public List<String> frames() {
    return readings.stream()
        .filter(one -> one.measure != Measure.BLANK && !one.entry.frame.isEmpty())
        .map(one -> one.entry.frame)
        .distinct()
        .toList();
  }

  public Gauging at(String other) {
    return new Gauging(name, readings, other);
  }

  public Gauging only(Predicate<Reading> kept) {
    return new Gauging(name, readings.stream().filter(kept).toList(), frame);
  }

  /** For a section whose thicknesses are no longer those that were surveyed. */
  public Gauging unchecked() {
    return new Gauging(name, readings.stream().map(Reading::unchecked).toList(), frame);
  }

  public Gauging with(Reading reading) {
    List<Reading> all = new ArrayList<>(readings);
    all.add(reading);
    return new Gauging(name, all, frame);
  }
}
