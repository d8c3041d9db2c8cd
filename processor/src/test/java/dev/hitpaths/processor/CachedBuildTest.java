package dev.hitpaths.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CachedBuildTest {
  private static final String BOTTLE =
      "@Theorem(name = \"twist\", value = \"b^3 * a = a * b^-3\")\n" + Declarations.KLEIN_BOTTLE;

  @TempDir Path folder;

  private String generated(String source, Path cache) throws IOException {
    return new Project(Files.createTempDirectory(folder, "project"))
        .add("p", source)
        .cache(cache)
        .compile(Tool.JAVAC)
        .assertClean()
        .generated("p.KleinBottleSpace");
  }

  private static long entries(Path cache) throws IOException {
    try (Stream<Path> files = Files.list(cache)) {
      return files.count();
    }
  }

  @Test
  void theCacheChangesNothingInTheOutput() throws IOException {
    Path cache = folder.resolve("cache");
    String expected = generated(BOTTLE, Path.of("off"));
    assertEquals(expected, generated(BOTTLE, cache));
    assertEquals(expected, generated(BOTTLE, cache));
    assertEquals(expected, generated(BOTTLE, Files.createFile(folder.resolve("no-folder"))));
  }

  @Test
  void onlyAChangedQuestionIsSearchedAgain() throws IOException {
    Path cache = folder.resolve("cache");
    generated(BOTTLE, cache);
    assertEquals(2, entries(cache));
    generated(BOTTLE.replace("twice", "again").replace("a * b * a^-1", "a b A"), cache);
    assertEquals(2, entries(cache));
    generated("@Theorem(\"a != b\")" + BOTTLE, cache);
    assertEquals(3, entries(cache));
    generated("@Relation(\"b^5\")" + BOTTLE, cache);
    assertEquals(5, entries(cache));
  }
}
