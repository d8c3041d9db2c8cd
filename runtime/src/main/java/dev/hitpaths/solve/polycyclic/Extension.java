package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Derivation;
import dev.hitpaths.solve.abelian.SparseVector;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Term;
import dev.hitpaths.words.TooLargeException;
import dev.hitpaths.words.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * One step down the derived series: from G/N to G/N' (after Niemeyer, A finite soluble quotient
 * algorithm, J. Symbolic Comput. 18, 1994, with integer coefficients). Each rule of G/N fails in G
 * by a tail in N. The tails generate N/N' as a module, and a proof by the rules is a sum of
 * conjugates of tails. Proofs of words that are trivial in G give the relations of the module.
 */
final class Extension extends DerivationFold<SparseVector> {
  private static final int MAX_GENERATORS = 100;
  private static final int SPARE_RANK = 1500;

  private final Quotient top;
  private final int size;
  private final Budget budget;

  /** Its generators are those of the sequence, and then those of the presentation. */
  private final ProvingCollector rules;

  private final VectorEnumeration module;
  private final List<SparseVector> tails = new ArrayList<>();
  private int[] basis = {};

  private Extension(Quotient top, Budget budget) {
    this.top = top;
    this.budget = budget;
    size = top.group().size();
    requireFew(size);
    rules = new ProvingCollector(size + top.images().size(), budget);
    int maxRank = top.images().size() + size * size + SPARE_RANK;
    module = new VectorEnumeration(top.spellings(), maxRank, budget);
  }

  private static void requireFew(int generators) {
    if (generators > MAX_GENERATORS) {
      throw new TooLargeException("The polycyclic sequence", MAX_GENERATORS, "generators");
    }
  }

  /**
   * The next quotient, which has no more generators if N is perfect.
   *
   * @throws TooLargeException if N/N' seems not to be finitely generated
   */
  static Quotient of(Presentation presentation, Quotient top, Budget budget) {
    Extension extension = new Extension(top, budget);
    extension.attachTails();
    extension.imposeRelations(presentation);
    return extension.lift();
  }

  private Reduction tail(Term left, Syllables right) {
    Term spelling = right.isEmpty() ? left : left.times(top.spell(right).inverse());
    tails.add(module.newGenerator(spelling));
    return new Reduction(right, Derivation.relator(tails.size() - 1));
  }

  private void attachTails() {
    for (int x = 0; x < top.images().size(); x++) {
      Reduction rule = tail(Term.word(Words.letter(x)), top.images().get(x));
      rules.setPowerRule(size + x, BigInteger.ONE, rule);
    }
    for (int g = size - 1; g >= 0; g--) {
      Level level = top.group().level(g);
      Syllables by = Syllables.of(g, BigInteger.ONE);
      if (level.isFinite()) {
        Term power = top.spell(Syllables.of(g, level.order()));
        rules.setPowerRule(g, level.order(), tail(power, level.power()));
      }
      for (int h = g + 1; h < size; h++) {
        Syllables left = PolycyclicPresentation.conjugated(Syllables.of(h, BigInteger.ONE), by);
        rules.setConjugateRule(h, g, 1, tail(top.spell(left), level.conjugate(h, 1)));
      }
      for (int h = g + 1; h < size; h++) {
        Syllables preimage = level.conjugate(h, -1);
        Derivation there = rules.conjugate(preimage, g, BigInteger.ONE).proof();
        rules.setConjugateRule(h, g, -1, new Reduction(preimage, there.inverse().conjugate(by)));
      }
    }
  }

  private void imposeRelations(Presentation presentation) {
    for (Term spelling : top.spellings()) {
      kill(rules.collect(Alphabet.rename(spelling.syllables(), x -> size + x)));
    }
    List<Syllables> relators = new ArrayList<>();
    presentation.relators().forEach(relator -> relators.add(Syllables.of(relator)));
    relators.sort(Comparator.comparing(Syllables::length));
    for (Syllables relator : relators) {
      kill(rules.collect(Alphabet.rename(relator, x -> size + x)));
    }
    for (int g = size - 1; g >= 0; g--) {
      Overlaps.at(rules, g, true).forEach(overlap -> kill(rules.normalize(overlap)));
    }
    module.close(top.group().relators());
    basis = module.basis();
    requireFew(size + basis.length);
  }

  private void kill(Reduction identity) {
    module.kill(evaluate(identity.proof()));
  }

  private Quotient lift() {
    List<BigInteger> orders = new ArrayList<>(top.group().orders());
    List<Syllables> powers = new ArrayList<>();
    List<Term> spellings = new ArrayList<>(top.spellings());
    for (int g = 0; g < size; g++) {
      powers.add(lifted(rules.powerRule(g)));
    }
    for (int column : basis) {
      orders.add(module.relativeOrder(column));
      powers.add(word(SparseVector.of(column, module.relativeOrder(column))));
      spellings.add(module.spelling(column));
    }
    List<Syllables> images = new ArrayList<>();
    for (int x = 0; x < top.images().size(); x++) {
      images.add(lifted(rules.powerRule(size + x)));
    }
    return new Quotient(PolycyclicPresentation.of(orders, powers, this::image), images, spellings);
  }

  private Syllables image(int h, int g, int sign) {
    if (h < size) {
      return lifted(rules.conjugateRule(h, g, sign));
    }
    Syllables by = g < size ? Syllables.of(g, BigInteger.valueOf(-sign)) : Syllables.EMPTY;
    return word(module.act(by, SparseVector.of(basis[h - size], BigInteger.ONE)));
  }

  private Syllables lifted(Reduction rule) {
    return rule.result().times(word(module.act(rule.result().inverse(), evaluate(rule.proof()))));
  }

  private Syllables word(SparseVector vector) {
    SparseVector reduced = module.reduce(vector);
    Syllables.Builder word = new Syllables.Builder();
    for (int i = 0; i < reduced.size(); i++) {
      word.append(size + Arrays.binarySearch(basis, reduced.column(i)), reduced.value(i));
    }
    return word.build();
  }

  @Override
  SparseVector trivial() {
    return SparseVector.ZERO;
  }

  @Override
  SparseVector relator(int index) {
    return tails.get(index);
  }

  @Override
  SparseVector product(SparseVector left, SparseVector right) {
    budget.spend(30);
    return left.plus(BigInteger.ONE, right, budget);
  }

  @Override
  SparseVector inverse(SparseVector operand) {
    return SparseVector.ZERO.plus(BigInteger.ONE.negate(), operand, budget);
  }

  @Override
  SparseVector conjugate(SparseVector operand, Syllables by) {
    budget.spend(30);
    return module.act(by, operand);
  }
}
