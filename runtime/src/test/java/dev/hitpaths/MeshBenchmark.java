package dev.hitpaths;

import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Random;

/**
 * Times reading and deciding a triangulated torus. The argument is the number of squares along a
 * side; the default makes just over a million triangles. Run it with {@code -Xmx1g}.
 */
public final class MeshBenchmark {
  private static long lastWall;
  private static long lastProcessor;

  private MeshBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    int side = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 708;
    java.nio.file.Path file = Files.createTempFile("torus", ".obj");
    try {
      writeTorus(file, side);
      lap("written: " + 2 * side * side + " triangles, " + (Files.size(file) >> 20) + " MiB");
      Space torus = Space.read(file);
      lap("read");
      lap("simplified to " + torus.piOne().generators().size() + " generators");
      lap("decided: " + torus.isDecided() + ", " + torus.piOne());
    } finally {
      Files.delete(file);
    }
  }

  /** The faces come in random order, which is the worst for the caches. */
  private static void writeTorus(java.nio.file.Path file, int side) throws IOException {
    Random random = new Random(1);
    int[] squares = new int[side * side];
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < squares.length; i++) {
        out.write(
            "v " + random.nextFloat() + " " + random.nextFloat() + " " + random.nextFloat() + "\n");
        int other = random.nextInt(i + 1);
        squares[i] = squares[other];
        squares[other] = i;
      }
      for (int square : squares) {
        int row = square / side;
        int column = square % side;
        int right = 1 + row * side + (column + 1) % side;
        int below = 1 + (row + 1) % side * side + column;
        int across = 1 + (row + 1) % side * side + (column + 1) % side;
        out.write("f " + (1 + square) + " " + right + " " + across + "\n");
        out.write("f " + (1 + square) + " " + across + " " + below + "\n");
      }
    }
  }

  /** Processor time is that of all threads, the collector's and the compiler's too. */
  private static void lap(String step) {
    long wall = ManagementFactory.getRuntimeMXBean().getUptime();
    long processor = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    System.out.printf(
        Locale.ROOT,
        "%6d ms, %6d ms of CPU  %s%n",
        wall - lastWall,
        processor - lastProcessor,
        step);
    lastWall = wall;
    lastProcessor = processor;
  }
}
