package dev.hitpaths.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproducibilityTest {
  private static final List<String> ANNOTATIONS =
      List.of(
          "@HIT",
          "@Relation(name = \"surf\", value = \"i * b * i^-1 = b^-1\")",
          "@Relation(\"b^6\")",
          "@Relation(\"seg * \\u03b3 = b * seg\")",
          "@Theorem(name = \"twist\", value = \"b^3 * i = i * b^-3\")",
          "@Theorem(name = \"apart\", value = \"b != i\")");

  /** The letter i has another capital in Turkish. */
  private static final List<String> MEMBERS =
      List.of(
          "@Point P inner();",
          "@Point Q tip();",
          "@Loop Path<P, P> i();",
          "@Loop Path<P, P> b();",
          "@Loop Path<Q, Q> \\u03b3();",
          "@Edge Path<P, Q> seg();");

  private static String shuffled(int seed) {
    List<String> annotations = new ArrayList<>(ANNOTATIONS);
    List<String> members = new ArrayList<>(MEMBERS);
    Collections.shuffle(annotations, new Random(seed));
    Collections.shuffle(members, new Random(seed));
    return "package p; import dev.hitpaths.*;\n"
        + String.join("\n", annotations)
        + "\npublic interface Mixed<P, Q> {\n"
        + String.join("\n", members)
        + "\n}\n";
  }

  private static String generated(Path folder, Tool tool, int seed) {
    return new Project(folder.resolve(tool + "-" + seed))
        .file("p/Mixed.java", shuffled(seed))
        .compile(tool)
        .assertClean()
        .generated("p.MixedSpace");
  }

  @Test
  void sameBytesForAnyMemberOrderAndCompiler(@TempDir Path folder) {
    String expected = generated(folder, Tool.JAVAC, 0);
    for (int seed = 1; seed <= 4; seed++) {
      assertEquals(expected, generated(folder, seed % 2 == 0 ? Tool.JAVAC : Tool.ECJ, seed));
    }
  }

  @Test
  void sameBytesInAnotherLocaleEncodingAndCoreCount(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path source = Files.writeString(folder.resolve("Mixed.java"), shuffled(0));
    Path log = folder.resolve("log");
    Process javac =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "-J-Duser.language=tr",
                "-J-Duser.country=TR",
                "-J-Dfile.encoding=ISO-8859-9",
                "-J-XX:ActiveProcessorCount=7",
                "-J-XX:TieredStopAtLevel=1",
                "-Ahitpaths.cache=off",
                "-proc:only",
                "-processor",
                HitProcessor.class.getName(),
                "-classpath",
                Project.joined(Jars.processorPath()),
                "-s",
                folder.toString(),
                source.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(javac.waitFor(5, TimeUnit.MINUTES));
    } finally {
      javac.destroyForcibly();
    }
    assertEquals(0, javac.exitValue(), Files.readString(log));
    assertEquals(
        generated(folder, Tool.JAVAC, 0), Files.readString(folder.resolve("p/MixedSpace.java")));
  }
}
