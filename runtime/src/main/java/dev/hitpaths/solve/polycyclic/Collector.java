package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Size;
import dev.hitpaths.words.Arithmetic;
import dev.hitpaths.words.Syllables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collection from the left (Leedham-Green and Soicher, J. Symbolic Comput. 9, 1990), on exponent
 * vectors of any size, moving a whole power of a generator at a time. Methods named append change
 * their first argument; the others change nothing. Without a budget it can be shared by threads.
 */
final class Collector implements Arithmetic<BigInteger[]> {
  private final PolycyclicPresentation group;
  private final @Nullable Budget budget;
  private final int size;
  private final Weights weights;
  private final BigInteger[] orders;
  private final Conjugation[] conjugations;

  /** The order of the subgroup from each generator on, or 0. */
  private final BigInteger[] tailOrders;

  /** The generators from here on commute. */
  private final int abelianFrom;

  Collector(PolycyclicPresentation group, @Nullable Budget budget) {
    this.group = group;
    this.budget = budget;
    size = group.size();
    weights = new Weights(group);
    int first = size;
    while (first > 0 && group.level(first - 1).conjugates().isEmpty()) {
      first--;
    }
    abelianFrom = first;
    orders = new BigInteger[size];
    tailOrders = new BigInteger[size];
    conjugations = new Conjugation[size];
    for (int g = size - 1; g >= 0; g--) {
      orders[g] = group.level(g).order();
      tailOrders[g] = g == size - 1 ? orders[g] : orders[g].multiply(tailOrders[g + 1]);
      conjugations[g] = new Conjugation(this, g, group.level(g), weights);
    }
  }

  PolycyclicPresentation group() {
    return group;
  }

  boolean isInAbelianTail(int generator) {
    return generator >= abelianFrom;
  }

  Conjugation conjugation(int generator) {
    return conjugations[generator];
  }

