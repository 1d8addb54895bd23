package org.hogsag.io.ship;

import java.nio.file.Path;
import java.util.List;
import org.hogsag.TitleBlock;
import org.hogsag.io.tree.Tree;
import org.hogsag.ship.ShipLoads;
import org.jspecify.annotations.Nullable;

/** What a ship file holds. */
public record ShipFile(String name, TitleBlock title, ShipLoads loads, List<Entry> sections) {

  /**
   * A section at its station.
   *
   * @param section in standard form; stations that name one file or sheet share the same object
   * @param file its own file, or null if the ship's file holds it
   */
  public record Entry(
      double x, Tree section, @Nullable Path file, boolean emptyHold, String place) {}
}
