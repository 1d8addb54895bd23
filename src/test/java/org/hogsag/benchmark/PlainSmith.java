package org.hogsag.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hogsag.girder.Girder;
import org.hogsag.girder.IncrementalMethod;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.model.Settings;
import org.hogsag.member.iacs.RuleCurves;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Longitudinal;

/**
 * The usual Smith program, as a baseline: one element a member, the rule's formulas evaluated at
 * every call, 300 equal steps of curvature, and bisection for the neutral axis. N and mm.
 */
final class PlainSmith {
  private static final int STEPS = 300;
  private static final double LAST_OVER_YIELD_CURVATURE = 3;
  private static final double AXIS_TOLERANCE = 0.1;

  /** Taller plating, such as a transversely framed side, is taken strip by strip. */
  private static final double TALLEST_ELEMENT = 1000;

  private final List<Element> elements = new ArrayList<>();
  private final double step;
  private final double lowest;
  private final double highest;

  private record Element(
      double z, double area, double yieldStress, double modulus, DoubleUnaryOperator share) {
    /** Tension is positive. */
    double force(double strain) {
      double e = Math.abs(strain) * modulus / yieldStress;
      double force = Math.min(1, e) * yieldStress * area;
      return strain >= 0 ? force : -force * share.applyAsDouble(e);
    }
  }

  PlainSmith(Network network) {
    RuleCurves curves = new RuleCurves();
    for (Member member :
        Girder.of(network, Settings.of(IncrementalMethod.IACS).withLaws(curves)).members()) {
      DoubleUnaryOperator share = curves.share(member.law());
      Longitudinal bar = member.longitudinal();
      if (bar != null) {
        add(member, height(member, bar, network), member.area(), share);
      } else if (depth(member) <= TALLEST_ELEMENT) {
        add(member, platingMoment(member) / member.area(), member.area(), share);
      } else {
        for (Member.Plate strip : member.plating()) {
          add(member, middle(strip), strip.width() * strip.thickness(), share);
        }
      }
    }
    ElasticProperties section = ElasticProperties.of(network);
    double stiffness = section.modulus() * section.inertiaVertical();
    step = LAST_OVER_YIELD_CURVATURE * section.firstYieldMoment() / stiffness / STEPS;
    lowest = elements.stream().mapToDouble(Element::z).min().orElseThrow();
    highest = elements.stream().mapToDouble(Element::z).max().orElseThrow();
  }

  /** The size of the greatest moment, in hogging for a sign of 1 and in sagging for -1. */
  double ultimateMoment(int sign) {
    double peak = 0;
    for (int i = 1; i <= STEPS; i++) {
      double curvature = sign * i * step;
      double axis = neutralAxis(curvature);
      double moment = 0;
      for (Element element : elements) {
        moment += element.force(curvature * (element.z - axis)) * (element.z - axis);
      }
      peak = Math.max(peak, sign * moment);
    }
    return peak;
  }

  private double neutralAxis(double curvature) {
    double low = lowest;
    double high = highest;
    while (high - low > AXIS_TOLERANCE) {
      double axis = (low + high) / 2;
      double force = 0;
      for (Element element : elements) {
        force += element.force(curvature * (element.z - axis));
      }
      if (force * curvature > 0) {
        low = axis;
      } else {
        high = axis;
      }
    }
    return (low + high) / 2;
  }

  private void add(Member member, double z, double area, DoubleUnaryOperator share) {
    elements.add(new Element(z, area, member.yieldStress(), member.modulus(), share));
  }

  private static double height(Member member, Longitudinal bar, Network network) {
    double z = network.nodes().get(bar.node()).at().z() + bar.offset() * bar.normal().z();
    return (platingMoment(member) + bar.stiffener().profile().area() * z) / member.area();
  }

  private static double platingMoment(Member member) {
    return member.plating().stream()
        .mapToDouble(strip -> strip.width() * strip.thickness() * middle(strip))
        .sum();
  }

  private static double depth(Member member) {
    var heights = member.plating().stream().mapToDouble(PlainSmith::middle).summaryStatistics();
    return heights.getMax() - heights.getMin();
  }

  private static double middle(Member.Plate strip) {
    return (strip.from().z() + strip.to().z()) / 2;
  }
}
