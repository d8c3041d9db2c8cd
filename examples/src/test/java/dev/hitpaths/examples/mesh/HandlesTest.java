package dev.hitpaths.examples.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.Space;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandlesTest {
  private static final List<Integer> FIRST_SQUARE = List.of(1, 2, 6, 5, 1);

  @TempDir Path folder;

  /** A 4 by 4 torus of squares; or two that are joined where each lacks its first square. */
  private Space tori(int copies) throws IOException {
    StringBuilder obj = new StringBuilder("v 0 0 0\n".repeat(copies == 1 ? 16 : 28));
    for (int copy = 0; copy < copies; copy++) {
      for (int square = copies - 1; square < 16; square++) {
        int row = square / 4;
        int column = square % 4;
        obj.append("f " + vertex(copy, row, column) + " " + vertex(copy, row, column + 1));
        obj.append(
            " " + vertex(copy, row + 1, column + 1) + " " + vertex(copy, row + 1, column) + "\n");
      }
    }
    return Space.read(Files.writeString(folder.resolve("tori.obj"), obj));
  }

  private static int vertex(int copy, int row, int column) {
    int vertex = 1 + row % 4 * 4 + column % 4;
    return copy == 0 || FIRST_SQUARE.contains(vertex) ? vertex : vertex + (vertex < 5 ? 14 : 12);
  }

  @Test
  void aTorusHasOneHandle() throws IOException {
    Space torus = tori(1);
    assertEquals(1, Handles.count(torus, torus.basePoint()));
    assertTrue(Handles.contracts(torus, FIRST_SQUARE));
    assertFalse(Handles.contracts(torus, List.of(1, 2, 3, 4, 1)));
    assertThrows(IllegalArgumentException.class, () -> Handles.contracts(torus, List.of(1, 2, 3)));
  }

  @Test
  void theWaistBetweenTwoHandlesDoesNotContract() throws IOException {
    Space pretzel = tori(2);
    assertEquals(2, Handles.count(pretzel, pretzel.basePoint()));
    assertEquals(4, pretzel.piOne().generators().size());
    assertFalse(Handles.contracts(pretzel, FIRST_SQUARE));
    assertTrue(Handles.contracts(pretzel, List.of(2, 3, 4, 8, 7, 6, 2)));
  }
}
