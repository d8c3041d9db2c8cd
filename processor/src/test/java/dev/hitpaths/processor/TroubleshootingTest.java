package dev.hitpaths.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hitpaths.processor.model.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TroubleshootingTest {
  @Test
  void thePageListsExactlyTheMessagesOfTheCatalogue() throws IOException {
    List<String> listed =
        Files.readAllLines(Path.of("../docs/troubleshooting.md")).stream()
            .filter(line -> line.startsWith("| `[hitpaths:"))
            .map(line -> line.split("`", -1)[1])
            .toList();
    assertEquals(
        Stream.of(Message.values())
            .map(message -> message.tag() + " " + message.format().replace("%s", "…"))
            .toList(),
        listed);
  }
}
