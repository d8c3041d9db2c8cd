package dev.hitpaths.testing;

import dev.hitpaths.Path;
import dev.hitpaths.Vertex;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random walks along the edges of a small space. */
public final class Walks {
  private Walks() {}

  public static Path<Vertex, Vertex> from(Vertex start, int steps, Random random) {
    Path<Vertex, Vertex> walk = Path.refl(start);
    for (int i = 0; i < steps; i++) {
      Vertex here = walk.target();
      List<Path<Vertex, Vertex>> ways =
          start.space().edges().stream()
              .flatMap(edge -> Stream.of(edge, edge.symm()))
              .filter(way -> way.source().equals(here))
              .toList();
      walk = walk.trans(ways.get(random.nextInt(ways.size())));
    }
    return walk;
  }

  /** Takes at least this many steps, and goes on until it is back. */
  public static Path<Vertex, Vertex> loop(Vertex start, int steps, Random random) {
    Path<Vertex, Vertex> walk = from(start, steps, random);
    while (!walk.target().equals(start)) {
      walk = walk.trans(from(walk.target(), 1, random));
    }
    return walk;
  }
}
