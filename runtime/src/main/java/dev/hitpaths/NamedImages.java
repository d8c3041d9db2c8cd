package dev.hitpaths;

import dev.hitpaths.calculus.Node;
import dev.hitpaths.words.Complex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Recursor data for a space made at run time, where images are given by name. */
final class NamedImages {
  private NamedImages() {}

  static <X> Substitution substitution(
      Space space, Map<String, X> pointImages, Map<String, Path<X, X>> edgeImages) {
    Complex complex = space.complex();
    Map<Integer, Object> points = new HashMap<>();
    pointImages.forEach((name, image) -> points.put(space.point(name).index(), image));
    Set<String> unused = new TreeSet<>(edgeImages.keySet());
    List<String> missing = new ArrayList<>();
    List<Node> edges = new ArrayList<>();
    for (int edge = 0; edge < complex.edges(); edge++) {
      String name = complex.edgeName(edge);
      unused.remove(name);
      Path<X, X> image = edgeImages.get(name);
      if (image == null) {
        missing.add(name);
      } else {
        edges.add(image.node());
        points.putIfAbsent(complex.source(edge), image.source());
        points.putIfAbsent(complex.target(edge), image.target());
      }
    }
    if (!unused.isEmpty()) {
      throw new IllegalArgumentException(
          "The space has no edge called " + unused.iterator().next());
    }
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "No image is given for the edge "
              + missing.get(0)
              + (missing.size() > 1 ? " and " + (missing.size() - 1) + " more" : ""));
    }
    List<Object> inOrder = new ArrayList<>();
    for (int point = 0; point < complex.points(); point++) {
      Object image = points.get(point);
      if (image == null) {
        throw new IllegalArgumentException(
            "The point "
                + complex.pointName(point)
                + " has no edge to tell where it goes; give its image to rec(points, edges)");
      }
      inOrder.add(image);
    }
    return Substitution.checked(space, inOrder, edges);
  }
}
