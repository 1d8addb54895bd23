package org.hogsag.girder.mesh;

import java.util.List;
import org.hogsag.member.AxialLaw;

/** The points at which axial laws are evaluated, as flat arrays. */
public final class Fibres {
  public final int count;
  public final int[] member;
  public final AxialLaw[] law;

  /** The place, from the elastic centroid [mm]. */
  public final double[] y;

  public final double[] z;

  /** The force at a stress ratio of one [N]. */
  public final double[] yieldForce;

  /** The strain ratio when the girder's strain there is one; less in a partly effective panel. */
  public final double[] perStrain;

  /** Its part of its member's area. */
  public final double[] ofMember;

  Fibres(int count) {
    this.count = count;
    ofMember = new double[count];
    member = new int[count];
    law = new AxialLaw[count];
    y = new double[count];
    z = new double[count];
    yieldForce = new double[count];
    perStrain = new double[count];
  }

  void set(int fibre, Member owner, double area, double effectiveness, double across, double up) {
    member[fibre] = owner.index();
    law[fibre] = owner.law();
    ofMember[fibre] = area / owner.area();
    y[fibre] = across;
    z[fibre] = up;
    yieldForce[fibre] = area * owner.yieldStress();
    perStrain[fibre] = effectiveness * owner.modulus() / owner.yieldStress();
  }

  /** EA of a fibre [N]. */
  public double stiffness(int fibre) {
    return yieldForce[fibre] * perStrain[fibre];
  }

  /** The same section with one fibre for each member that is small beside it. */
  Fibres lumped(List<Member> members, Mesh mesh, double smallest) {
    int owners = members.size();
    double[] force = new double[owners];
    double[] stiffness = new double[owners];
    double[] meanY = new double[owners];
    double[] meanZ = new double[owners];
    for (int f = 0; f < count; f++) {
      force[member[f]] += yieldForce[f];
      stiffness[member[f]] += stiffness(f);
      meanY[member[f]] += yieldForce[f] * y[f];
      meanZ[member[f]] += yieldForce[f] * z[f];
    }
    boolean[] large = new boolean[owners];
    for (int f = 0; f < count; f++) {
      int m = member[f];
      large[m] |=
          mesh.relativeSize(y[f] - meanY[m] / force[m], z[f] - meanZ[m] / force[m]) > smallest / 2;
    }
    int[] kept = new int[count];
    int lumpCount = 0;
    boolean[] seen = new boolean[owners];
    for (int f = 0; f < count; f++) {
      if (large[member[f]] || !seen[member[f]]) {
        kept[lumpCount++] = f;
      }
      seen[member[f]] = true;
    }
    Fibres lumps = new Fibres(lumpCount);
    for (int i = 0; i < lumps.count; i++) {
      int f = kept[i];
      int m = member[f];
      Member owner = members.get(m);
      if (large[m]) {
        lumps.set(i, owner, yieldForce[f] / owner.yieldStress(), 1, y[f], z[f]);
        lumps.perStrain[i] = perStrain[f];
      } else {
        lumps.set(
            i, owner, force[m] / owner.yieldStress(), 1, meanY[m] / force[m], meanZ[m] / force[m]);
        lumps.perStrain[i] = stiffness[m] / force[m];
      }
    }
    return lumps;
  }
}
