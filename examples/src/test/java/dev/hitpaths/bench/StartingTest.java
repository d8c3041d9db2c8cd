package dev.hitpaths.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartingTest {
  @Test
  void theFirstEncodeLoadsNoSolverNoParserAndNoLambda(@TempDir Path folder) throws IOException {
    List<String> loaded = Starting.classesLoaded(folder);
    assertTrue(loaded.contains("dev.hitpaths.LoopQuot"));
    assertEquals(
        List.of(),
        loaded.stream().filter(name -> name.matches(".*(\\.syntax\\.|Lambda).*")).toList());
    assertEquals(List.of(), loaded.stream().filter(Starting::searches).toList());
  }
}
