package org.hogsag.rules;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.girder.mesh.Member;
import org.hogsag.member.FailureMode;
import org.hogsag.section.Strake;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.section.network.Network;

/**
 * A stiffener with its plating, or plating on its own, as a surveyor needs it to compute a
 * section's capacity again. Lengths are in mm and stresses in MPa.
 *
 * @param height that of its centroid
 * @param criticalStress the peak of its curve, in the sense of bending that compresses it
 */
public record Element(
    String name,
    String panel,
    double area,
    double height,
    double yieldStress,
    double criticalStress,
    FailureMode mode) {
  /** From the members of a section, with the laws that they followed in hogging and in sagging. */
  static List<Element> of(Network section, List<Member> hogged, List<Member> sagged) {
    double axis = ElasticProperties.of(section).centroid().z();
    List<Element> elements = new ArrayList<>();
    for (Member member : hogged) {
      double height = height(section, member);
      var law = (height < axis ? member : sagged.get(member.index())).law();
      Network.Longitudinal bar = member.longitudinal();
      Strake panel = bar == null ? member.plating().get(0).field().panel() : bar.panel();
      elements.add(
          new Element(
              member.name(),
              panel.name(),
              member.area(),
              height,
              member.yieldStress(),
              law.peakStress() * member.yieldStress(),
              law.mode()));
    }
    return elements;
  }

  private static double height(Network section, Member member) {
    double area = 0;
    double moment = 0;
    for (Member.Plate plate : member.plating()) {
      area += plate.width() * plate.thickness();
      moment += plate.width() * plate.thickness() * (plate.from().z() + plate.to().z()) / 2;
    }
    Network.Longitudinal bar = member.longitudinal();
    if (bar != null && (area == 0 || !bar.stiffener().sniped())) {
      double z = section.nodes().get(bar.node()).at().z() + bar.offset() * bar.normal().z();
      area += bar.stiffener().profile().area();
      moment += bar.stiffener().profile().area() * z;
    }
    return moment / area;
  }
}
