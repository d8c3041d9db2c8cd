package dev.hitpaths.proof;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Certificates in version 1 of the format. Never edit one: every release must accept them. */
final class Samples {
  private Samples() {}

  static List<String> names() {
    return List.of(
        "equal-klein",
        "equal-abbreviations",
        "equal-points",
        "different-cyclic",
        "different-permutations",
        "different-free",
        "different-rewriting",
        "different-rewriting-mirrored",
        "different-polycyclic",
        "different-polycyclic-finite");
  }

  static String text(String name) {
    try (InputStream in = Samples.class.getResourceAsStream("/certificates/" + name + ".txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
