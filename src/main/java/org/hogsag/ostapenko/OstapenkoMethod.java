package org.hogsag.ostapenko;

import org.hogsag.BadInputException;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.girder.CollapseMethod;
import org.hogsag.girder.Procedure;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.MemberIdealisation;
import org.hogsag.girder.mesh.Mesh;
import org.hogsag.girder.mesh.SectionIdealisation;
import org.hogsag.girder.model.Settings;
import org.hogsag.member.AxialLaws;
import org.hogsag.section.Strake;

/** The flanges and webs of {@link Ostapenko}, for the collapse of a single-cell box. */
public enum OstapenkoMethod implements CollapseMethod {
  OSTAPENKO;

  @Override
  public AxialLaws laws() {
    return new OstapenkoLaws();
  }

  @Override
  public SectionIdealisation idealisation(Mesh mesh, MemberIdealisation members) {
    return new SectionIdealisation(mesh, members) {
      @Override
      protected boolean isWeb(Strake panel) {
        return Ostapenko.isWeb(panel);
      }
    };
  }

  @Override
  public Procedure procedure(Layout layout, Settings settings, Procedure incremental) {
    return new Ostapenko(layout, settings);
  }

  @Override
  public void requireSteps() {
    throw new BadInputException(MechanicsProblem.OTHER_COMMAND);
  }
}
