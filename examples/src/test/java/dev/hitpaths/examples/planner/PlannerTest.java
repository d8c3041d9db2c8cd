package dev.hitpaths.examples.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hitpaths.examples.planner.Planner.Cell;
import dev.hitpaths.examples.planner.Planner.Obstacle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static Map<String, Integer> steps(Planner planner, Cell start, Cell goal, int count) {
    return planner.routes(start, goal, count).entrySet().stream()
        .collect(Collectors.toMap(e -> e.getKey().toString(), e -> e.getValue().size() - 1));
  }

  @Test
  void eachTurnRoundAPillarCostsItsCircumference() {
    Planner ring = new Planner(3, 3, List.of(new Obstacle("p", 1, 1, 1, 1)));
    assertEquals(
        Map.of("refl", 2, "p", 6, "p^-1", 10, "p^2", 14),
        steps(ring, new Cell(0, 2), new Cell(2, 2), 4));
  }

  @Test
  void stackedObstaclesLeaveThreeWaysThrough() {
    Planner planner =
        new Planner(3, 5, List.of(new Obstacle("a", 1, 1, 1, 1), new Obstacle("b", 1, 3, 1, 3)));
    assertEquals(
        Map.of("b", 2, "a * b", 6, "refl", 6), steps(planner, new Cell(0, 2), new Cell(2, 2), 3));
  }

  @Test
  void aWallLeavesOneClassOrNone() {
    Cell start = new Cell(0, 0);
    Cell goal = new Cell(2, 0);
    Planner gap = new Planner(3, 3, List.of(new Obstacle("w", 1, 0, 1, 1)));
    assertEquals(Map.of("refl", 6), steps(gap, start, goal, 5));
    Planner closed = new Planner(3, 3, List.of(new Obstacle("w", 1, 0, 1, 2)));
    assertEquals(Map.of(), closed.routes(start, goal, 5));
    assertThrows(IllegalArgumentException.class, () -> gap.routes(start, new Cell(1, 1), 1));
  }

  @Test
  void theManualShowsWhatIsDrawn() throws IOException {
    Planner planner =
        new Planner(12, 8, List.of(new Obstacle("a", 2, 2, 4, 4), new Obstacle("b", 7, 3, 9, 5)));
    String drawn = planner.draw(planner.routes(new Cell(0, 4), new Cell(11, 4), 6));
    assertEquals(Files.readAllLines(Path.of("../docs/routes.svg")), drawn.lines().toList());
  }
}
