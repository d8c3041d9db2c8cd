package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.words.Syllables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves equations {@code g^-sign * u * g^sign = v}, in words after g, for the conjugates of single
 * generators. The collector must have all the rules for the generators after g.
 */
final class ConjugateRules implements Echelon.Elements<ConjugateRules.Equation> {
  /** The reduction of {@code g^-sign * word * g^sign}. */
  record Equation(Syllables word, Reduction conjugate) {}

  private final ProvingCollector rules;
  private final int g;
  private final int sign;
  private final List<Equation> given = new ArrayList<>();

  ConjugateRules(ProvingCollector rules, int g, int sign) {
    this.rules = rules;
    this.g = g;
    this.sign = sign;
  }

  void add(Syllables word, Reduction conjugate) {
    given.add(new Equation(word, conjugate));
  }

  private Equation collected(Syllables word, Reduction conjugate) {
    Reduction collection = rules.collect(word);
    Syllables inverse = Syllables.of(g, BigInteger.valueOf(-sign));
    return new Equation(
        collection.result(),
        new Reduction(
            conjugate.result(),
            collection.proof().inverse().conjugate(inverse).times(conjugate.proof())));
  }

  /** Gives the collector its rules, if the equations determine them all. */
  boolean install() {
    return installAsGiven() || solve();
  }

  /** Succeeds if each generator has an equation of its own. */
  private boolean installAsGiven() {
    BitSet found = new BitSet();
    for (Equation equation : given) {
      Syllables word = equation.word;
      if (word.length().equals(BigInteger.ONE) && !found.get(word.generator(0))) {
        found.set(word.generator(0));
        Reduction rule =
            word.exponent(0).signum() > 0 ? equation.conjugate : equation.conjugate.inverse();
        rules.setConjugateRule(word.generator(0), g, sign, rule);
      }
    }
    return IntStream.range(g + 1, rules.size())
        .allMatch(h -> found.get(h) || rules.isEliminated(h));
  }

  private boolean solve() {
    Echelon<Equation> echelon = new Echelon<>(this, List.of());
    given.forEach(next -> echelon.add(collected(next.word, rules.normalize(next.conjugate))));
    if (!isDetermined(echelon)) {
      echelon.close();
      if (!isDetermined(echelon)) {
        return false;
      }
    }
    List<Equation> rows = echelon.rows();
    for (int r = rows.size() - 1; r >= 0; r--) {
      Syllables word = rows.get(r).word;
      Reduction image = rows.get(r).conjugate;
      for (int i = word.size() - 1; i > 0; i--) {
        Reduction last = rules.conjugateRule(word.generator(i), g, sign);
        image = rules.multiply(image, rules.power(last, word.exponent(i).negate()));
      }
      rules.setConjugateRule(word.generator(0), g, sign, image);
    }
    return true;
  }

  private boolean isDetermined(Echelon<Equation> echelon) {
    for (int h = g + 1; h < rules.size(); h++) {
      Equation row = echelon.row(h);
      if (!rules.isEliminated(h) && (row == null || !lead(row).equals(BigInteger.ONE))) {
        return false;
      }
    }
    return true;
  }

  /** With {@code g^m = w} and the rules for the other sign, goes m - 1 steps the other way. */
  void installFromOpposite() {
    BigInteger steps = rules.order(g).subtract(BigInteger.ONE).multiply(BigInteger.valueOf(-sign));
    Reduction power = sign > 0 ? rules.powerRule(g) : rules.powerRule(g).inverse();
    for (int h = g + 1; h < rules.size(); h++) {
      if (!rules.isEliminated(h)) {
        Reduction opposite = rules.conjugate(Syllables.of(h, BigInteger.ONE), g, steps);
        rules.setConjugateRule(
            h, g, sign, rules.normalize(power.inverse().times(opposite).times(power)));
      }
    }
  }

  @Override
  public Equation multiply(Equation left, Equation right) {
    return collected(left.word.times(right.word), rules.multiply(left.conjugate, right.conjugate));
  }

  @Override
  public Equation power(Equation element, BigInteger exponent) {
    Equation base =
        exponent.signum() < 0
            ? collected(element.word.inverse(), rules.inverse(element.conjugate))
            : element;
    Equation result = new Equation(Syllables.EMPTY, Reduction.unchanged(Syllables.EMPTY));
    BigInteger count = exponent.abs();
    for (int bit = count.bitLength() - 1; bit >= 0; bit--) {
      result = multiply(result, result);
      if (count.testBit(bit)) {
        result = multiply(result, base);
      }
    }
    return result;
  }

  @Override
  public int depth(Equation element) {
    return element.word.isEmpty() ? -1 : element.word.generator(0);
  }

  @Override
  public BigInteger lead(Equation element) {
    return element.word.exponent(0);
  }

  @Override
  public BigInteger relativeOrder(int depth) {
    return rules.order(depth);
  }

  @Override
  public boolean plainlyCommute(Equation x, Equation y) {
    return false;
  }
}
