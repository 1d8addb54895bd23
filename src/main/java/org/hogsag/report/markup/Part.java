package org.hogsag.report.markup;

import java.util.Optional;
import org.hogsag.report.page.Asset;

/** A block of a page. */
@FunctionalInterface
public interface Part {
  void write(Markup html);

  /** The style sheet that it needs beside the page's. */
  default Optional<Asset> style() {
    return Optional.empty();
  }
}
