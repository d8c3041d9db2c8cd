package dev.hitpaths.processor;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SetupTest {
  /** A snippet may hold several parts of a pom; each must be in the consumer's as it stands. */
  private static final Pattern PART =
      Pattern.compile("<(dependency|annotationProcessorPaths)>.*?</\\1>");

  private static String squeezed(String file) throws IOException {
    return Files.readString(Path.of(file)).replaceAll("\\s+", "");
  }

  @Test
  void theConsumerIsBuiltFromTheDocumentedSnippets() throws IOException {
    String consumer = squeezed("src/it/consumer/pom.xml");
    List<String> parts =
        PART.matcher(squeezed("../README.md") + squeezed("../docs/setup.md"))
            .results()
            .map(part -> part.group())
            .toList();
    assertFalse(parts.isEmpty());
    parts.forEach(part -> assertTrue(consumer.contains(part), part));
  }
}
