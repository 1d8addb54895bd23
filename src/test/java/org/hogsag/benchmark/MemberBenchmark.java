package org.hogsag.benchmark;

import java.util.concurrent.TimeUnit;
import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.PlateMethod;
import org.hogsag.macro.DistortedPlate;
import org.hogsag.macro.MacroState;
import org.hogsag.macro.MembraneLoad;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.Curve;
import org.hogsag.member.ElasticSupport;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.member.physical.PhysicalLaws;
import org.hogsag.plate.Assumptions;
import org.hogsag.plate.Capacity;
import org.hogsag.plate.ElementaryPlate;
import org.hogsag.plate.PlateLoad;
import org.hogsag.plate.PlateMethods;
import org.hogsag.plate.PlateProof;
import org.hogsag.section.Profiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** One unit's curve from mechanics, one field's macro material and one plate check. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class MemberBenchmark extends Timed {
  private final Material steel = Material.steel(315);
  private final StiffenedPlate unit =
      new StiffenedPlate(
          2550,
          850,
          850,
          16,
          steel,
          Profiles.parse("T 235x10+90x15"),
          steel,
          Imperfections.TOLERANCE,
          0,
          0,
          0,
          ElasticSupport.NONE);
  private final DistortedPlate field = DistortedPlate.of(2400, 750, 6, 4, 1, 1, steel);
  private final MembraneLoad membrane = MembraneLoad.stresses(5, 20);
  private final ElementaryPlate plate = ElementaryPlate.of(2520, 840, 17, steel);
  private final PlateLoad load = new PlateLoad(190, 60, 20, 0);
  private final PlateProof hayward = PlateMethods.using(PlateMethod.HAYWARD, Assumptions.DEFAULT);

  @Benchmark
  public double unitCurve() {
    // A law is traced only as far as it is strained, so ask for both of its ends.
    AxialLaw law = new PhysicalLaws().stiffened(unit);
    AxialLaw.Response end = new AxialLaw.Response();
    law.envelope(-Curve.LAST_STRAIN, end);
    double pulled = end.stress;
    law.envelope(Curve.LAST_STRAIN, end);
    return pulled + end.stress;
  }

  @Benchmark
  public MacroState macroField() {
    return MacroState.of(field, membrane, MacroState.CONVERGED);
  }

  @Benchmark
  public Capacity plateCheck() {
    return hayward.check(plate, load);
  }
}
