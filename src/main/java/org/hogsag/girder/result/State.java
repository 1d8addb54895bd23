package org.hogsag.girder.result;

import java.util.List;
import org.hogsag.Loads;
import org.hogsag.girder.mesh.Fibres;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.mesh.Mesh;
import org.hogsag.girder.mesh.PlaneFit;
import org.hogsag.girder.model.BayState;
import org.hogsag.section.Point;

/**
 * What one bay's members and plate fields do at one step. Stresses and strains are means over the
 * member, as ratios to yield, and compression is positive.
 */
public final class State {
  private final List<Member> members;
  private final float[] strain;
  private final float[] stress;
  private final float[] tangent;
  private final float[] shearStrain;
  private final float[] shearStress;
  private final Point centroid;
  private final PlaneFit.Plane plane;
  private final Loads bending;

  public State(BayState bay, PlaneFit fit) {
    Layout layout = bay.layout;
    Fibres fibres = bay.fibres;
    members = layout.members;
    centroid = layout.centroid;
    strain = new float[layout.members.size()];
    stress = strain.clone();
    tangent = strain.clone();
    double[] elastic = new double[3];
    double[] resultant = new double[3];
    for (int f = 0; f < fibres.count; f++) {
      int m = fibres.member[f];
      double share = fibres.ofMember[f];
      strain[m] += (float) (share * bay.strain[f]);
      stress[m] += (float) (share * bay.stress[f]);
      tangent[m] += (float) (share * bay.tangent[f]);
      double ifElastic = -bay.strain[f] * fibres.yieldForce[f];
      elastic[0] += ifElastic;
      elastic[1] += ifElastic * fibres.z[f];
      elastic[2] += ifElastic * fibres.y[f];
      double force = -bay.stress[f] * fibres.yieldForce[f];
      resultant[0] += force;
      resultant[1] += force * fibres.z[f];
      resultant[2] += force * fibres.y[f];
    }
    plane = fit.elastic(new Loads(elastic[1], elastic[2], elastic[0], 0, 0));
    bending = new Loads(resultant[1], resultant[2], resultant[0], 0, 0);
    shearStrain = new float[bay.shearStrain.length == 0 ? 0 : layout.mesh.network.fields().size()];
    shearStress = shearStrain.clone();
    for (int s = 0; s < bay.shearStrain.length; s++) {
      Mesh.Subpanel subpanel = layout.mesh.subpanels.get(s);
      double share = subpanel.width() / subpanel.field().width();
      shearStrain[subpanel.field().index()] += (float) (share * bay.shearStrain[s]);
      shearStress[subpanel.field().index()] += (float) (share * bay.shearStress[s]);
    }
  }

  /** The bay's members, with the laws that they follow in this run. */
  public List<Member> members() {
    return members;
  }

  public double strain(Member member) {
    return strain[member.index()];
  }

  public double stress(Member member) {
    return stress[member.index()];
  }

  /** The member's tangent stiffness over that of the flat metal. */
  public double tangent(Member member) {
    return tangent[member.index()];
  }

  /** The shear strain of the field with this index. */
  public double shearStrain(int field) {
    return shearStrain.length == 0 ? 0 : shearStrain[field];
  }

  /** The shear stress of the field with this index, positive from its first edge to its last. */
  public double shearStress(int field) {
    return shearStress.length == 0 ? 0 : shearStress[field];
  }

  /** The strain at a place, on the plane that fits the bay's strains best; tension is positive. */
  public double planeStrain(Point at) {
    return plane.at(at.y() - centroid.y(), at.z() - centroid.z());
  }

  /** The bay's own curvature, hogging positive [1/mm]. */
  public double curvature() {
    return plane.curvature();
  }

  /** The bay's own horizontal curvature [1/mm]. */
  public double horizontalCurvature() {
    return plane.horizontalCurvature();
  }

  /** The height of the neutral axis at the centroid's y [mm]; not finite without curvature. */
  public double neutralAxis() {
    return centroid.z() - plane.strain() / plane.curvature();
  }

  /** The two moments and the axial force that the members' stresses add up to. */
  public Loads bending() {
    return bending;
  }
}
