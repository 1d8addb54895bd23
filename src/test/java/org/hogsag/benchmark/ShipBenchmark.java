package org.hogsag.benchmark;

import org.hogsag.Ends;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.girder.Girder;
import org.hogsag.girder.IncrementalMethod;
import org.hogsag.girder.model.Settings;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Networks;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A ship's whole path under moment, shear and torque. */
public class ShipBenchmark extends Timed {
  /** The shear force and the torque over their own capacities, as the moment reaches its own. */
  private static final double SHEAR_SHARE = 0.5;

  @Param({"1", "10"})
  public int bays;

  private Network network;
  private Loads loads;

  @Setup
  public void read(Ship ship) {
    network = Networks.of(ship.read());
    Girder girder = Girder.of(network, Settings.of(IncrementalMethod.PHYSICAL));
    loads =
        ultimate(girder, Load.MOMENT.of(-1))
            .plus(ultimate(girder, Load.SHEAR.of(1)).times(SHEAR_SHARE))
            .plus(ultimate(girder, Load.TORQUE.of(1)).times(SHEAR_SHARE));
  }

  @Benchmark
  public CollapsePath momentShearAndTorque() {
    return Girder.of(network, Settings.of(IncrementalMethod.PHYSICAL).between(bays, Ends.FREE))
        .collapse(loads);
  }

  private static Loads ultimate(Girder girder, Loads direction) {
    return direction.times(girder.capacity(direction, Loads.NONE));
  }
}
