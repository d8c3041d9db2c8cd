package dev.hitpaths.examples;

import static dev.hitpaths.examples.CircleSpace.base;
import static dev.hitpaths.examples.CircleSpace.decode;
import static dev.hitpaths.examples.CircleSpace.encode;
import static dev.hitpaths.examples.CircleSpace.loop;
import static dev.hitpaths.examples.Laws.GOOGOL;
import static dev.hitpaths.examples.Laws.big;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.Fibre;
import dev.hitpaths.LoopQuot;
import dev.hitpaths.Path;
import dev.hitpaths.SimpleEquiv;
import dev.hitpaths.examples.CircleSpace.Base;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class CircleTest {
  private final Laws<Base, BigInteger> laws = new Laws<>(List.of(loop()), CircleSpace.piOneEquiv());

  @Test
  void encodeIsTheWindingNumber() {
    assertEquals(ZERO, encode(Path.refl(base())));
    laws.assertStep(loop(), n -> n.add(ONE));
    assertEquals(GOOGOL.negate(), encode(Path.zpow(loop().symm(), GOOGOL)));
    assertEquals(big(12), encode(LoopQuot.ofLoop(loop()).pow(12)));
    assertEquals(decode(big(-5)), LoopQuot.ofLoop(loop()).zpow(-5));
    assertFalse(loop().rwEq(Path.refl(base())));
  }

  @Test
  void encodeIsTransportInTheCodeFamily() {
    for (Path<Base, Base> p : laws.loops()) {
      assertEquals(encode(p), Fibre.transport(CircleSpace.code().congrArg(p), ZERO));
    }
    var huge = CircleSpace.code().congrArg(Path.zpow(loop(), GOOGOL));
    assertEquals(GOOGOL.add(TWO), Fibre.transport(huge, TWO));
  }

  private record Family<T>(Fibre<T> base, Path<Fibre<T>, Fibre<T>> loop)
      implements Circle<Fibre<T>> {}

  @Test
  void encodeIsTransportInTheFamilyThatThePaperWritesDown() {
    Fibre<Long> integers = Fibre.sampled(List.of(0L));
    var successor = Fibre.ua(integers, integers, SimpleEquiv.of(n -> n + 1, n -> n - 1));
    var helix = CircleSpace.rec(new Family<>(integers, successor));
    for (Path<Base, Base> p : laws.loops()) {
      assertEquals(encode(p), big(Fibre.transport(helix.congrArg(p), 0L)));
    }
  }

  @Test
  void theDoubleCoverCountsParity() {
    Fibre<Boolean> sheets = Fibre.finite(List.of(false, true));
    var flip = Fibre.ua(sheets, sheets, SimpleEquiv.of(x -> !x, x -> !x));
    var cover = CircleSpace.rec(new Family<>(sheets, flip));
    assertTrue(Fibre.transport(cover.congrArg(Path.zpow(loop(), GOOGOL.add(ONE))), false));
    assertFalse(Fibre.transport(cover.congrArg(Path.zpow(loop(), GOOGOL)), false));
  }

  @Test
  void theGroupIsTheIntegers() {
    laws.assertRoundTrips(Laws::integer);
    laws.assertHomomorphism(BigInteger::add, Laws::integer);
    assertEquals("Z", CircleSpace.piOne().name().orElseThrow());
  }
}
