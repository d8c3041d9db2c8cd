package dev.hitpaths.processor;

import static dev.hitpaths.processor.Declarations.CIRCLE;
import static dev.hitpaths.processor.Declarations.CYLINDER;
import static dev.hitpaths.processor.Declarations.KLEIN_BOTTLE;
import static dev.hitpaths.processor.Declarations.onePoint;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Tool.class)
record GeneratedApiTest(Tool tool) {
  @Test
  void pathsAndRecursors(@TempDir Path folder) {
    new Project(folder)
        .add("p", CIRCLE, CYLINDER, KLEIN_BOTTLE)
        .program(
            "p",
            "import static p.KleinBottleSpace.*;",
            """
            Path<Base, Base> p = a().trans(b()).trans(a().symm());
            RwEq<Base, Base> cell = surf();
            assertTrue(p.rwEq(b().symm()));
            assertFalse(p.rwEq(b()));
            assertEquals(p, cell.left());
            assertSame(base(), p.source());
            assertEquals(a().trans(a()), recData().twice());
            assertEquals(space().path("a"), a());

            record Flat(CircleSpace.Base base0, CircleSpace.Base base1,
                Path<CircleSpace.Base, CircleSpace.Base> seg,
                Path<CircleSpace.Base, CircleSpace.Base> loop0,
                Path<CircleSpace.Base, CircleSpace.Base> loop1)
                implements Cylinder<CircleSpace.Base, CircleSpace.Base> {}
            var o = CircleSpace.base();
            var loop = CircleSpace.loop();
            var toCircle = CylinderSpace.rec(new Flat(o, o, Path.refl(o), loop, loop));
            assertEquals(loop, toCircle.base1().congrArg(CylinderSpace.loop1()));
            assertEquals(Path.refl(o), toCircle.base0().congrArg(CylinderSpace.seg(), toCircle.base1()));
            String refusal = assertThrows(IllegalArgumentException.class,
                () -> CylinderSpace.rec(new Flat(o, o, Path.refl(o), loop, loop.symm()))).getMessage();
            assertTrue(refusal.contains("surf"), refusal);
            assertEquals("The data gives null for seg", assertThrows(NullPointerException.class,
                () -> CylinderSpace.rec(new Flat(o, o, null, loop, loop))).getMessage());

            Fibre<Boolean> sheets = Fibre.finite(List.of(false, true));
            var flip = Fibre.ua(sheets, sheets, SimpleEquiv.of(x -> !x, x -> !x));
            record Twist(Fibre<Boolean> base, Path<Fibre<Boolean>, Fibre<Boolean>> loop)
                implements Circle<Fibre<Boolean>> {}
            var twist = CircleSpace.rec(new Twist(sheets, flip));
            assertTrue(Fibre.transport(twist.congrArg(loop), false));
            assertTrue(Fibre.transport(twist.base().congrArg(loop), false));

            var cover = CylinderSpace.universalCover();
            assertEquals(PathRwQuot.of(CylinderSpace.loop0().trans(CylinderSpace.seg())),
                Fibre.transport(cover.base0().congrArg(CylinderSpace.seg(), cover.base1()),
                    PathRwQuot.of(CylinderSpace.loop0())));
            """)
        .compile(tool)
        .run("p.Main");
  }

  @Test
  void coordinates(@TempDir Path folder) {
    new Project(folder)
        .add("p", CIRCLE, CYLINDER, KLEIN_BOTTLE)
        .add("p", onePoint("Plane", List.of("a"), "a^2"), onePoint("Lens", List.of("a"), "a^7"))
        .add("p", onePoint("Disc", List.of("a"), "a"))
        .add("p", onePoint("Quaternion", List.of("i", "j"), "i^2 = j^2", "i j i = j"))
        .program(
            "p",
            "import static p.KleinBottleSpace.*; import static java.math.BigInteger.*;",
            """
            Code code = encode(a().trans(b()).trans(a().symm()));
            assertEquals(new Code(ZERO, ONE.negate()), code);
            assertEquals(LoopQuot.ofLoop(b().symm()), decode(code));
            assertEquals(code, piOneEquiv().toFun(piOneEquiv().invFun(code)));
            assertEquals(new Code(ONE, ONE), code.mul(new Code(ONE, ZERO)));
            assertEquals(new Code(ONE.negate(), TWO), new Code(ONE, TWO).inv());
            assertEquals(new Code(ONE, ONE), Fibre.transport(code().congrArg(a()), code));
            assertEquals(code().base().image(), code().base().image());

            BigInteger huge = TEN.pow(100);
            assertEquals(huge, CircleSpace.encode(Path.zpow(CircleSpace.loop(), huge)));
            assertEquals(ONE, Fibre.transport(
                CylinderSpace.code().base1().congrArg(CylinderSpace.loop1()), ZERO));
            boolean odd = PlaneSpace.encode(Path.zpow(PlaneSpace.a(), -3));
            assertTrue(odd);
            assertTrue(PlaneSpace.decode(false).isId());
            assertEquals(valueOf(6), LensSpace.encode(LensSpace.decode(valueOf(-1))));
            assertEquals(new DiscSpace.Code(), DiscSpace.encode(DiscSpace.a()));

            // i^2 carries into the second coordinate; it is not simply dropped.
            assertEquals(new QuaternionSpace.Code(ZERO, TWO), new QuaternionSpace.Code(TWO, ZERO));
            assertEquals(valueOf(3), new QuaternionSpace.Code(ZERO, valueOf(-1)).j());
            assertThrows(NullPointerException.class, () -> new Code(null, ONE));
            """)
        .compile(tool)
        .run("p.Main");
  }

