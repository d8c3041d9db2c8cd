package dev.hitpaths.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The known answers kept beside the checkout. A test that needs them is skipped in their absence.
 */
public final class Corpus {
  private Corpus() {}

  /** A presentation with its known answers. The order is a number, "infinite" or null. */
  public record Group(
      String id,
      String presentation,
      String order,
      List<BigInteger> abelianization,
      List<List<String>> equal,
      List<List<String>> different,
      boolean required) {
    @Override
    public String toString() {
      return id;
    }
  }

  /** Tests run in a module's folder, two levels below the one that holds {@code shared}. */
  public static Path file(String name) {
    Path file = Path.of("..", "..", "shared").resolve(name);
    assumeTrue(Files.exists(file), () -> "../shared/" + name + " is absent");
    return file;
  }

  public static List<Group> groups() {
    Gson gson = new Gson();
    try {
      return Files.readAllLines(file("corpus/groups.jsonl")).stream()
          .map(line -> gson.fromJson(line, Group.class))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Group group(String id) {
    return groups().stream().filter(group -> group.id().equals(id)).findFirst().orElseThrow();
  }
}
