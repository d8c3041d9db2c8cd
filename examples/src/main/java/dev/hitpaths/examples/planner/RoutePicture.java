package dev.hitpaths.examples.planner;

import dev.hitpaths.LoopQuot;
import dev.hitpaths.Vertex;
import dev.hitpaths.examples.planner.Planner.Cell;
import dev.hitpaths.examples.planner.Planner.Obstacle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Draws routes as SVG. */
final class RoutePicture {
  private static final int CELL = 20;
  private static final int COLUMNS = 3;

  private RoutePicture() {}

  static String svg(
      int width, int height, List<Obstacle> obstacles, Map<LoopQuot<Vertex>, List<Cell>> routes) {
    int across = CELL * (width + 1);
    int down = CELL * (height + 2);
    StringBuilder svg = new StringBuilder();
    svg.append("<svg xmlns='http://www.w3.org/2000/svg' font-family='sans-serif' font-size='14'");
    int rows = (routes.size() + COLUMNS - 1) / COLUMNS;
    svg.append(
        " text-anchor='middle' width='" + COLUMNS * across + "' height='" + rows * down + "'>\n");
    svg.append("<rect width='100%' height='100%' fill='white'/>\n");
    int panel = 0;
    for (var route : routes.entrySet()) {
      int x = panel % COLUMNS * across + CELL;
      svg.append(
          "<g transform='translate(" + x + "," + (panel++ / COLUMNS * down + CELL) + ")'>\n");
      svg.append(box(new Obstacle("", 0, 0, width - 1, height - 1), "#eef2f7"));
      obstacles.forEach(obstacle -> svg.append(box(obstacle, "#b9c0cb")));
      String points =
          route.getValue().stream()
              .map(cell -> CELL * cell.x() + "," + CELL * cell.y())
              .collect(Collectors.joining(" "));
      svg.append(
          "<polyline fill='none' stroke='#d55e00' stroke-width='3' points='" + points + "'/>\n");
      String caption = route.getKey() + ": " + (route.getValue().size() - 1) + " steps";
      svg.append(text(CELL * (width - 1) / 2, CELL * height, caption)).append("</g>\n");
    }
    return svg.append("</svg>\n").toString();
  }

  private static String box(Obstacle box, String colour) {
    return String.format(
            Locale.ROOT,
            "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>\n",
            CELL * box.left() - CELL / 2,
            CELL * box.top() - CELL / 2,
            CELL * (box.right() - box.left() + 1),
            CELL * (box.bottom() - box.top() + 1),
            colour)
        + text(
            CELL * (box.left() + box.right()) / 2,
            CELL * (box.top() + box.bottom()) / 2,
            box.name());
  }

  private static String text(int x, int y, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
    return "<text x='" + x + "' y='" + (y + 5) + "'>" + escaped + "</text>\n";
  }
}
