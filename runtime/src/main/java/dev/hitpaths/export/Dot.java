package dev.hitpaths.export;

import dev.hitpaths.words.Complex;

/** Writes the points and edges of a complex for Graphviz. Names appear only as labels. */
public final class Dot {
  private Dot() {}

  public static String of(Complex graph) {
    StringBuilder dot = new StringBuilder("digraph {\n");
    for (int point = 0; point < graph.points(); point++) {
      dot.append("  ").append(point).append(label(graph.pointName(point)));
    }
    for (int edge = 0; edge < graph.edges(); edge++) {
      dot.append("  ").append(graph.source(edge)).append(" -> ").append(graph.target(edge));
      dot.append(label(graph.edgeName(edge)));
    }
    return dot.append("}\n").toString();
  }

  /** Graphviz reads both character references and backslash escapes in a label. */
  private static String label(String name) {
    return " [label=\"" + Markup.escape(name).replace("\\", "\\\\").replace("\n", "\\n") + "\"];\n";
  }
}
