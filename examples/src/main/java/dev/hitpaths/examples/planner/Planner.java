package dev.hitpaths.examples.planner;

import dev.hitpaths.LoopQuot;
import dev.hitpaths.Space;
import dev.hitpaths.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds a robot's shortest route in each homotopy class, on a grid with obstacles. A ray runs up
 * from each obstacle, and the rays that a route crosses spell its class in a free group.
 */
public final class Planner {
  /** A square of the grid; y grows downwards. */
  public record Cell(int x, int y) {}

  /** A rectangle of blocked cells, with its bounds included. Its name is a Java identifier. */
  public record Obstacle(String name, int left, int top, int right, int bottom) {
    boolean covers(Cell cell) {
      return left <= cell.x && cell.x <= right && top <= cell.y && cell.y <= bottom;
    }
  }

  private record Visit(Cell cell, LoopQuot<Vertex> way, @Nullable Visit previous) {}

  private final int width;
  private final int height;
  private final List<Obstacle> obstacles;
  private final Space floor;

  public Planner(int width, int height, List<Obstacle> obstacles) {
    this.width = width;
    this.height = height;
    this.obstacles = List.copyOf(obstacles);
    floor =
        Space.parse(
            obstacles.stream().map(Obstacle::name).collect(Collectors.joining(", ", "<", " | >")));
  }

  /**
   * The shortest route in each of the {@code count} shortest classes, or in all if there are fewer.
   */
  public Map<LoopQuot<Vertex>, List<Cell>> routes(Cell start, Cell goal, int count) {
    if (!isFree(start) || !isFree(goal)) {
      throw new IllegalArgumentException((isFree(start) ? goal : start) + " is not a free cell");
    }
    Map<Cell, Map<LoopQuot<Vertex>, Visit>> best = new HashMap<>();
    Queue<Visit> queue = new ArrayDeque<>(List.of(new Visit(start, floor.piOne().id(), null)));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      var known = best.computeIfAbsent(visit.cell, cell -> new LinkedHashMap<>());
      // Once a cell has enough classes, each extends to a route no longer than a later one's.
      if (known.size() < count && known.putIfAbsent(visit.way, visit) == null) {
        for (Cell next : neighbours(visit.cell)) {
          queue.add(new Visit(next, visit.way.comp(crossings(visit.cell, next)), visit));
        }
      }
    }
    Map<LoopQuot<Vertex>, List<Cell>> routes = new LinkedHashMap<>();
    best.getOrDefault(goal, Map.of()).forEach((way, visit) -> routes.put(way, trace(visit)));
    return routes;
  }

  private boolean isFree(Cell cell) {
    boolean inside = cell.x >= 0 && cell.x < width && cell.y >= 0 && cell.y < height;
    return inside && obstacles.stream().noneMatch(obstacle -> obstacle.covers(cell));
  }

  private List<Cell> neighbours(Cell cell) {
    int x = cell.x;
    int y = cell.y;
    return List.of(new Cell(x + 1, y), new Cell(x - 1, y), new Cell(x, y + 1), new Cell(x, y - 1))
        .stream()
        .filter(this::isFree)
        .toList();
  }

  /** Each ray lies just to the right of its obstacle's first column. */
  private LoopQuot<Vertex> crossings(Cell from, Cell to) {
    if (to.x < from.x) {
      return crossings(to, from).inv();
    }
    LoopQuot<Vertex> crossed = floor.piOne().id();
    for (int i = 0; i < obstacles.size(); i++) {
      if (to.x > from.x && from.x == obstacles.get(i).left && from.y < obstacles.get(i).top) {
        crossed = crossed.comp(LoopQuot.ofLoop(floor.edges().get(i)));
      }
    }
    return crossed;
  }

  private static List<Cell> trace(Visit last) {
    List<Cell> cells = new ArrayList<>();
    for (Visit visit = last; visit != null; visit = visit.previous) {
      cells.add(visit.cell);
    }
    Collections.reverse(cells);
    return cells;
  }

  /** An SVG picture with a panel for each route, three to a row. */
  public String draw(Map<LoopQuot<Vertex>, List<Cell>> routes) {
    return RoutePicture.svg(width, height, obstacles, routes);
  }
}
