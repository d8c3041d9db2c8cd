package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.abelian.Lattice;
import dev.hitpaths.solve.abelian.SparseVector;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Term;
import dev.hitpaths.words.TooLargeException;
import dev.hitpaths.words.Words;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a finitely presented module over the integral ring of a group as an abelian group with an
 * action, by the linear analogue of coset enumeration (Linton, On vector enumeration, Linear
 * Algebra Appl. 192, 1993). The module is a normal subgroup made abelian, and the letter g takes v
 * to {@code g * v * g^-1}. Throws {@link TooLargeException} if it keeps growing.
 */
final class VectorEnumeration {
  private static final int INDEX_BITS = 17;
  private static final int MAX_DEPTH = (1 << 13) - 1;
  private static final int MAX_BITS = 1 << 12;
  private static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

  /** A spanning vector. Those defined by longer words have lower columns, and so go first. */
  private static final class Vector {
    final int column;
    final Term spelling;
    @Nullable SparseVector[] images;
    @Nullable SparseVector replacement;

    Vector(int column, Term spelling, int letters) {
      this.column = column;
      this.spelling = spelling;
      images = new SparseVector[letters];
    }
  }

  private final List<Term> actors;
  private final int maxRank;
  private final Budget budget;
  private final List<Vector> vectors = new ArrayList<>();
  private final Lattice torsion = new Lattice();
  private int alive;

  /** The group has one generator for each of the actors, which spell them. */
  VectorEnumeration(List<Term> actors, int maxRank, Budget budget) {
    this.actors = actors;
    this.maxRank = maxRank;
    this.budget = budget;
  }

  SparseVector newGenerator(Term spelling) {
    return define(0, spelling);
  }

  private SparseVector define(int depth, Term spelling) {
    if (++alive > maxRank || vectors.size() == 1 << INDEX_BITS) {
      throw new TooLargeException("The module", maxRank, "generators");
    }
    budget.spend(40 + actors.size());
    int column =
        Integer.MAX_VALUE / 2 - (Math.min(depth, MAX_DEPTH) << INDEX_BITS | vectors.size());
    vectors.add(new Vector(column, spelling, 2 * actors.size()));
    return SparseVector.of(column, BigInteger.ONE);
  }

  private Vector at(int column) {
    return vectors.get((Integer.MAX_VALUE / 2 - column) & ((1 << INDEX_BITS) - 1));
  }

  /** The same for vectors that are known to be equal. */
  SparseVector reduce(SparseVector vector) {
    budget.spend(4L + 2L * vector.size());
    SparseVector result = vector;
    for (int i = 0; i < result.size(); ) {
      SparseVector zero = at(result.column(i)).replacement;
      if (zero == null) {
        if (result.value(i++).bitLength() > MAX_BITS) {
          throw new TooLargeException("A coefficient in the module", MAX_BITS, "bits");
        }
      } else {
        result = result.plus(result.value(i).negate(), zero, budget);
      }
    }
    return torsion.reduce(result, budget);
  }

  /** {@code word * vector * word^-1}. */
  SparseVector act(Syllables word, SparseVector vector) {
    SparseVector result = reduce(vector);
    for (int i = word.size() - 1; i >= 0 && result.size() > 0; i--) {
      int letter = Words.letter(word.generator(i)) + (word.exponent(i).signum() < 0 ? 1 : 0);
      SparseVector start = result;
      BigInteger left = word.exponent(i).abs();
      for (long steps = 1; left.signum() > 0; steps++) {
        result = act(letter, result);
        left = left.subtract(BigInteger.ONE);
        if (result.equals(start)) {
          left = left.mod(BigInteger.valueOf(steps));
        }
      }
    }
    return result;
  }

  private SparseVector act(int letter, SparseVector reduced) {
    SparseVector sum = SparseVector.ZERO;
    for (int i = 0; i < reduced.size(); i++) {
      sum = sum.plus(reduced.value(i), image(at(reduced.column(i)), letter), budget);
    }
    return reduce(sum);
  }

  private SparseVector image(Vector vector, int letter) {
    SparseVector image = vector.images[letter];
    if (image == null) {
      Term actor = actors.get(Words.generator(letter));
      Term by = Words.isInverse(letter) ? actor.inverse() : actor;
      int depth = (Integer.MAX_VALUE / 2 - vector.column) >> INDEX_BITS;
      image = define(depth + 1, Term.product(List.of(by, vector.spelling, by.inverse())));
      at(image.column(0)).images[Words.inverse(letter)] =
          SparseVector.of(vector.column, BigInteger.ONE);
    }
    image = reduce(image);
    vector.images[letter] = image;
    return image;
  }

  /** Imposes that a vector is zero, with the coincidences that follow. */
  void kill(SparseVector vector) {
    Deque<Vector> dead = new ArrayDeque<>();
    eliminate(vector, dead);
    while (!dead.isEmpty()) {
      Vector gone = dead.remove();
      @Nullable SparseVector[] images = gone.images;
      gone.images = new SparseVector[0];
      for (int letter = 0; letter < images.length; letter++) {
        SparseVector image = images[letter];
        if (image != null) {
          SparseVector value = reduce(SparseVector.of(gone.column, BigInteger.ONE));
          eliminate(act(letter, value).plus(MINUS_ONE, image, budget), dead);
        }
      }
    }
  }

  private void eliminate(SparseVector vector, Deque<Vector> dead) {
    if (torsion.add(reduce(vector), budget)) {
      for (SparseVector row : torsion.removeUnitRows()) {
        at(row.column(0)).replacement = row;
        dead.add(at(row.column(0)));
        alive--;
      }
    }
  }

  /** Completes the action, and makes the group's relators act trivially. */
  void close(List<Syllables> relators) {
    Set<SparseVector> invariant = new HashSet<>();
    for (int next = 0; closeTorsion(invariant) || next < vectors.size(); ) {
      while (next < vectors.size() && vectors.get(next).replacement != null) {
        next++;
      }
      if (next < vectors.size()) {
        scan(vectors.get(next++), relators);
      }
    }
  }

  private void scan(Vector vector, List<Syllables> relators) {
    SparseVector unit = SparseVector.of(vector.column, BigInteger.ONE);
    for (int r = 0; r < relators.size() && vector.replacement == null; r++) {
      kill(act(relators.get(r), unit).plus(MINUS_ONE, unit));
    }
    for (int letter = 0; letter < 2 * actors.size() && vector.replacement == null; letter++) {
      image(vector, letter);
    }
  }

  /** Returns whether there was anything to do. */
  private boolean closeTorsion(Set<SparseVector> invariant) {
    boolean worked = false;
    for (SparseVector row : torsion.basis()) {
      budget.spend(4);
      if (invariant.add(row)) {
        worked = true;
        for (int letter = 0; letter < 2 * actors.size() && isAlive(row); letter++) {
          kill(act(letter, row));
        }
      }
    }
    return worked;
  }

  private boolean isAlive(SparseVector row) {
    return IntStream.range(0, row.size()).allMatch(i -> at(row.column(i)).replacement == null);
  }

  /** The columns of the vectors that span the module, in increasing order. */
  int[] basis() {
    return vectors.stream()
        .filter(vector -> vector.replacement == null)
        .mapToInt(vector -> vector.column)
        .sorted()
        .toArray();
  }

  Term spelling(int column) {
    return at(column).spelling;
  }

  /** The order of a vector of the basis modulo those after it, or 0. */
  BigInteger relativeOrder(int column) {
    return torsion.pivot(column);
  }
}
