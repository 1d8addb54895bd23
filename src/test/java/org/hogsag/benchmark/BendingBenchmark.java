package org.hogsag.benchmark;

import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.girder.Girder;
import org.hogsag.girder.IncrementalMethod;
import org.hogsag.girder.model.Settings;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Networks;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One hogging curve by the rule, beside the usual Smith program. */
public class BendingBenchmark extends Timed {
  private final Loads hogging = Load.MOMENT.of(1);
  private final Settings settings = Settings.of(IncrementalMethod.IACS);
  private Network network;
  private Girder girder;
  private PlainSmith plain;

  @Setup
  public void read(Ship ship) {
    network = Networks.of(ship.read());
    girder = Girder.of(network, settings);
    plain = new PlainSmith(network);
  }

  @Benchmark
  public double baseline() {
    return plain.ultimateMoment(1);
  }

  @Benchmark
  public CollapsePath curve() {
    return girder.collapse(hogging);
  }

  @Benchmark
  public CollapsePath buildAndCurve() {
    return Girder.of(network, settings).collapse(hogging);
  }

  @Benchmark
  public double capacity() {
    return girder.capacity(hogging, Loads.NONE);
  }

  @Benchmark
  public double buildAndCapacity() {
    return Girder.of(network, settings).capacity(hogging, Loads.NONE);
  }
}
