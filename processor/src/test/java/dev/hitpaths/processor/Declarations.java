package dev.hitpaths.processor;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sources that several tests compile. */
final class Declarations {
  static final String CIRCLE = onePoint("Circle", List.of("loop"));

  static final String KLEIN_BOTTLE =
      """
      @HIT
      @Relation(name = "surf", value = "a * b * a^-1 = b^-1")
      public interface KleinBottle<P> {
        @Point P base();
        @Loop Path<P, P> a();
        @Loop Path<P, P> b();
        default Path<P, P> twice() { return a().trans(a()); }
      }
      """;

  static final String CYLINDER =
      """
      @HIT
      @Relation(name = "surf", value = "seg * loop1 = loop0 * seg")
      public interface Cylinder<B0, B1> {
        @Point B0 base0();
        @Point B1 base1();
        @Edge Path<B0, B1> seg();
        @Loop Path<B0, B0> loop0();
        @Loop Path<B1, B1> loop1();
      }
      """;

  private Declarations() {}

  static String onePoint(String name, List<String> loops, String... relations) {
    return "@HIT\n"
        + List.of(relations).stream()
            .map(relation -> "@Relation(\"" + relation + "\")\n")
            .collect(Collectors.joining())
        + "public interface "
        + name
        + "<P> {\n  @Point P base();\n"
        + loops.stream()
            .map(loop -> "  @Loop Path<P, P> " + loop + "();\n")
            .collect(Collectors.joining())
        + "}\n";
  }

  /** Points joined in a ring by edges {@code e0}, {@code e1} and so on. */
  static String chain(String name, int points) {
    StringBuilder members = new StringBuilder();
    for (int i = 0; i < points; i++) {
      members.append("  @Point P" + i + " p" + i + "();\n");
      members.append("  @Edge Path<P" + i + ", P" + (i + 1) % points + "> e" + i + "();\n");
    }
    String parameters = String.join(", ", numbered("P", points));
    return "@HIT public interface " + name + "<" + parameters + "> {\n" + members + "}\n";
  }

  static List<String> numbered(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }
}
