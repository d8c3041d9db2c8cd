package dev.hitpaths;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a point says about its paths. New generators (labelled steps, and images under opaque
 * functions) are allowed only between ordinary values. So the core of a path of a space, between
 * fibres or in a delooping consists of that space's own generators, however it was built.
 */
final class Points {
  private Points() {}

  static Object present(@Nullable Object point) {
    return Objects.requireNonNull(point, "A point cannot be null");
  }

  /** Whether its paths are words in given generators, compared by given means. */
  static boolean hasOwnPaths(Object point) {
    return point instanceof Vertex || point instanceof Fibre<?> || point instanceof Delooping<?>;
  }

  static boolean isOrdinary(Object point) {
    return !hasOwnPaths(point)
        && !(point instanceof Sigma<?, ?>)
        && contents(point).stream().allMatch(Points::isOrdinary);
  }

  /** What a pair or an injection holds; for a dependent pair, only its point. */
  static List<Object> contents(Object point) {
    if (point instanceof Pair<?, ?> pair) {
      return List.of(pair.fst(), pair.snd());
    } else if (point instanceof Sum.Inl<?, ?> left) {
      return List.of(left.value());
    } else if (point instanceof Sum.Inr<?, ?> right) {
      return List.of(right.value());
    }
    return point instanceof Sigma<?, ?> sigma ? List.of(sigma.fst()) : List.of();
  }

  /** Whether every path from here is made of one path for each of the {@link #contents}. */
  static boolean splits(Object point) {
    return point instanceof Pair<?, ?> || (!hasOwnPaths(point) && !isOrdinary(point));
  }

  /** Checks that a new generator may join these two. */
  static void requireOrdinary(String generator, @Nullable Object from, @Nullable Object to) {
    for (Object end : List.of(present(from), present(to))) {
      if (!isOrdinary(end)) {
        throw new IllegalArgumentException(
            generator
                + " would be a new path at "
                + end
                + ", where all paths are already given. Take them from the space's edges, a"
                + " recursor, Fibre.ua, Delooping.loop or sigmaMk");
      }
    }
    if (!sameShape(present(from), present(to))) {
      throw new IllegalArgumentException(
          generator
              + " would join "
              + from
              + " to "
              + to
              + ", but a Pair is joined only to a Pair");
    }
  }

  private static boolean sameShape(Object from, Object to) {
    if (from instanceof Pair<?, ?> first && to instanceof Pair<?, ?> second) {
      return sameShape(first.fst(), second.fst()) && sameShape(first.snd(), second.snd());
    }
    return !(from instanceof Pair<?, ?>) && !(to instanceof Pair<?, ?>);
  }
}
