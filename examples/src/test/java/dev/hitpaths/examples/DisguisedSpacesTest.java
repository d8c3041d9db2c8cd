package dev.hitpaths.examples;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.HIT;
import dev.hitpaths.Loop;
import dev.hitpaths.Path;
import dev.hitpaths.Point;
import dev.hitpaths.Relation;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The paper's spaces come out the same when renamed, reordered or given a redundant generator. */
class DisguisedSpacesTest {
  /** The Klein bottle, in which the normal generator has the earlier name. */
  @HIT
  @Relation("both = turn * fibre")
  @Relation("fibre * turn * fibre * turn^-1")
  interface Bottle<Q> {
    @Loop
    Path<Q, Q> turn();

    @Loop
    Path<Q, Q> both();

    @Point
    Q origin();

    @Loop
    Path<Q, Q> fibre();
  }

  @HIT
  @Relation("boundary = middle^2")
  interface Band<Q> {
    @Point
    Q origin();

    @Loop
    Path<Q, Q> middle();

    @Loop
    Path<Q, Q> boundary();
  }

  @HIT
  @Relation("u * v = w")
  @Relation("v * u = w")
  interface Doughnut<Q> {
    @Loop
    Path<Q, Q> w();

    @Loop
    Path<Q, Q> v();

    @Loop
    Path<Q, Q> u();

    @Point
    Q origin();
  }

  @HIT
  @Relation("half^2 = whole")
  @Relation("whole")
  interface Plane<Q> {
    @Point
    Q origin();

    @Loop
    Path<Q, Q> whole();

    @Loop
    Path<Q, Q> half();
  }

  @Test
  void theKleinBottleIsStillTwisted() {
    var laws =
        new Laws<>(
            List.of(BottleSpace.turn(), BottleSpace.fibre(), BottleSpace.both()),
            BottleSpace.piOneEquiv());
    laws.assertStep(
        BottleSpace.both(), c -> new BottleSpace.Code(c.both().add(ONE), c.fibre().negate()));
    laws.assertStep(BottleSpace.fibre(), c -> new BottleSpace.Code(c.both(), c.fibre().add(ONE)));
  }

  @Test
  void theRimStillEncodesToTwo() {
    assertEquals(TWO, BandSpace.encode(BandSpace.boundary()));
  }

  @Test
  void theTorusStillHasTwoCoordinates() {
    assertEquals(new DoughnutSpace.Code(ONE, ONE), DoughnutSpace.encode(DoughnutSpace.w()));
  }

  @Test
  void theProjectivePlaneIsStillBoolean() {
    assertTrue(PlaneSpace.encode(PlaneSpace.half()));
    assertFalse(PlaneSpace.encode(PlaneSpace.whole()));
  }
}
