package org.hogsag.study.reliability;

import org.hogsag.girder.CollapseMethod;
import org.hogsag.girder.IncrementalMethod;
import org.hogsag.study.sampling.Distribution;

/**
 * A method's own error: the finite elements' capacity over its own, on the whole ships of the
 * validation. A test holds these figures to those cases.
 */
public final class ModelFactor {
  private ModelFactor() {}

  public static Distribution of(CollapseMethod method) {
    return method == IncrementalMethod.PHYSICAL ? normal(1.015, 0.026) : normal(0.936, 0.039);
  }

  private static Distribution normal(double mean, double deviation) {
    return new Distribution(Distribution.Kind.NORMAL, mean, deviation);
  }
}
