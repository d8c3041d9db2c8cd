package dev.hitpaths.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hitpaths.LoopQuot;
import dev.hitpaths.Path;
import dev.hitpaths.SimpleEquiv;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The lemmas that the paper proves for each space, over seeded random loops and codes. */
record Laws<A, C>(List<Path<A, A>> generators, SimpleEquiv<LoopQuot<A>, C> equiv) {
  static final BigInteger GOOGOL = BigInteger.TEN.pow(100);

  static BigInteger big(long n) {
    return BigInteger.valueOf(n);
  }

  /** Small as often as huge, and of either sign. */
  static BigInteger integer(Random random) {
    BigInteger size = new BigInteger(random.nextBoolean() ? 3 : 300, random);
    return random.nextBoolean() ? size : size.negate();
  }

  /** Terms of every shape. */
  List<Path<A, A>> loops() {
    Random random = new Random(2025);
    return Stream.generate(() -> term(random, 6)).limit(200).toList();
  }

  private Path<A, A> term(Random random, int depth) {
    return switch (depth == 0 ? random.nextInt(4) : random.nextInt(3, 12)) {
      case 0 -> Path.refl(generators.get(0).source());
      case 1, 2, 3 -> generators.get(random.nextInt(generators.size()));
      case 4, 5 -> term(random, depth - 1).symm();
      case 6 -> Path.zpow(term(random, depth - 1), random.nextInt(-3, 4));
      default -> term(random, depth - 1).trans(term(random, depth - 1));
    };
  }

  C encode(Path<A, A> loop) {
    return equiv.toFun(LoopQuot.ofLoop(loop));
  }

  /** Composing with the loop changes the code by {@code step}, and its inverse undoes that. */
  void assertStep(Path<A, A> by, UnaryOperator<C> step) {
    for (Path<A, A> loop : loops()) {
      assertEquals(step.apply(encode(loop)), encode(loop.trans(by)));
      assertEquals(encode(loop), step.apply(encode(loop.trans(by.symm()))));
    }
  }

  void assertRoundTrips(Function<Random, C> codes) {
    Random random = new Random(7);
    for (Path<A, A> loop : loops()) {
      LoopQuot<A> x = LoopQuot.ofLoop(loop);
      assertEquals(x, equiv.invFun(equiv.toFun(x)));
      C code = codes.apply(random);
      assertEquals(code, equiv.toFun(equiv.invFun(code)));
      assertEquals(code, encode(equiv.invFun(code).representative()));
    }
  }

  void assertHomomorphism(BinaryOperator<C> multiply, Function<Random, C> codes) {
    Random random = new Random(8);
    List<Path<A, A>> loops = loops();
    for (Path<A, A> p : loops) {
      Path<A, A> q = loops.get(random.nextInt(loops.size()));
      assertEquals(multiply.apply(encode(p), encode(q)), encode(p.trans(q)));
      C x = codes.apply(random);
      C y = codes.apply(random);
      assertEquals(equiv.invFun(multiply.apply(x, y)), equiv.invFun(x).comp(equiv.invFun(y)));
    }
  }
}
