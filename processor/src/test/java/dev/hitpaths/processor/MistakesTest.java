package dev.hitpaths.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Tool.class)
record MistakesTest(Tool tool) {
  static final Path CASES = Path.of("src/test/resources/mistakes.txt");

  private static final Pattern EXPECTED = Pattern.compile("// ([a-z-]+): (.*)");

  /** Each paragraph of the file is one source file, whose comments say which errors it gets. */
  @TestFactory
  Stream<DynamicTest> eachMistakeIsOneErrorOnItsLine(@TempDir Path folder) throws IOException {
    String[] cases = Files.readString(CASES).split("\\R\\R", -1);
    Build build = new Project(folder).add("p", cases).compile(tool);
    assertFalse(build.succeeded());
    List<String> files = Stream.of(cases).map(Project::fileName).toList();
    assertEquals(
        List.of(), build.errors().stream().filter(error -> !files.contains(error.file())).toList());
    return Stream.of(cases)
        .map(text -> dynamicTest(Project.fileName(text), () -> check(text, build)));
  }

  private static void check(String text, Build build) {
    List<Build.Note> errors = new ArrayList<>(build.errors());
    errors.removeIf(error -> !error.file().equals(Project.fileName(text)));
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher expected = EXPECTED.matcher(lines.get(i));
      if (expected.find()) {
        int line = i + 1;
        Build.Note match =
            errors.stream()
                .filter(error -> error.line() == line)
                .filter(error -> error.text().startsWith("[hitpaths:" + expected.group(1) + "] "))
                .filter(error -> error.text().contains(expected.group(2)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Line " + line + " of " + text + errors));
        errors.remove(match);
      }
    }
    assertEquals(List.of(), errors, text);
  }

  @Test
  void badSyntaxGetsACaret(@TempDir Path folder) {
    String text =
        new Project(folder)
            .add("p", Declarations.onePoint("Caret", List.of("a", "b"), "a * b - a"))
            .compile(tool)
            .assertOnlyError("\"a * b - a\"")
            .text();
    List<String> lines = text.lines().toList();
    assertEquals(
        lines.get(lines.size() - 2).indexOf('-'), lines.get(lines.size() - 1).indexOf('^'));
  }

  @Test
  void aBrokenDeclarationCausesNoCascade(@TempDir Path folder) {
    Build build =
        new Project(folder)
            .add("p", Declarations.CIRCLE, Declarations.KLEIN_BOTTLE.replace("b^-1", "c^-1"))
            .add("p", "@HIT interface Child<P> extends KleinBottle<P> {}")
            .add(
                "p",
                """
                import static p.KleinBottleSpace.*;
                import static p.CircleSpace.loop;
                import p.KleinBottleSpace.Code;
                class User {
                  Path<Base, Base> path = a().trans(b());
                  Path<CircleSpace.Base, CircleSpace.Base> good = loop();
                  Path<ChildSpace.Base, ChildSpace.Base> inherited = ChildSpace.a();
                  Code code = encode(path);
                  BigInteger first = code.mul(code).a();
                  RwEq<Base, Base> cell = surf();
                  Object image = rec(recData()).congrArg(path);
                  Object included = ChildSpace.fromKleinBottle();
                }
                """)
            .compile(tool);
    assertEquals("KleinBottle.java", build.assertOnlyError("bad-relation").file());
  }

  @Test
  void aConstantThatDoesNotExist(@TempDir Path folder) {
    Build build =
        new Project(folder)
            .add(
                "p",
                """
                @HIT
                @Relation(Missing.TEXT)
                interface Lost<P> { @Point P base(); @Loop Path<P, P> a(); }
                """,
                "class User { Object point = LostSpace.base(); }")
            .compile(tool);
    assertFalse(build.succeeded());
    assertTrue(
        build.errors().stream().allMatch(e -> e.file().equals("Lost.java") && e.line() == 2),
        build.errors()::toString);
    assertTrue(build.notes().toString().contains("[hitpaths:unresolved]"), build.notes()::toString);
  }

  @Test
  void aParentThatDoesNotExist(@TempDir Path folder) {
    Build build =
        new Project(folder)
            .add("p", "@HIT @Relation(\"a^2\") interface Orphan<P> extends Missing<P> {}")
            .compile(tool);
    assertFalse(build.succeeded());
    assertTrue(
        build.errors().stream().allMatch(e -> e.text().matches("(?s).*(Missing|unresolved).*")),
        build.errors()::toString);
  }

  @Test
  void pastTheLimit(@TempDir Path folder) {
    new Project(folder)
        .add("p", Declarations.chain("Long", 251))
        .compile(tool)
        .assertOnlyError("[hitpaths:too-large] Long has 251 points");
  }
}