  @Test
  void induction(@TempDir Path folder) {
    new Project(folder)
        .add("p", CIRCLE, CYLINDER)
        .program(
            "p",
            "import static p.CylinderSpace.*;",
            """
            Fibre<Boolean> two = Fibre.finite(List.of(false, true));
            var flip = Fibre.ua(two, two, SimpleEquiv.of(x -> !x, x -> !x));
            record Twist<P>(P base, Path<P, P> loop) implements Circle<P> {}
            record Sheet(Boolean base, Path<Boolean, Boolean> loop) implements CircleSpace.IndData<Boolean> {}
            Sheet sheet = new Sheet(true, Path.refl(true));
            String refusal = assertThrows(IllegalArgumentException.class,
                () -> CircleSpace.ind(CircleSpace.rec(new Twist<>(two, flip)), sheet)).getMessage();
            assertTrue(refusal.contains("does not close up over loop"), refusal);
            var untwisted = CircleSpace.rec(new Twist<>(two, flip.trans(flip)));
            assertTrue(CircleSpace.ind(untwisted, sheet).at(CircleSpace.base()));

            Fibre<String> words = Fibre.finite(List.of("false", "true"));
            var print = Fibre.ua(two, words, SimpleEquiv.of(String::valueOf, Boolean::valueOf));
            record Tube<A, B>(A base0, B base1, Path<A, B> seg, Path<A, A> loop0, Path<B, B> loop1)
                implements Cylinder<A, B> {}
            record Over(Boolean base0, String base1, Path<String, String> seg,
                Path<Boolean, Boolean> loop0, Path<String, String> loop1) implements IndData<Boolean, String> {}
            var family = rec(new Tube<>(two, words, print, Path.refl(two), Path.refl(words)));
            Path<String, String> overSeg = Path.refl("true");
            var section = ind(family, new Over(true, "true", overSeg, Path.refl(true), overSeg));
            String far = section.base1().at(base1());
            assertEquals("true", far);
            assertTrue(section.base1().apd(seg()).rwEq(overSeg));
            Path<String, String> wrong = Path.refl("false");
            refusal = assertThrows(IllegalArgumentException.class,
                () -> ind(family, new Over(true, "false", wrong, Path.refl(true), wrong))).getMessage();
            assertTrue(refusal.contains("does not close up over seg"), refusal);
            """)
        .compile(tool)
        .run("p.Main");
  }

  @Test
  void severalComponents(@TempDir Path folder) {
    new Project(folder)
        .add(
            "p",
            """
            @HIT @Relation("v^3")
            public interface Apart<Z, Y, X> {
              @Point Z z(); @Point Y y(); @Point X x();
              @Loop Path<Z, Z> u(); @Loop Path<Y, Y> v();
            }
            """)
        .program(
            "p",
            "import static p.ApartSpace.*;",
            """
            assertEquals(List.of(z(), x(), y()), space().componentBases());
            assertEquals("infinite", piOne().order().toString());
            assertEquals("3", space().piOne(y()).order().toString());
            assertEquals("1", space().piOne(x()).order().toString());
            assertTrue(Path.zpow(v(), 4).rwEq(v()));
            assertFalse(Path.zpow(u(), 4).rwEq(u()));
            assertEquals(List.of(), universalCover().y().image().elements());
            Path<Y, Y> image = rec(recData()).y().congrArg(v());
            assertEquals(v(), image);
            """)
        .compile(tool)
        .run("p.Main");
  }

  @Test
  void pathsThatDoNotMeetDoNotCompile(@TempDir Path folder) {
    Build build =
        new Project(folder)
            .add("p", CIRCLE, CYLINDER, KLEIN_BOTTLE)
            .program(
                "p",
                "",
                """
                CylinderSpace.seg().trans(CylinderSpace.loop1());
                CylinderSpace.seg().trans(CylinderSpace.loop0());
                CircleSpace.loop().trans(KleinBottleSpace.a());
                CylinderSpace.encode(CylinderSpace.loop1());
                """)
            .compile(tool);
    assertEquals(List.of(3L, 4L, 5L), build.errors().stream().map(Build.Note::line).toList());
  }
}
