package dev.hitpaths.examples;

import static dev.hitpaths.examples.TorusSpace.loop1;
import static dev.hitpaths.examples.TorusSpace.loop2;
import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hitpaths.examples.TorusSpace.Base;
import dev.hitpaths.examples.TorusSpace.Code;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TorusTest {
  private final Laws<Base, Code> laws =
      new Laws<>(List.of(loop1(), loop2()), TorusSpace.piOneEquiv());

  private static Code code(Random random) {
    return new Code(Laws.integer(random), Laws.integer(random));
  }

  @Test
  void theLoopsStepTheTwoCoordinates() {
    laws.assertStep(loop1(), c -> new Code(c.loop1().add(ONE), c.loop2()));
    laws.assertStep(loop2(), c -> new Code(c.loop1(), c.loop2().add(ONE)));
  }

  @Test
  void theGroupIsPairsOfIntegers() {
    laws.assertRoundTrips(TorusTest::code);
    laws.assertHomomorphism(
        (x, y) -> new Code(x.loop1().add(y.loop1()), x.loop2().add(y.loop2())), TorusTest::code);
    assertEquals("Z x Z", TorusSpace.piOne().name().orElseThrow());
  }
}
