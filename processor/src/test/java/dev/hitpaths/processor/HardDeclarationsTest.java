package dev.hitpaths.processor;

import static dev.hitpaths.processor.Declarations.CIRCLE;
import static dev.hitpaths.processor.Declarations.onePoint;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Declarations that are legal, and of the kinds that trip annotation processors. */
@ParameterizedClass
@EnumSource(Tool.class)
record HardDeclarationsTest(Tool tool) {
  @Test
  void unusualPlaces(@TempDir Path folder) {
    new Project(folder)
        .add(
            "",
            CIRCLE,
            "@HIT interface Vertex<P> extends Circle<P> {}",
            """
            class Outer {
              static final String TEXT = "loop" + "^" + 3;
              static class Middle { @HIT @Relation(TEXT) interface Inner<P> extends Circle<P> {} }
            }

            """,
            """
            @HIT @Deprecated public interface Old<P> {
              @Point P base();
              @Loop @Deprecated(forRemoval = true) Path<P, P> loop();
              default Path<OldSpace.Base, OldSpace.Base> own() { return OldSpace.loop(); }
            }
            """)
        .program(
            "",
            "",
            """
            assertEquals("3", InnerSpace.piOne().order().toString());
            assertEquals(InnerSpace.loop(), InnerSpace.fromCircle().congrArg(CircleSpace.loop()));
            assertEquals("loop", VertexSpace.loop().toString());
            assertEquals(OldSpace.loop(), OldSpace.recData().own());
            assertFalse(java.lang.reflect.Modifier.isPublic(InnerSpace.class.getModifiers()));
            """)
        .compile(tool)
        .run("Main");
  }

  @Test
  void awkwardNames(@TempDir Path folder) {
    Build build =
        new Project(folder)
            .add(
                "p",
                """
                @HIT @Relation(name = "表面", value = "α β α⁻¹ = β⁻¹") @Relation("$ = 𝑥")
                public interface Greek<Π> {
                  @Point Π ωmega();
                  @Loop Path<Π, Π> α(); @Loop Path<Π, Π> β();
                  @Loop Path<Π, Π> $(); @Loop Path<Π, Π> 𝑥();
                }
                """,
                onePoint("Overloads", List.of("encode", "decode", "rec", "ind", "equals", "yield")),
                onePoint(
                    "Components",
                    List.of("inv", "normal", "of"),
                    "[inv, normal]",
                    "[inv, of]",
                    "[normal, of]"),
                onePoint(
                    "Shadows", List.of("java", "DECLARATION"), "[java, DECLARATION]", "java^3"),
                onePoint("Cases", List.of("a", "A"), "a^2", "A^3", "[a, A]"),
                onePoint("Base", List.of("loop")),
                onePoint("Code", List.of("a", "b"), "[a, b]"),
                """
                @HIT @Relation("e^2") @Relation("symm^3") @Theorem(name = "cycle", value = "e^3 = e")
                interface Words<P, Q> {
                  @Point P refl(); @Point Q trans();
                  @Loop Path<P, P> e(); @Loop Path<Q, Q> symm();
                }
                """,
                onePoint("Refl", List.of("refl", "x"), "x^2"),
                "@HIT interface Tick<P> { @Point P Check(); }",
                "@HIT interface Dot<P> { @Point P point(); @Loop Path<P, P> check(); }",
                """
                @HIT interface Types<Base, Code, Rec, A, B, C, D, E, F, G, H, I> {
                  @Point Base path(); @Point Code string(); @Point Rec rec(); @Point A tables();
                  @Point B object(); @Point C x0(); @Point D declaration(); @Point E initial();
                  @Point F list(); @Point G override(); @Point H map(); @Point I indData();
                  @Loop Path<Base, Base> loop();
                }
                """,
                """
                @HIT interface Nest<P> {
                  class Base {} class Path {} class Override {} class Initial {}
                  @Point P base();
                  @Loop dev.hitpaths.Path<P, P> loop();
                }
                """,
                "@HIT interface Child<P> extends Base<P> { @Loop Path<P, P> fromBase(); }")
            .file("q/String.java", "package q; class String {} class Override {} class Object {}")
            .file(
                "q/Path.java",
                """
                package q;
                @dev.hitpaths.HIT public interface Path<P> {
                  @dev.hitpaths.Point P base();
                  @dev.hitpaths.Loop dev.hitpaths.Path<P, P> loop();
                }
                """)
            .program(
                "p",
                "import static java.math.BigInteger.*;",
                """
                GreekSpace.Ωmega point = GreekSpace.ωmega();
                assertTrue(GreekSpace.表面().left().rwEq(GreekSpace.β().symm()));
                assertTrue(GreekSpace.$().rwEq(GreekSpace.𝑥()));
                assertEquals("yield", OverloadsSpace.yield().toString());
                assertEquals(ONE.negate(), ComponentsSpace.encode(ComponentsSpace.inv()).inv().inv_());
                assertEquals(ONE, new ShadowsSpace.Code(ZERO, valueOf(4)).java());
                assertEquals("6", CasesSpace.piOne().order().toString());
                assertEquals(ONE, BaseSpace.encode(BaseSpace.loop()));
                assertEquals(ONE, CodeSpace.encode(CodeSpace.b()).b());
                var identity = DotSpace.rec(DotSpace.recData());
                assertEquals(identity.point().congrArg(DotSpace.check()), identity.congrArg(DotSpace.check()));
                assertSame(TypesSpace.map(), TypesSpace.rec(TypesSpace.recData()).map().image());
                assertEquals(NestSpace.loop(), NestSpace.recData().loop());
                assertEquals(ChildSpace.loop(), ChildSpace.fromBase_().congrArg(BaseSpace.loop()));
                assertEquals(WordsSpace.e(), WordsSpace.cycle().right());
                assertEquals("3", WordsSpace.space().piOne(WordsSpace.trans()).order().toString());
                assertFalse(ReflSpace.refl().rwEq(Path.refl(ReflSpace.base())));
                assertEquals(ONE, q.PathSpace.encode(q.PathSpace.loop()));
                """)
            .compile(tool);
    build.run("p.Main");
    assertTrue(build.generated("p.GreekSpace").chars().allMatch(c -> c < 0x80));
  }

