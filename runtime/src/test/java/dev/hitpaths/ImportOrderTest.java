package dev.hitpaths;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports run one way, in the order that the architecture page gives. */
class ImportOrderTest {
  private static final List<String> LAYERS =
      List.of(
          "words",
          "syntax",
          "proof",
          "calculus",
          "glue",
          "solve",
          "solve.*",
          "solve.race",
          "solve.prove",
          "declared",
          "export",
          "pictures",
          "");
  private static final Pattern PACKAGE =
      Pattern.compile(
          "(?m)^(?:package|import(?: static)?) dev\\.hitpaths\\.?([a-z.]*?)(?:;|\\.?[A-Z])");

  @Test
  void noPackageImportsALaterOne() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/dev"))) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    assertTrue(sources.size() > 100);
    for (Path source : sources) {
      List<String> packages =
          PACKAGE.matcher(Files.readString(source)).results().map(found -> found.group(1)).toList();
      for (String imported : packages) {
        assertTrue(layer(imported) <= layer(packages.get(0)), source + " imports " + imported);
      }
    }
  }

  private static int layer(String name) {
    boolean method = name.startsWith("solve.") && !LAYERS.contains(name);
    int layer = LAYERS.indexOf(method ? "solve.*" : name);
    assertTrue(layer >= 0, "The package " + name + " has no place in the order");
    return layer;
  }
}
