package dev.hitpaths.pictures;

import dev.hitpaths.pictures.Svg.Curve;
import dev.hitpaths.pictures.Svg.Vector;
import dev.hitpaths.words.Cell;
import dev.hitpaths.words.Complex;
import dev.hitpaths.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A relation as the disc that it glues in. From the hollow corner, the left side of the equation
 * runs clockwise and the right side anticlockwise.
 */
final class Polygon {
  private static final int MOST_SIDES = 48;

  private Polygon() {}

  /** Nothing if the relation has too many sides to draw. */
  static Optional<Svg> of(Cell cell, Complex complex) {
    return Step.of(cell.left().times(cell.right().inverse()), MOST_SIDES)
        .map(sides -> draw(sides, cell.source(), complex));
  }

  private static Svg draw(List<Step> sides, int source, Complex complex) {
    List<Curve> boundary = boundary(sides.size());
    Svg svg = new Svg();
    svg.fill(boundary);
    for (int i = 0; i < sides.size(); i++) {
      Step side = sides.get(i);
      Curve curve = boundary.get(i);
      String colour = Svg.colour(side.edge());
      svg.arrow(Words.isInverse(side.letter()) ? curve.reversed() : curve, colour, 2.4);
      svg.label(curve.at(0.5), curve.heading().left(), side.label(complex, false), colour, 16);
    }
    for (int i = 0; i < boundary.size(); i++) {
      Vector corner = boundary.get(i).from();
      String point = complex.pointName(i == 0 ? source : complex.start(sides.get(i).letter()));
      svg.dot(corner, i == 0 ? 5 : 2.5, i == 0, point);
      if (complex.points() > 1) {
        svg.label(corner, corner, point, Svg.INK, 12);
      }
    }
    return svg;
  }

  /** Clockwise round the origin. With no side or one, the disc is a bubble on its corner. */
  private static List<Curve> boundary(int sides) {
    if (sides <= 1) {
      return List.of(Curve.petal(new Vector(0, 50), -Math.PI / 2, 0.95, 110));
    }
    double radius = Math.max(sides == 2 ? 70 : 95, 6.0 * sides);
    double turn = 2 * Math.PI / sides;
    List<Curve> boundary = new ArrayList<>();
    for (int i = 0; i < sides; i++) {
      double angle = Math.PI / 2 + turn * (i + 0.5);
      Vector from = Vector.polar(radius, angle);
      boundary.add(Curve.between(from, Vector.polar(radius, angle + turn), sides == 2 ? 45 : 0));
    }
    return boundary;
  }
}
