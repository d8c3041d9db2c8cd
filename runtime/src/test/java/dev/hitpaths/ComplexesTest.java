package dev.hitpaths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.testing.Corpus;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published triangulations and meshes, against their known groups. */
class ComplexesTest {
  private static Space read(String name) {
    return Space.read(Corpus.file("complexes/" + name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          torus-7.facets            | infinite | [0, 0]
          projective-plane-6.facets | 2        | [2]
          lens-7-2.facets           | 7        | [7]
          rp2-times-circle.facets   | infinite | [2, 0]
          poincare-sphere.facets    | 120      | []
          woody.obj                 | 1        | []
          spot.obj                  | 1        | []
          rocker-arm.obj            | infinite | [0, 0]
          """)
  void hasItsKnownGroup(String name, String order, String invariants) {
    Space space = read(name);
    assertTrue(space.isDecided());
    assertEquals(order, space.piOne().order().toString());
    assertEquals(invariants, space.piOne().abelianization().invariants().toString());
    for (Path<Vertex, Vertex> loop : space.piOne().generators()) {
      assertEquals(loop, space.path(loop.toString()));
      assertFalse(LoopQuot.ofLoop(loop).isId());
    }
  }

  @Test
  @Tag("corpus")
  void theWeeksManifoldIsDecided() {
    hasItsKnownGroup("weeks-manifold.facets", "infinite", "[5, 5]");
  }

  @Test
  void suzanneHasThreeComponentsAndOneHole() {
    Space head = read("suzanne.obj");
    assertTrue(head.isDecided());
    assertEquals(3, head.componentBases().size());
    assertThrows(IllegalStateException.class, head::piOne);
    long evenInvariants =
        head.componentBases().stream()
            .flatMap(base -> head.piOne(base).abelianization().invariants().stream())
            .filter(invariant -> !invariant.testBit(0))
            .count();
    assertEquals(1, evenInvariants);
  }

  @Test
  void aLoopContractsIfItBoundsFaces() {
    Space torus = read("torus-7.facets");
    assertTrue(LoopQuot.ofLoop(torus.pathThrough(List.of(1, 4, 2, 6, 1))).isId());
    assertFalse(LoopQuot.ofLoop(torus.pathThrough(List.of(1, 2, 3, 1))).isId());
  }
}
