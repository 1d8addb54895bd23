package org.hogsag.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Runs the common commands once on small input, so that the launcher can archive the classes that
 * they load. Later runs map that archive, and start sooner.
 */
final class Rehearsal {
  private static final String SECTION =
      """
      {"format": "hogsag-section/1", "symmetric": true, "frame_spacing": 2000, "panels": [
        {"from": [0, 0], "to": [1000, 0], "thickness": 12, "material": "AH32",
         "stiffeners": [{"profile": "T 150x8+70x10", "side": "left", "at": [400]}]},
        {"from": [1000, 0], "to": [1400, 400], "centre": [1000, 400], "thickness": 12, "material": 315},
        {"from": [1400, 400], "to": [1400, 1200], "thickness": 10, "material": 315},
        {"from": [1400, 800], "to": [1100, 800], "thickness": 10, "material": "A"},
        {"from": [1400, 1200], "to": [0, 1200], "thickness": 10, "material": 315,
         "stiffeners": [{"profile": "HP 160x8", "side": "left", "first": 700, "spacing": 700, "count": 2}]}]}
      """;

  private static final String TABLE = "length,width,thickness,yield,sx\n2400,800,12,315,50\n";

  private static final List<String> COMMANDS =
      List.of(
          "analyse SECTION",
          "analyse SECTION --json",
          "analyse SECTION --only bending --method iacs",
          "collapse SECTION --moment 1000 --shear 100 --bays 2 --json",
          "unit --span 2400 --spacing 800 --thickness 12 --yield 315 --profile FB200x12",
          "plate --length 2400 --width 800 --thickness 12 --yield 315 --sx 50",
          "plate --table TABLE",
          "macro --table TABLE --json",
          "check SECTION --rule custom --criteria ultimate --scantlings gross --still-water-hogging 500 --still-water-sagging -500 --wave-hogging 500 --wave-sagging -500",
          "--help");

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    System.exit(run());
  }

  /** Returns the highest exit status of the commands. */
  static int run() throws IOException {
    Map<String, String> files =
        Map.of("SECTION", temporary(".json", SECTION), "TABLE", temporary(".csv", TABLE));
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    int status = 0;
    for (String command : COMMANDS) {
      String[] words = command.split(" ", -1);
      Arrays.setAll(words, i -> files.getOrDefault(words[i], words[i]));
      status = Math.max(status, Main.run(nowhere, nowhere, words));
    }
    return status;
  }

  private static String temporary(String ending, String text) throws IOException {
    Path file = Files.createTempFile("hogsag", ending);
    file.toFile().deleteOnExit();
    return Files.writeString(file, text).toString();
  }
}
