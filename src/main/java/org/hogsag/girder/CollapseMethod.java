package org.hogsag.girder;

import java.util.Locale;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.SectionIdealisation;
import org.hogsag.girder.model.Settings;
import org.hogsag.member.AxialLaws;

/** A method of analysis: how it divides a section, its members' laws, and its way to collapse. */
public interface CollapseMethod extends SectionIdealisation.Maker {
  String name();

  /** The name by which users know it. */
  default String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  AxialLaws laws();

  /** The incremental procedure, unless the method has its own. */
  default Procedure procedure(Layout layout, Settings settings, Procedure incremental) {
    return incremental;
  }

  /** Refuses, unless the method can follow a path of loads that the caller chooses. */
  default void requireSteps() {}
}