  @Override
  public BigInteger[] identity() {
    charge(6 + size / 2);
    BigInteger[] zeros = new BigInteger[size];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  BigInteger[] generator(int generator) {
    BigInteger[] element = identity();
    element[generator] = BigInteger.ONE;
    return element;
  }

  @Override
  public BigInteger[] element(int[] word) {
    return element(Syllables.of(word));
  }

  BigInteger[] element(Syllables word) {
    BigInteger[] element = identity();
    for (int i = 0; i < word.size(); i++) {
      append(element, word.generator(i), word.exponent(i));
    }
    return element;
  }

  static Syllables word(BigInteger[] element) {
    Syllables.Builder word = new Syllables.Builder();
    for (int g = 0; g < element.length; g++) {
      word.append(g, element[g]);
    }
    return word.build();
  }

  /** The first generator that occurs, or the length of the sequence. */
  static int depth(BigInteger[] element) {
    int depth = 0;
    while (depth < element.length && element[depth].signum() == 0) {
      depth++;
    }
    return depth;
  }

  static boolean isIdentity(BigInteger[] element) {
    return depth(element) == element.length;
  }

  @Override
  public BigInteger[] multiply(BigInteger[] left, BigInteger[] right) {
    BigInteger[] product = left.clone();
    appendPower(product, right, BigInteger.ONE);
    return product;
  }

  @Override
  public BigInteger[] inverse(BigInteger[] element) {
    BigInteger[] inverse = identity();
    for (int g = size - 1; g >= 0; g--) {
      append(inverse, g, element[g].negate());
    }
    return inverse;
  }

  /** {@code by^-1 * element * by}. */
  BigInteger[] conjugate(BigInteger[] element, BigInteger[] by) {
    return plainlyCommute(element, by) ? element : multiply(inverse(by), multiply(element, by));
  }

  /** Whether each generator in one element commutes with each in the other. */
  boolean plainlyCommute(BigInteger[] x, BigInteger[] y) {
    charge(2 + abelianFrom);
    for (int g = 0; g < abelianFrom; g++) {
      if ((x[g].signum() != 0 && conjugations[g].touches(y))
          || (y[g].signum() != 0 && conjugations[g].touches(x))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public BigInteger[] power(BigInteger[] element, BigInteger exponent) {
    BigInteger[] power = identity();
    appendPower(power, element, exponent);
    return power;
  }

  void appendPower(BigInteger[] product, BigInteger[] element, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return;
    }
    if (!exponent.equals(BigInteger.ONE) && !plainlyCommute(element, element)) {
      appendPower(product, twistedPower(element, exponent), BigInteger.ONE);
      return;
    }
    charge(size);
    for (int g = 0; g < size; g++) {
      if (element[g].signum() != 0) {
        BigInteger share = times(element[g], exponent);
        if (g < abelianFrom) {
          append(product, g, share);
        } else {
          product[g] = product[g].add(share);
        }
      }
    }
    carryFrom(product, abelianFrom);
  }

  private BigInteger times(BigInteger a, BigInteger b) {
    charge(8 + (1L + a.bitLength() / 64) * (1 + b.bitLength() / 64));
    return b.equals(BigInteger.ONE) ? a : a.multiply(b);
  }

  private BigInteger[] twistedPower(BigInteger[] element, BigInteger exponent) {
    int depth = depth(element);
    BigInteger n =
        tailOrders[depth].signum() > 0 ? exponent.remainder(tailOrders[depth]) : exponent;
    int degree = weights.covers(depth) ? weights.powerDegree(element, depth) : Integer.MAX_VALUE;
    if (n.bitLength() <= degree) {
      return Arithmetic.super.power(element, n);
    }
    // (g^e * y)^n = g^(e*n) * f(n), where f(n + 1) is f(n) conjugated by g^e, times y.
    BigInteger[] rest = element.clone();
    rest[depth] = BigInteger.ZERO;
    List<BigInteger[]> terms = new ArrayList<>();
    terms.add(identity());
    for (int k = 0; k < degree; k++) {
      terms.add(multiply(conjugations[depth].conjugate(terms.get(k), element[depth]), rest));
    }
    BigInteger[] power = identity();
    append(power, depth, times(element[depth], n));
    return multiply(power, new PolynomialSequence(this, terms).at(n));
  }

  void append(BigInteger[] product, int generator, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return;
    }
    charge(8);
    product[generator] = product[generator].add(exponent);
    if (generator >= abelianFrom) {
      carryFrom(product, generator);
      return;
    }
    BigInteger carry = reduce(product, generator);
    Syllables power = group.level(generator).power();
    boolean carries = carry.signum() != 0 && !power.isEmpty();
    boolean twists = conjugations[generator].touches(product);
    if (carries || twists) {
      BigInteger[] tail = product.clone();
      Arrays.fill(tail, 0, generator + 1, BigInteger.ZERO);
      if (twists) {
        tail = conjugations[generator].conjugate(tail, exponent);
      }
      if (carries) {
        tail = multiply(power(element(power), carry), tail);
      }
      System.arraycopy(tail, generator + 1, product, generator + 1, size - generator - 1);
    }
  }

  private void carryFrom(BigInteger[] product, int first) {
    for (int g = first; g < size; g++) {
      BigInteger carry = reduce(product, g);
      if (carry.signum() != 0) {
        Syllables power = group.level(g).power();
        for (int i = 0; i < power.size(); i++) {
          int h = power.generator(i);
          product[h] = product[h].add(times(power.exponent(i), carry));
        }
      }
    }
  }

  /** Brings one exponent into its range, and returns the multiple of the order taken off. */
  private BigInteger reduce(BigInteger[] product, int g) {
    BigInteger exponent = product[g];
    if (orders[g].signum() == 0 || (exponent.signum() >= 0 && exponent.compareTo(orders[g]) < 0)) {
      return BigInteger.ZERO;
    }
    charge(12);
    BigInteger[] division = exponent.divideAndRemainder(orders[g]);
    boolean under = division[1].signum() < 0;
    product[g] = under ? division[1].add(orders[g]) : division[1];
    return under ? division[0].subtract(BigInteger.ONE) : division[0];
  }

  Size orderOf(BigInteger[] element) {
    BigInteger order = BigInteger.ONE;
    for (BigInteger[] rest = element; !isIdentity(rest); ) {
      int depth = depth(rest);
      if (orders[depth].signum() == 0) {
        return Size.INFINITE;
      }
      BigInteger factor = orders[depth].divide(orders[depth].gcd(rest[depth]));
      order = order.multiply(factor);
      rest = power(rest, factor);
    }
    return new Size(order);
  }

  private void charge(long units) {
    if (budget != null) {
      budget.spend(units);
    }
  }
}
