package dev.hitpaths.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Eclipse JDT LS, the engine of VS Code's Java support. {@code .ci/ide} installs it. */
@Tag("ide")
class LanguageServerTest {
  private static final String BOTTLE =
      """
      package p;
      import dev.hitpaths.*;
      @HIT
      @Relation("b^6")
      @Relation(name = "surf", value = "a * b * a^-1 = b^-1")
      public interface KleinBottle<P> {
        @Point P base();
        @Loop Path<P, P> a();
        @Loop Path<P, P> b();
      }
      """;

  private static final String USER =
      """
      package p;
      class User {
        Object cell = KleinBottleSpace.surf();
      }
      """;

  @TempDir Path folder;

  @Test
  void completesMarksAndClears() throws IOException {
    Path project = eclipseProject();
    Path bottle = write(project, "src/p/KleinBottle.java", BOTTLE);
    Path user = write(project, "src/p/User.java", USER);
    try (LanguageServer server =
        new LanguageServer(setting("JDTLS_JAVA"), setting("JDTLS_HOME"), folder)) {
      server.open(project);
      server.request("java/buildWorkspace", true);
      open(server, user, USER);
      open(server, bottle, BOTTLE);

      assertOffered(server, user, "KleinBottleSp", "KleinBottleSpace");
      assertOffered(server, user, "KleinBottleSpace.su", "surf()");
      String type = ask(server, "hover", user, "KleinBottleSp");
      assertTrue(type.contains("fundamental group") && type.contains("Decided by"), type);
      String method = ask(server, "hover", user, "KleinBottleSpace.su");
      assertTrue(method.contains("2-cell"), method);

      save(server, bottle, 2, BOTTLE.replace("= b^-1", "= c^-1"));
      JsonArray marks =
          server.awaitMarks(bottle, found -> found.toString().contains("bad-relation"));
      for (JsonElement mark : marks) {
        JsonObject start = mark.getAsJsonObject().getAsJsonObject("range").getAsJsonObject("start");
        assertEquals(4, start.get("line").getAsInt(), marks::toString);
      }

      save(server, bottle, 3, BOTTLE);
      server.awaitMarks(bottle, JsonArray::isEmpty);
      int succeeded = 1;
      assertEquals(succeeded, server.request("java/buildWorkspace", false).getAsInt());
    }
  }

  private static Path setting(String name) {
    String value = System.getenv(name);
    assertNotNull(value, name + " is not set; run this test with .ci/ide");
    return Path.of(value);
  }

  /** Asks a question with the caret after a prefix on the third line. */
  private static String ask(LanguageServer server, String question, Path file, String prefix)
      throws IOException {
    int column = USER.lines().toList().get(2).indexOf(prefix) + prefix.length();
    Map<String, ?> place =
        Map.of(
            "textDocument", Map.of("uri", file.toUri().toString()),
            "position", Map.of("line", 2, "character", column));
    return server.request("textDocument/" + question, place).toString();
  }

  private static void assertOffered(LanguageServer server, Path file, String prefix, String label)
      throws IOException {
    String offered = ask(server, "completion", file, prefix);
    assertTrue(offered.contains("\"label\":\"" + label), offered);
  }

  private static void open(LanguageServer server, Path file, String text) throws IOException {
    Map<String, ?> document =
        Map.of("uri", file.toUri().toString(), "languageId", "java", "version", 1, "text", text);
    server.tell("textDocument/didOpen", Map.of("textDocument", document));
  }

  private static void save(LanguageServer server, Path file, int version, String text)
      throws IOException {
    Map<String, ?> document = Map.of("uri", file.toUri().toString(), "version", version);
    server.tell(
        "textDocument/didChange",
        Map.of("textDocument", document, "contentChanges", List.of(Map.of("text", text))));
    Files.writeString(file, text);
    server.tell("textDocument/didSave", Map.of("textDocument", document));
  }

  private Path eclipseProject() throws IOException {
    Path project = folder.resolve("project");
    StringBuilder factoryPath = new StringBuilder("<factorypath>\n");
    List<Path> parts = Jars.processorPath();
    for (int i = 0; i < parts.size(); i++) {
      factoryPath.append(
          "<factorypathentry kind='EXTJAR' id='"
              + Jars.pack(parts.get(i), folder, "part" + i)
              + "' enabled='true' runInBatchMode='false'/>\n");
    }
    write(project, ".factorypath", factoryPath + "</factorypath>");
    write(
        project,
        ".project",
        """
        <projectDescription>
          <name>project</name>
          <buildSpec><buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand></buildSpec>
          <natures><nature>org.eclipse.jdt.core.javanature</nature></natures>
        </projectDescription>
        """);
    write(
        project,
        ".classpath",
        """
        <classpath>
          <classpathentry kind="src" path="src"/>
          <classpathentry kind="src" path="generated"/>
          <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/>
          <classpathentry kind="lib" path="%s"/>
          <classpathentry kind="output" path="bin"/>
        </classpath>
        """
            .formatted(Jars.pack(Jars.locationOf(dev.hitpaths.Path.class), folder, "runtime")));
    Files.createDirectories(project.resolve("generated"));
    write(
        project,
        ".settings/org.eclipse.jdt.apt.core.prefs",
        """
        eclipse.preferences.version=1
        org.eclipse.jdt.apt.aptEnabled=true
        org.eclipse.jdt.apt.genSrcDir=generated
        org.eclipse.jdt.apt.reconcileEnabled=true
        """);
    write(
        project,
        ".settings/org.eclipse.jdt.core.prefs",
        """
        eclipse.preferences.version=1
        org.eclipse.jdt.core.compiler.compliance=17
        org.eclipse.jdt.core.compiler.source=17
        org.eclipse.jdt.core.compiler.codegen.targetPlatform=17
        org.eclipse.jdt.core.compiler.processAnnotations=enabled
        """);
    return project;
  }

  private static Path write(Path project, String name, String text) throws IOException {
    Path file = project.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
