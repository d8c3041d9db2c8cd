package dev.hitpaths.pictures;

import dev.hitpaths.pictures.Svg.Curve;
import dev.hitpaths.pictures.Svg.Vector;
import dev.hitpaths.solve.Coordinates;
import dev.hitpaths.words.Complex;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A path lifted to the universal cover: the coordinates reached after each step. With one
 * coordinate or none, the second axis counts the steps.
 */
final class Lift {
  static final int MOST_STEPS = 200;

  private static final int MOST_LABELLED_STEPS = 24;
  private static final double EXTENT = 440;

  private final Complex complex;
  private final List<Step> steps;
  private final List<String> names;
  private final List<List<BigInteger>> stops = new ArrayList<>();

  /** The range of an axis, cut into a few equal intervals. */
  private record Axis(String name, long least, long most, long interval, double scale) {
    static Axis over(String name, List<Long> values) {
      long least = values.stream().min(Long::compare).orElseThrow() - 1;
      long most = values.stream().max(Long::compare).orElseThrow() + 1;
      long interval = 1;
      for (int i = 0; (most - least) / interval > 10; i++) {
        interval = i % 3 == 1 ? interval * 5 / 2 : interval * 2;
      }
      return new Axis(name, least, most, interval, Math.min(70, EXTENT / (most - least)));
    }

    long firstTick() {
      return -Math.floorDiv(-least, interval) * interval;
    }
  }

  <E> Lift(Complex complex, Coordinates<E> group, List<Step> steps) {
    this.complex = complex;
    this.steps = steps;
    names = group.sequence().stream().map(complex::edgeName).toList();
    E reached = group.identity();
    stops.add(group.exponents(reached));
    for (Step step : steps) {
      E letter = group.element(new int[] {step.letter()});
      reached = group.multiply(reached, group.power(letter, step.count()));
      stops.add(group.exponents(reached));
    }
  }

  boolean fitsOnAPage() {
    return stops.stream().flatMap(List::stream).allMatch(value -> value.bitLength() < 50);
  }

  /** The coordinates at which the lift ends, such as "a = 0, b = -1". */
  String end() {
    return describe(steps.size());
  }

  private String describe(int stop) {
    return names.isEmpty()
        ? "the only sheet"
        : IntStream.range(0, names.size())
            .mapToObj(i -> names.get(i) + " = " + stops.get(stop).get(i))
            .collect(Collectors.joining(", "));
  }

  Svg draw() {
    List<Long> xs = new ArrayList<>();
    List<Long> ys = new ArrayList<>();
    for (List<BigInteger> stop : stops) {
      xs.add(stop.isEmpty() ? 0 : stop.get(0).longValueExact());
      ys.add(stop.size() < 2 ? ys.size() : stop.get(1).longValueExact());
    }
    Axis across = Axis.over(names.isEmpty() ? "" : names.get(0), xs);
    Axis up = Axis.over(names.size() < 2 ? "step" : names.get(1), ys);
    Svg svg = grid(across, up);
    List<Vector> at = new ArrayList<>();
    for (int i = 0; i < stops.size(); i++) {
      at.add(new Vector(xs.get(i) * across.scale(), -ys.get(i) * up.scale()));
    }
    Map<List<Vector>, Integer> crossings = new HashMap<>();
    for (int i = 0; i < steps.size(); i++) {
      Vector from = at.get(i);
      Vector to = at.get(i + 1);
      // A stretch that is travelled again, in either direction, bends a little further out.
      int earlier = crossings.merge(List.of(from, to), 1, Integer::sum) - 1;
      boolean returning = crossings.containsKey(List.of(to, from));
      // In a twisted group the slanting steps would all cross at their middles.
      boolean slanting = names.size() == 2 && from.x() != to.x() && from.y() != to.y();
      double bulge = 9.0 * Math.min(5, earlier + (returning ? 1 : 0)) + (slanting ? 22 : 0);
      Curve curve =
          from.equals(to)
              ? Curve.petal(from, -Math.PI / 4 + earlier, 0.5, 24)
              : Curve.between(from, to, bulge);
      Step step = steps.get(i);
      String colour = Svg.colour(step.edge());
      svg.arrow(curve, colour, 2);
      if (steps.size() <= MOST_LABELLED_STEPS) {
        svg.label(curve.at(0.5), curve.heading().left(), step.label(complex, true), colour, 13);
      }
    }
    svg.dot(at.get(steps.size()), 5, false, end());
    svg.dot(at.get(0), at.get(0).equals(at.get(steps.size())) ? 3 : 5, true, describe(0));
    return svg;
  }

  private static Svg grid(Axis across, Axis up) {
    Svg svg = new Svg();
    double left = across.least() * across.scale();
    double right = across.most() * across.scale();
    double bottom = -up.least() * up.scale();
    double top = -up.most() * up.scale();
    for (long x = across.firstTick(); x <= across.most(); x += across.interval()) {
      Vector foot = new Vector(x * across.scale(), bottom);
      svg.line(Curve.between(foot, new Vector(foot.x(), top), 0), Svg.FAINT, x == 0 ? 2 : 0.7);
      svg.label(foot, new Vector(0, 1), tick(x), Svg.INK, 11);
    }
    for (long y = up.firstTick(); y <= up.most(); y += up.interval()) {
      Vector foot = new Vector(left, -y * up.scale());
      svg.line(Curve.between(foot, new Vector(right, foot.y()), 0), Svg.FAINT, y == 0 ? 2 : 0.7);
      svg.label(foot, new Vector(-1, 0), tick(y), Svg.INK, 11);
    }
    svg.label(new Vector(right, 0), new Vector(1, 0), across.name(), Svg.INK, 15);
    svg.label(new Vector(0, top), new Vector(0, -1), up.name(), Svg.INK, 15);
    return svg;
  }

  /** A tick is a round number, so a large one is short with an exponent. */
  private static String tick(long value) {
    String digits = Long.toString(value);
    String head = digits.replaceAll("0+$", "");
    int zeros = digits.length() - head.length();
    return zeros < 4 ? digits : head + "e" + zeros;
  }
}
