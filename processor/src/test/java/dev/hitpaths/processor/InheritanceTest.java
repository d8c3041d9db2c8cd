package dev.hitpaths.processor;

import static dev.hitpaths.processor.Declarations.CIRCLE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Tool.class)
record InheritanceTest(Tool tool) {
  @Test
  void pushouts(@TempDir Path folder) {
    new Project(folder)
        .add(
            "p",
            CIRCLE,
            "@HIT @Relation(name = \"north\", value = \"loop\") interface North<P> extends Circle<P> {}",
            "@HIT @Relation(name = \"south\", value = \"loop\") interface South<Q> extends Circle<Q> {}",
            "@HIT interface Sphere<P> extends North<P>, South<P> {}",
            """
            @HIT @Relation("loop = x^2")
            interface Left<P> extends Circle<P> { @Loop Path<P, P> x(); }
            """,
            """
            @HIT @Relation("loop = y^2")
            interface Right<P> extends Circle<P> { @Loop Path<P, P> y(); }
            """,
            "@HIT interface Bands<P> extends Left<P>, Right<P> {}",
            "@HIT interface Diamond<P> extends Bands<P>, Left<P> {}",
            Declarations.KLEIN_BOTTLE)
        .program(
            "p",
            "import static p.BandsSpace.*;",
            """
            assertEquals("1", SphereSpace.piOne().order().toString());
            assertEquals(2, SphereSpace.space().eulerCharacteristic());
            assertEquals(SphereSpace.loop(), SphereSpace.north().left());
            assertEquals(space().toString(), DiamondSpace.space().toString());

            assertEquals(x(), fromLeft().congrArg(LeftSpace.x()));
            assertEquals(fromCircle().congrArg(CircleSpace.loop()),
                LeftSpace.fromCircle().base().andThen(fromLeft().base()).congrArg(CircleSpace.loop()));

            record Glued<P>(P base, Path<P, P> loop, Path<P, P> x, Path<P, P> y) implements Bands<P> {}
            record Bottle<P>(P base, Path<P, P> a, Path<P, P> b) implements KleinBottle<P> {}
            var a = KleinBottleSpace.a();
            var there = rec(new Glued<>(KleinBottleSpace.base(), a.trans(a), a, a.trans(KleinBottleSpace.b())));
            var back = KleinBottleSpace.rec(new Bottle<>(base(), x(), x().symm().trans(y())));
            assertTrue(there.base().isInverseOnPiOne(back.base()));
            """)
        .compile(tool)
        .run("p.Main");
  }

  @Test
  void aSharedTypeArgumentGluesPoints(@TempDir Path folder) {
    new Project(folder)
        .add(
            "p",
            CIRCLE,
            "@HIT interface Ring<Q> { @Point Q anchor(); @Loop Path<Q, Q> turn(); }",
            "interface Plain<T, U> extends Ring<U>, java.io.Serializable { default int one() { return 1; } }",
            "interface Pointed<P> { P anchor(); }",
            "@HIT interface Wedge<P> extends Circle<P>, Plain<String, P>, Pointed<P> { @Override P base(); }",
            "@HIT interface Apart<P, Q> extends Circle<Q>, Ring<P> { @Edge Path<P, Q> bridge(); }",
            "@HIT interface Interval<A, B> { @Point A start(); @Point B end(); @Edge Path<A, B> seg(); }",
            "@HIT interface Closed<P> extends Interval<P, P> { @Point P seam(); }",
            "@HIT interface Turned<A, B> extends Interval<B, A> {}")
        .program(
            "p",
            "import static p.WedgeSpace.*;",
            """
            Anchor point = base();
            assertSame(anchor(), point);
            assertFalse(loop().trans(turn()).rwEq(turn().trans(loop())));
            assertEquals(turn(), fromRing().congrArg(RingSpace.turn()));
            record Torn(Integer anchor, Integer base, Path<Integer, Integer> loop, Path<Integer, Integer> turn)
                implements Wedge<Integer> {}
            assertEquals("The points anchor, base are glued, but go to both 1 and 2",
                assertThrows(IllegalArgumentException.class,
                    () -> rec(new Torn(1, 2, Path.refl(1), Path.refl(1)))).getMessage());

            Path<ApartSpace.Base, ApartSpace.Base> far = ApartSpace.fromCircle().congrArg(CircleSpace.loop());
            assertEquals(ApartSpace.loop(), far);
            assertEquals(ApartSpace.anchor(), ApartSpace.piOne().point());

            var closing = ClosedSpace.fromInterval();
            Path<ClosedSpace.Seam, ClosedSpace.Seam> round = closing.start().congrArg(IntervalSpace.seg(), closing.end());
            assertEquals("infinite", ClosedSpace.piOne().orderOf(round).toString());
            TurnedSpace.Start start = TurnedSpace.fromInterval().start().image();
            assertEquals(TurnedSpace.start(), start);
            assertEquals(TurnedSpace.end(), TurnedSpace.piOne().point());
            """)
        .compile(tool)
        .run("p.Main");
  }

  @Test
  void aParentInAnotherJarKeepsTheMeaningOfItsRelations(@TempDir Path folder) throws IOException {
    Project library = new Project(folder.resolve("library"));
    library
        .add(
            "lib",
            """
            @HIT @Relation(name = "commute", value = "ab = ba") @Relation("A^3")
            public interface Parent<P> { @Point P base(); @Loop Path<P, P> a(); @Loop Path<P, P> b(); }
            """)
        .compile(tool)
        .assertClean();
    new Project(folder.resolve("user"))
        .classPath(Jars.pack(library.classes(), folder, "lib"))
        .add(
            "p",
            """
            @HIT interface Child<P> extends lib.Parent<P> { @Loop Path<P, P> ab(); @Loop Path<P, P> A(); }
            """)
        .program(
            "p",
            "import static p.ChildSpace.*;",
            """
            assertEquals(a().trans(b()), commute().left());
            assertTrue(Path.zpow(a(), 3).rwEq(Path.refl(base())));
            assertFalse(Path.zpow(A(), 3).rwEq(Path.refl(base())));
            assertEquals(b(), fromParent().congrArg(lib.ParentSpace.b()));
            """)
        .compile(tool)
        .run("p.Main");
  }

  @Test
  void aParentAndAConstantFromALaterRound(@TempDir Path folder) {
    new Project(folder)
        .processor(new LateWriter())
        .add("p", "@HIT @Relation(\"turn^5\") interface Child<P> extends Late<P> {}")
        .add("p", CIRCLE, "@HIT @Relation(Late.TEXT) interface Quoted<P> extends Circle<P> {}")
        .program(
            "p",
            "",
            """
            assertEquals("5", ChildSpace.piOne().order().toString());
            assertEquals(ChildSpace.turn(), ChildSpace.fromLate().congrArg(LateSpace.turn()));
            assertEquals("4", QuotedSpace.piOne().order().toString());
            """)
        .compile(tool)
        .run("p.Main");
  }

  /** Writes a parent interface in the first round, so that it can be read in the second. */
  @SupportedAnnotationTypes("*")
  private static final class LateWriter extends AbstractProcessor {
    private boolean written;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!written) {
        written = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("p.Late").openWriter()) {
          out.write(
              """
              package p;
              import dev.hitpaths.*;
              @HIT interface Late<P> {
                String TEXT = "loop^4";
                @Point P base();
                @Loop Path<P, P> turn();
              }
              """);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
