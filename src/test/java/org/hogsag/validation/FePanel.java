package org.hogsag.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.AxialLaws;
import org.hogsag.member.ElasticSupport;
import org.hogsag.member.LawCache;
import org.hogsag.member.Plating;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.member.StrainPath;
import org.hogsag.member.physical.PlatePanel;
import org.hogsag.section.Profile;

/** One CalculiX run of a stiffened or bare plate, with strain counted from the end of preload. */
final class FePanel {
  private static final Path FOLDER = Path.of("src", "test", "resources", "fe");
  private static final double LAST_COMPARED_STRAIN = 2.2;
  private static final double SAMPLE_STEP = 0.02;

  final String name;
  final double peak;
  final double[] strains;
  final double[] stresses;
  private final JsonNode input;

  private FePanel(JsonNode run) {
    input = run.get("case");
    name = input.get("id").asText().replace("panel-", "");
    peak = run.at("/peak/stress_ratio").asDouble();
    JsonNode strain = run.at("/curve/strain_ratio");
    strains = new double[strain.size()];
    stresses = new double[strain.size()];
    for (int i = 0; i < strains.length; i++) {
      strains[i] = strain.get(i).asDouble() - strain.get(0).asDouble();
      stresses[i] = run.at("/curve/stress_ratio").get(i).asDouble();
    }
  }

  /** The panels and plates in one folder of the test resources, by name. */
  static List<FePanel> in(String folder) {
    List<FePanel> panels = new ArrayList<>();
    ObjectMapper mapper = new ObjectMapper();
    try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
      for (Path file : files.sorted().toList()) {
        if (file.getFileName().toString().matches("(panel|plate)-.*\\.json")) {
          panels.add(new FePanel(mapper.readTree(file.toFile())));
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return panels;
  }

  /**
   * The law of this panel, with the run's sizes of imperfection but in the default shape. Under
   * transverse stress, a run with no long wave is compared with the buckling mode alone.
   */
  AxialLaw law(AxialLaws laws) {
    AxialLaws guarded = LawCache.of(laws);
    return member(guarded::plating, guarded::stiffened);
  }

  /** The stiffener with its plating; empty for a bare plate. */
  Optional<StiffenedPlate> unit() {
    return member(plating -> Optional.empty(), Optional::of);
  }

  private <T> T member(Function<Plating, T> bare, Function<StiffenedPlate, T> stiffened) {
    Material steel = Material.steel(number("yield_stress"));
    double a = number("a");
    double b = number("b");
    double t = number("t");
    JsonNode sizes = input.get("imperfection");
    Imperfections flaws =
        Imperfections.of(
            new Imperfections.Sizes(
                (sizes.get("plate").asDouble() + sizes.path("long_wave").asDouble())
                    / Math.min(a, b),
                sizes.get("bow").asDouble() / a,
                sizes.get("sway").asDouble() / a,
                0,
                number("transverse_stress") > 0 && !sizes.has("long_wave")
                    ? PlatePanel.bucklingWaves(a, b)
                    : 0));
    double pressure = number("pressure");
    double across = number("transverse_stress");
    return input.get("stiffener").isNull()
        ? bare.apply(
            new Plating(
                a,
                b,
                t,
                Double.POSITIVE_INFINITY,
                false,
                steel,
                flaws,
                pressure,
                across,
                Plating.Region.WHOLE))
        : stiffened.apply(
            new StiffenedPlate(
                a,
                b,
                b,
                t,
                steel,
                profile(),
                steel,
                flaws,
                pressure,
                across,
                0,
                ElasticSupport.NONE));
  }

  private Profile profile() {
    JsonNode bar = input.get("stiffener");
    return new Profile(
        Profile.Shape.valueOf(bar.get("type").asText().toUpperCase(Locale.ROOT)),
        bar.get("hw").asDouble(),
        bar.get("tw").asDouble(),
        bar.path("bf").asDouble(),
        bar.path("tf").asDouble());
  }

  /** Span, spacing, thickness and profile. */
  String scantlings() {
    String plate = input.get("a") + " × " + input.get("b") + " × " + input.get("t");
    return input.get("stiffener").isNull() ? plate : plate + ", " + profile().designation();
  }

  /** An input, or zero if it is absent. */
  double number(String key) {
    return input.path(key).asDouble();
  }

  /** A law's answer to this run's path. */
  StrainPath follow(AxialLaw law) {
    return new StrainPath(
        law, turns(strains).stream().skip(1).mapToDouble(i -> strains[i]).toArray());
  }

  /** The root mean square difference in stress ratio, at even steps along every leg of the path. */
  double curveError(AxialLaw law) {
    StrainPath path = follow(law);
    double[] ourStrains = path.strains();
    double[] ourStresses = path.stresses();
    List<Integer> ours = turns(ourStrains);
    List<Integer> theirs = turns(strains);
    double squares = 0;
    int count = 0;
    for (int leg = 1; leg < theirs.size(); leg++) {
      double from = strains[theirs.get(leg - 1)];
      double to = strains[theirs.get(leg)];
      double high = Math.min(Math.max(from, to), LAST_COMPARED_STRAIN);
      for (double e = Math.min(from, to); e <= high; e += SAMPLE_STEP) {
        double difference =
            stress(ourStrains, ourStresses, ours.get(leg - 1), ours.get(leg), e)
                - stress(strains, stresses, theirs.get(leg - 1), theirs.get(leg), e);
        squares += difference * difference;
        count++;
      }
    }
    return Math.sqrt(squares / count);
  }

  /** The first point, each turning point and the last point. */
  private static List<Integer> turns(double[] strain) {
    List<Integer> turns = new ArrayList<>(List.of(0));
    double sense = 1;
    for (int i = 1; i < strain.length; i++) {
      if ((strain[i] - strain[i - 1]) * sense < 0) {
        turns.add(i - 1);
        sense = -sense;
      }
    }
    turns.add(strain.length - 1);
    return turns;
  }

  private static double stress(double[] strain, double[] stress, int from, int to, double at) {
    for (int i = from; i < to; i++) {
      if (strain[i] != strain[i + 1] && (at - strain[i]) * (at - strain[i + 1]) <= 1e-12) {
        return stress[i]
            + (stress[i + 1] - stress[i]) * (at - strain[i]) / (strain[i + 1] - strain[i]);
      }
    }
    throw new IllegalArgumentException("the leg does not reach " + at);
  }

  @Override
  public String toString() {
    return name;
  }
}
