package dev.hitpaths.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Tool.class)
record TheoremTest(Tool tool) {
  @Test
  void theoremsReturnCheckedProofsAndAppearInTheReport(@TempDir Path folder) throws IOException {
    Path reports = folder.resolve("new/reports");
    new Project(folder)
        .options("-Ahitpaths.report=" + reports)
        .add(
            "p",
            """
            @Theorem(name = "twist", value = "b^3 * a = a * b^-3")
            @Theorem("a^2 * b = b * a^2")
            @Theorem(name = "apart", value = "a * b != b * a")
            @Theorem(name = "pasted", value = "a ≠ b")
            """
                + Declarations.KLEIN_BOTTLE,
            """
            @Theorem(name = "slide", value = "seg * loop1^2 = loop0^2 * seg")
            @Relation(name = "step", value = "loop0^6 = loop0^12 = refl")
            """
                + Declarations.CYLINDER)
        .program(
            "p",
            "import static p.KleinBottleSpace.*; import dev.hitpaths.proof.Kernel;",
            """
            RwEq<Base, Base> proof = twist();
            assertEquals(Path.zpow(b(), 3).trans(a()), proof.left());
            assertTrue(Kernel.check(proof.certificate()).isEquality());
            Verdict.Different apart = apart();
            assertFalse(Kernel.check(apart.certificate()).isEquality());
            assertNotEquals(apart.certificate(), pasted().certificate());

            RwEq<CylinderSpace.Base0, CylinderSpace.Base1> slide = CylinderSpace.slide();
            assertSame(CylinderSpace.base1(), slide.right().target());
            assertEquals(CylinderSpace.step1().right(), CylinderSpace.step2().left());
            """)
        .compile(tool)
        .run("p.Main");
    String page = Files.readString(reports.resolve("p.KleinBottle.html"));
    assertTrue(page.contains("<svg") && page.contains("twist"), page);
    assertTrue(Files.exists(reports.resolve("p.Cylinder.html")));
  }

  @Test
  void aFalseTheoremShowsBothNormalForms(@TempDir Path folder) {
    Build.Note error =
        new Project(folder)
            .add("p", "@Theorem(\"loop^3 * loop^-1 = loop^5 * loop^-1\")\n" + Declarations.CIRCLE)
            .compile(tool)
            .assertOnlyError("the left side has the normal form loop^2, and the right side loop^4");
    assertEquals(1, error.line());
  }

  @Test
  void aReportThatCannotBeWrittenIsAnError(@TempDir Path folder) throws IOException {
    new Project(folder)
        .options("-Ahitpaths.report=" + Files.createFile(folder.resolve("file")))
        .add("p", Declarations.CIRCLE)
        .compile(tool)
        .assertOnlyError("[hitpaths:cannot-write] p.Circle.html");
  }
}
