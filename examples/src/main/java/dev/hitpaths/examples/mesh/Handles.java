package dev.hitpaths.examples.mesh;

import dev.hitpaths.Path;
import dev.hitpaths.Space;
import dev.hitpaths.Vertex;
import java.util.Arrays;
import java.util.List;

/** Finds the handles of a surface mesh, and tests cuts in it. */
public final class Handles {
  private Handles() {}

  /**
   * The handles of the piece that holds a vertex, which must be a closed orientable surface. Each
   * handle adds two loops that no faces bound.
   */
  public static int count(Space mesh, Vertex vertex) {
    return mesh.piOne(vertex).abelianization().invariants().size() / 2;
  }

  /**
   * Whether a closed walk through these vertices can be shrunk to a point. Homology cannot tell:
   * the waist between two handles bounds half of the surface, yet does not shrink.
   */
  public static boolean contracts(Space mesh, List<?> cut) {
    Path<Vertex, Vertex> loop = mesh.pathThrough(cut);
    return loop.rwEq(Path.refl(loop.source()));
  }

  /** Takes a mesh file, and optionally the vertices of a cut with the first repeated at the end. */
  public static void main(String[] arguments) {
    if (arguments.length == 0) {
      throw new IllegalArgumentException("Usage: Handles MESH [VERTEX...]");
    }
    Space mesh = Space.read(java.nio.file.Path.of(arguments[0]));
    for (Vertex base : mesh.componentBases()) {
      System.out.println("Handles of the piece at vertex " + base + ": " + count(mesh, base));
      mesh.piOne(base).generators().forEach(loop -> System.out.println("  " + loop));
    }
    if (arguments.length > 1) {
      List<String> cut = Arrays.asList(arguments).subList(1, arguments.length);
      System.out.println(contracts(mesh, cut) ? "The cut contracts" : "The cut does not contract");
    }
  }
}
