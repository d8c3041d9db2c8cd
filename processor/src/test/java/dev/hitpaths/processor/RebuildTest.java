package dev.hitpaths.processor;

import static dev.hitpaths.processor.Declarations.onePoint;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A second build without {@code clean}. It must never keep an old class in silence. */
@ParameterizedClass
@EnumSource(Tool.class)
record RebuildTest(Tool tool) {
  private static Project lens(Project project, int order) {
    return project
        .add("p", onePoint("Lens", List.of("a"), "a^" + order))
        .program("p", "", "assertEquals(\"" + order + "\", LensSpace.piOne().order().toString());");
  }

  @Test
  void withTheOldClassesOnTheClassPath(@TempDir Path folder) {
    Project project = lens(new Project(folder), 3);
    String first = project.compile(tool).assertClean().generated("p.LensSpace");
    project.classPath(project.classes());
    assertEquals(first, project.compile(tool).assertClean().generated("p.LensSpace"));
    Build changed = lens(project, 5).compile(tool);
    if (tool == Tool.JAVAC) {
      changed.run("p.Main");
    } else {
      // ECJ lets no processor generate a type that is on the class path.
      changed.assertOnlyError("[hitpaths:stale-class]");
    }
  }

  @Test
  void withTheOldSourceAmongTheInputs(@TempDir Path folder) {
    Project project = lens(new Project(folder), 3);
    project.compile(tool).assertClean();
    project.source(project.generated().resolve("p/LensSpace.java")).compile(tool).run("p.Main");
    lens(project, 5).compile(tool).assertOnlyError("[hitpaths:stale-class]");
  }
}
