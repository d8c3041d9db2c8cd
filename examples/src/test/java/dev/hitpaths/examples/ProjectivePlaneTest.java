package dev.hitpaths.examples;

import static dev.hitpaths.examples.ProjectivePlaneSpace.base;
import static dev.hitpaths.examples.ProjectivePlaneSpace.decode;
import static dev.hitpaths.examples.ProjectivePlaneSpace.encode;
import static dev.hitpaths.examples.ProjectivePlaneSpace.loop;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.Fibre;
import dev.hitpaths.LoopQuot;
import dev.hitpaths.Path;
import dev.hitpaths.examples.ProjectivePlaneSpace.Base;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProjectivePlaneTest {
  private final Laws<Base, Boolean> laws =
      new Laws<>(List.of(loop()), ProjectivePlaneSpace.piOneEquiv());

  @Test
  void theLoopNegates() {
    assertFalse(encode(Path.refl(base())));
    assertTrue(encode(loop()));
    assertEquals(LoopQuot.ofLoop(loop()), decode(true));
    assertEquals(ProjectivePlaneSpace.piOne().id(), decode(false));
    laws.assertStep(loop(), x -> !x);
    assertTrue(Fibre.transport(ProjectivePlaneSpace.code().congrArg(loop()), false));
  }

  @Test
  void compositionIsXor() {
    laws.assertRoundTrips(Random::nextBoolean);
    laws.assertHomomorphism(Boolean::logicalXor, Random::nextBoolean);
  }
}
