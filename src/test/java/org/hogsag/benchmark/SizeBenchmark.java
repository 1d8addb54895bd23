package org.hogsag.benchmark;

import org.hogsag.girder.IncrementalMethod;
import org.hogsag.girder.model.Settings;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.network.Networks;
import org.hogsag.study.Analysis;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** How the work grows with the members, from the section as read; {@code -prof gc} adds memory. */
public class SizeBenchmark extends Timed {
  @Param({"1", "10"})
  public int times;

  private ResolvedSection section;

  @Setup
  public void read(Ship ship) {
    section = Enlarged.of(ship.read(), times);
  }

  @Benchmark
  public Analysis bendingByTheRule() {
    return Analysis.of(Networks.of(section), null, Settings.of(IncrementalMethod.IACS), true);
  }

  @Benchmark
  public Analysis wholeAnalysis() {
    return Analysis.of(Networks.of(section), null, Settings.of(IncrementalMethod.PHYSICAL), false);
  }
}
