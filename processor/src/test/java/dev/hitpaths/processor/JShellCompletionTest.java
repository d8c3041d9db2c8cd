package dev.hitpaths.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis.Suggestion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JShellCompletionTest {
  private static List<Suggestion> suggestions(JShell shell, String input) {
    return shell.sourceCodeAnalysis().completionSuggestions(input, input.length(), new int[1]);
  }

  private static void assertOffers(JShell shell, String input, String... expected) {
    List<String> offered =
        suggestions(shell, input).stream().map(Suggestion::continuation).toList();
    assertTrue(offered.containsAll(List.of(expected)), offered::toString);
  }

  @Test
  void completesTheGeneratedApi(@TempDir Path folder) {
    Project project =
        new Project(folder).add("p", Declarations.KLEIN_BOTTLE, Declarations.CYLINDER);
    project.compile(Tool.JAVAC).assertClean();
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(project.classes().toString());
      shell.addToClasspath(Jars.locationOf(dev.hitpaths.Path.class).toString());
      assertOffers(shell, "p.KleinBottleSpace.", "a()", "b()", "surf()", "encode(", "rec(", "Code");
      assertOffers(shell, "p.KleinBottleSpace.a().", "trans(", "symm()", "rwEq(");
      assertOffers(
          shell, "p.KleinBottleSpace.encode(p.KleinBottleSpace.a()).", "a()", "b()", "mul(");

      // Only the loop that starts where the edge ends has the type that is wanted.
      String wanted = "dev.hitpaths.Path<p.CylinderSpace.Base1, ?> next = p.CylinderSpace.loop";
      assertEquals(
          List.of("loop1()"),
          suggestions(shell, wanted).stream()
              .filter(Suggestion::matchesType)
              .map(Suggestion::continuation)
              .toList());
    }
  }
}
