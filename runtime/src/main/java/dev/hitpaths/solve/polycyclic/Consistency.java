package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.words.Syllables;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Checks that every element has one normal form. From the last generator up, each level must be a
 * cyclic extension of the group after it: g acts as an automorphism, and if {@code g^m = w}, then g
 * fixes w and its m-th power acts as w does. Only the group after g is ever computed in.
 */
final class Consistency {
  private final Collector collector;
  private final PolycyclicPresentation group;

  private Consistency(Collector collector) {
    this.collector = collector;
    group = collector.group();
  }

  static boolean holds(Collector collector) {
    Consistency check = new Consistency(collector);
    for (int g = collector.group().size() - 1; g >= 0; g--) {
      if (!check.actsAsAutomorphism(g) || !check.agreesWithPower(g)) {
        return false;
      }
    }
    return true;
  }

  private boolean actsAsAutomorphism(int g) {
    Level level = group.level(g);
    if (level.conjugates().isEmpty()) {
      return true;
    }
    for (int h = g + 1; h < group.size(); h++) {
      // A polycyclic group is Hopfian, so a map onto it is one to one.
      if (!Arrays.equals(image(level.conjugate(h, -1), g), collector.generator(h))
          || !preserves(g, group.powerRelator(h))) {
        return false;
      }
      for (int k = h + 1; k < group.size(); k++) {
        if (!preserves(g, group.conjugateRelator(k, h))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean preserves(int g, Syllables relator) {
    return !group.level(g).touches(relator) || Collector.isIdentity(image(relator, g));
  }

  private BigInteger[] image(Syllables word, int g) {
    BigInteger[] image = collector.identity();
    for (int i = 0; i < word.size(); i++) {
      Syllables factor = group.level(g).conjugate(word.generator(i), 1);
      collector.appendPower(image, collector.element(factor), word.exponent(i));
    }
    return image;
  }

  private boolean agreesWithPower(int g) {
    Level level = group.level(g);
    if (!level.isFinite() || collector.isInAbelianTail(g)) {
      return true;
    }
    BigInteger[] power = collector.element(level.power());
    for (int h = g + 1; h < group.size(); h++) {
      BigInteger[] generator = collector.generator(h);
      BigInteger[] turned = collector.conjugation(g).bySquaring(generator, level.order());
      if (!Arrays.equals(turned, collector.conjugate(generator, power))) {
        return false;
      }
    }
    return Arrays.equals(image(level.power(), g), power);
  }
}