  @Test
  void aPointTypeMayNotHideItsInterfaceInTheDefaultPackage(@TempDir Path folder) {
    new Project(folder)
        .add("", onePoint("Base", List.of("loop")))
        .compile(tool)
        .assertOnlyError("would hide in the default package");
  }

  @Test
  void manyCells(@TempDir Path folder) {
    new Project(folder)
        .add(
            "p", onePoint("Rose", Declarations.numbered("g", 300)), Declarations.chain("Ring", 100))
        .program(
            "p",
            "import static p.RoseSpace.*;",
            """
            assertFalse(g299().trans(g30()).rwEq(g30().trans(g299())));
            assertEquals(g299(), rec(recData()).congrArg(g299()));
            assertSame(RingSpace.p0(), RingSpace.e98().trans(RingSpace.e99()).target());
            assertSame(RingSpace.p42(), RingSpace.rec(RingSpace.recData()).p42().image());
            assertEquals("infinite", RingSpace.piOne().order().toString());
            """)
        .compile(tool)
        .run("p.Main");
  }

  private static Project module(Path folder, String prefix) throws IOException {
    return new Project(folder)
        .modulePath(Jars.pack(Jars.locationOf(dev.hitpaths.Path.class), folder, "dev.hitpaths"))
        .file(
            prefix + "module-info.java",
            "module app { requires transitive dev.hitpaths; exports p; }")
        .file(prefix + "p/Circle.java", "package p; import dev.hitpaths.*; " + CIRCLE);
  }

  @Test
  void aNamedModuleOnTheModuleSourcePath(@TempDir Path folder) throws IOException {
    Build build =
        module(folder, "app/")
            .options("--module-source-path", folder.resolve("src").toString())
            .file("app/p/User.java", "package p; class User { Object loop = CircleSpace.loop(); }")
            .compile(tool)
            .assertClean();
    assertFalse(build.generated("app.p.CircleSpace").contains("@Generated"));
  }

  @Test
  void aSingleNamedModule(@TempDir Path folder) throws IOException {
    Build build = module(folder, "").compile(tool);
    if (tool == Tool.JAVAC) {
      assertTrue(build.assertClean().generated("p.CircleSpace").contains("class CircleSpace"));
    } else {
      build.assertOnlyError("only with --module-source-path");
    }
  }
}
