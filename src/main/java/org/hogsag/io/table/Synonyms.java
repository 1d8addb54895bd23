package org.hogsag.io.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The headings under which loading computers, rules and surveyors give our columns. A symbol whose
 * meaning depends on the axes, such as My, is not among them: {@link OtherColumns} refuses it.
 */
final class Synonyms {
  private static final String PART = "(total|actual|stillwater|sw|wave)?";
  private static final String BENDING = "(bendingmoment|bending|moment|bm)";
  private static final String THICKNESS = "(thickness|thk|th|t)";

  private static final List<Name> NAMES =
      List.of(
          load("moment", Sense.HOGGING, PART + "hog(ging)?" + BENDING + "?", "m(sw)?hog"),
          load("moment", Sense.SAGGING, PART + "sag(ging)?" + BENDING + "?", "m(sw)?sag"),
          load("moment", Sense.SIGNED, PART + "(vertical|v)?" + BENDING, "v?s?w?bm|m(sw|wv?|v|b)?"),
          load("horizontal", Sense.SIGNED, PART + "(horizontal" + BENDING + "?|hbm)", "hw?bm|mwh"),
          load(
              "shear",
              Sense.SIGNED,
              PART + "(vertical|v)?(shear(ing)?(force)?|sf)",
              "v?s?w?sf|q(sw|wv?|v)?|fs"),
          load(
              "torque",
              Sense.SIGNED,
              PART + "(torque|torsion(al)?(moment)?|twistingmoment)",
              "m[sw]?t|tm"),
          load("axial", Sense.SIGNED, "axial(force|load)?|normalforce", "af"),
          name("moment", "x", "(x|dist(ance)?)(from(the)?ap)?|pos(ition)?from(the)?ap"),
          name("frame", "frame", "(frame|fr)(no|nr|number|#)?"),
          name(
              "member", "member", "structural(member|component|element|item)|strakeposition|panel"),
          name("member", "item", "element"),
          name("member", "mark", "noorletter|itemno|(strake|plate)(no|id)?"),
          name("member", "side", "p[/&]?s|ps/sb|port/(stbd|starboard)"),
          name("member", "date", "year|survey(date)?"),
          name("member", "original", "(orig(inal)?|org|asbuilt)" + THICKNESS + "?|t(orig|asbuilt)"),
          name(
              "member",
              "measured",
              "(gauged|measured|actual)" + THICKNESS + "?|t(m|measured|gauged)"),
          name("member", "loss", "dim(in(ution)?)?|wastage"),
          name("member", "loss_percent", "(dim(in(ution)?)?|wastage|loss)(%|percent)"));

  private Synonyms() {}

  /** Headings for a column, in tables that also have the column {@code context}. */
  record Name(String context, String column, Sense sense, Pattern headings) {}

  /** The known column that a heading's key stands for, if any. */
  static @Nullable Name find(String key, Set<String> known) {
    for (Name name : NAMES) {
      if (known.contains(name.context)
          && known.contains(name.column)
          && name.headings.matcher(key.replace("_", "").replace(".", "")).matches()) {
        return name;
      }
    }
    return null;
  }

  /** A load goes by its words, its symbol, or one after the other. */
  private static Name load(String column, Sense sense, String words, String symbol) {
    return new Name(
        "moment", column, sense, Pattern.compile("(" + words + ")(" + symbol + ")?|" + symbol));
  }

  private static Name name(String context, String column, String headings) {
    return new Name(context, column, Sense.SIGNED, Pattern.compile(headings));
  }
}
