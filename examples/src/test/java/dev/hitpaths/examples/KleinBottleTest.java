package dev.hitpaths.examples;

import static dev.hitpaths.examples.KleinBottleSpace.a;
import static dev.hitpaths.examples.KleinBottleSpace.b;
import static dev.hitpaths.examples.KleinBottleSpace.encode;
import static dev.hitpaths.examples.Laws.big;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.Fibre;
import dev.hitpaths.Path;
import dev.hitpaths.examples.KleinBottleSpace.Base;
import dev.hitpaths.examples.KleinBottleSpace.Code;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KleinBottleTest {
  private final Laws<Base, Code> laws =
      new Laws<>(List.of(a(), b()), KleinBottleSpace.piOneEquiv());

  private static Code code(Random random) {
    return new Code(Laws.integer(random), Laws.integer(random));
  }

  private static BigInteger twist(BigInteger m, BigInteger n) {
    return m.testBit(0) ? n.negate() : n;
  }

  private static Code semidirect(Code x, Code y) {
    return new Code(x.a().add(y.a()), twist(y.a(), x.b()).add(y.b()));
  }

  @Test
  void theSurfaceIsATwoCell() {
    assertEquals(a().trans(b()).trans(a().symm()), KleinBottleSpace.surf().left());
    assertEquals(b().symm(), KleinBottleSpace.surf().right());
    assertEquals(new Code(ZERO, big(-1)), encode(KleinBottleSpace.surf().left()));
  }

  @Test
  void aShiftsAndNegatesWhileBShifts() {
    laws.assertStep(a(), c -> new Code(c.a().add(ONE), c.b().negate()));
    laws.assertStep(b(), c -> new Code(c.a(), c.b().add(ONE)));
    Code start = new Code(big(4), big(9));
    assertEquals(
        new Code(big(5), big(-9)), Fibre.transport(KleinBottleSpace.code().congrArg(a()), start));
    assertEquals(
        new Code(big(4), big(10)), Fibre.transport(KleinBottleSpace.code().congrArg(b()), start));
  }

  @Test
  void powersOfBPassPowersOfA() {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      BigInteger m = Laws.integer(random);
      BigInteger n = Laws.integer(random);
      var left = Path.zpow(b(), n).trans(Path.zpow(a(), m));
      assertTrue(left.rwEq(Path.zpow(a(), m).trans(Path.zpow(b(), twist(m, n)))));
    }
  }

  @Test
  void theGroupIsTheSemidirectProduct() {
    laws.assertRoundTrips(KleinBottleTest::code);
    laws.assertHomomorphism(KleinBottleTest::semidirect, KleinBottleTest::code);
    laws.assertHomomorphism(Code::mul, KleinBottleTest::code);
    for (Path<Base, Base> p : laws.loops()) {
      assertEquals(encode(p.symm()), encode(p).inv());
    }
  }

  @Test
  void deepPathsEncodeOnTheDefaultStack() {
    Path<Base, Base> leftDeep = a();
    Path<Base, Base> rightDeep = a();
    for (int i = 0; i < 1_000_000; i++) {
      leftDeep = leftDeep.trans(b());
      rightDeep = b().symm().trans(rightDeep);
    }
    assertEquals(new Code(ONE, big(1_000_000)), encode(leftDeep));
    assertEquals(encode(leftDeep), encode(rightDeep));
    assertTrue(leftDeep.rwEq(rightDeep));
  }

  @Test
  void sharedPathsEncodeWithoutBeingWrittenOut() {
    Path<Base, Base> p = b().trans(a());
    for (int i = 0; i < 200; i++) {
      p = p.trans(p).trans(b());
    }
    Code expected = encode(b().trans(a()));
    for (int i = 0; i < 200; i++) {
      expected = semidirect(semidirect(expected, expected), new Code(ZERO, ONE));
    }
    assertEquals(expected, encode(p));
    assertThrows(ArithmeticException.class, p::toString);
  }
}
