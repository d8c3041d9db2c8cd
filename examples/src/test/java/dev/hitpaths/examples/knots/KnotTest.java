package dev.hitpaths.examples.knots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hitpaths.Space;
import dev.hitpaths.Verdict;
import dev.hitpaths.proof.Kernel;
import dev.hitpaths.proof.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

class KnotTest {
  private static List<Boolean> provedEqual(Knot knot) {
    return knot.compareStrands().stream()
        .map(Verdict::certificate)
        .map(text -> Kernel.check(text).isEquality())
        .toList();
  }

  @Test
  void theTrefoilIsKnotted() {
    Knot trefoil = Knot.ofBraid(1, 1, 1);
    Statement proved = Kernel.check(trefoil.compareStrands().get(0).certificate());
    assertEquals(trefoil.complement().toString(), Space.parse(proved.presentation()).toString());
    assertEquals(List.of("x1", "x2"), List.of(proved.left(), proved.right()));
    assertFalse(proved.isEquality());
  }

  @Test
  void changingOneCrossingUntiesIt() {
    assertEquals(List.of(true), provedEqual(Knot.ofBraid(1, 1, -1)));
  }

  @Test
  void theFigureEightIsKnottedAndALookAlikeIsNot() {
    assertEquals(List.of(false, false), provedEqual(Knot.ofBraid(1, -2, 1, -2)));
    assertEquals(List.of(true, true), provedEqual(Knot.ofBraid(1, 2, 1, -2)));
  }

  @Test
  void aLinkIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Knot.ofBraid(1, 1));
  }
}
