import dev.hitpaths.Declaration;
import dev.hitpaths.Fibre;
import dev.hitpaths.LoopQuot;
import dev.hitpaths.Path;
import dev.hitpaths.PathRwQuot;
import dev.hitpaths.PiOne;
import dev.hitpaths.RwEq;
import dev.hitpaths.Section;
import dev.hitpaths.SimpleEquiv;
import dev.hitpaths.Space;
import dev.hitpaths.SpaceMap;
import dev.hitpaths.Verdict;
import dev.hitpaths.Vertex;
import java.math.BigInteger;
import java.util.List;
import javax.annotation.processing.Generated;

/**
 * The space declared by {@code Samples.Bottle}.
 *
 * <ul>
 *   <li>{@code base}: point
 *   <li>{@code a}: loop at {@code base}
 *   <li>{@code b}: loop at {@code base}
 *   <li>{@code surf}: {@code a * b * a^-1 = b^-1}
 * </ul>
 *
 * <p>The fundamental group at {@code base}: Z \u22ca Z, infinite. Decided by polycyclic
 * collection.
 *
 * <p>Each loop at the base point is {@code a^n1 * b^n2} in exactly one way.
 */
@Generated("dev.hitpaths.processor.HitProcessor")
final class BottleSpace {
  /**
   * The space, loaded from the tables below.
   */
  private static final Declaration<Base> DECLARATION = Declaration.load(Tables.TEXT, new Base());

  /**
   * Tells a rebuild whether this class is up to date.
   */
  static final String FINGERPRINT = "183022716b65b5d7c0faf1423f407fef";

  /**
   * All members are static.
   */
  private BottleSpace() {
  }

  /**
   * {@return the base point, {@code base}}
   */
  public static Base base() {
    return (Base) DECLARATION.point(0);
  }

  /**
   * {@return {@code a}, the loop at {@code base}}
   */
  public static Path<Base, Base> a() {
    return DECLARATION.edge(0);
  }

  /**
   * {@return {@code b}, the loop at {@code base}}
   */
  public static Path<Base, Base> b() {
    return DECLARATION.edge(1);
  }

  /**
   * {@return the 2-cell {@code a * b * a^-1 = b^-1}}
   */
  public static RwEq<Base, Base> surf() {
    return DECLARATION.relation(0);
  }

  /**
   * {@return the proof that {@code a * b != b * a}}
   */
  public static Verdict.Different apart() {
    return DECLARATION.difference(0);
  }

  /**
   * {@return the proof that {@code b^1000001 * a = a * b^-1000001}}
   */
  public static RwEq<Base, Base> twist() {
    return DECLARATION.equality(1);
  }

  /**
   * {@return the space, for code that serves every space}
   */
  public static Space space() {
    return DECLARATION.space();
  }

  /**
   * {@return the fundamental group at the base point}
   */
  public static PiOne<Base> piOne() {
    return DECLARATION.piOne();
  }

  /**
   * Encodes a loop. Each loop at the base point is {@code a^n1 * b^n2} in exactly one way.
   *
   * @param loop a loop at the base point
   * @return its coordinates
   */
  public static Code encode(Path<Base, Base> loop) {
    return encode(LoopQuot.ofLoop(loop));
  }

  /**
   * Encodes a class of loops.
   *
   * @param loop a class at the base point
   * @return its coordinates
   */
  public static Code encode(LoopQuot<Base> loop) {
    return Code.of(DECLARATION.encode(loop));
  }

  /**
   * {@return the class of loops with this code}
   *
   * @param code any code
   */
  public static LoopQuot<Base> decode(Code code) {
    return DECLARATION.decode(code.a(), code.b());
  }

  /**
   * {@return {@code encode} and {@code decode}, as an equivalence}
   */
  public static SimpleEquiv<LoopQuot<Base>, Code> piOneEquiv() {
    return SimpleEquiv.of(BottleSpace::encode, BottleSpace::decode);
  }

  /**
   * {@return the universal cover, as a family of codes}
   *
   * <p>Transport along a loop multiplies by its code on the right.
   */
  public static Rec<Fibre<Code>> code() {
    return new Rec<>(DECLARATION.code(piOneEquiv()));
  }

  /**
   * {@return the universal cover, as a family}
   *
   * <p>Over each point lie the classes of paths to it from the base point. Transport along a
   * path composes with it.
   */
  public static Rec<Fibre<PathRwQuot<Base, Base>>> universalCover() {
    return new Rec<>(DECLARATION.universalCover());
  }

  /**
   * The recursor: the map out of this space that takes each cell to its value in the data.
   * Each relation is checked in the target.
   *
   * @param <X> the type of the image of {@code base}
   * @param data an image for each point and each edge
   * @return the map, with a witness for each point
   * @throws IllegalArgumentException if an image has the wrong ends, or a relation fails
   */
  public static <X> Rec<X> rec(Samples.Bottle<X> data) {
    return new Rec<>(DECLARATION.rec(new Object[] {data.base()}, data.a(), data.b()));
  }

  /**
   * The dependent eliminator: the section of a family that has the given data.
   *
   * @param <X> the type of the elements over {@code base}
   * @param family a recursor into fibres
   * @param data an element over each point and a path over each edge
   * @return the section, whose {@code at} and {@code apd} give the data back
   * @throws IllegalArgumentException if the data does not close up over some edge
   */
  public static <X> Section<Base, X> ind(SpaceMap<Base, Fibre<X>> family, IndData<X> data) {
    return DECLARATION.ind(family, new Object[] {data.base()}, data.a(), data.b());
  }

  /**
   * {@return this space's own cells, as the initial implementation of its interface}
   *
   * <p>The default methods of the interface give their derived paths on it.
   */
  public static Samples.Bottle<Base> recData() {
    return new Initial();
  }

  /**
   * The type whose only value is the point {@code base}.
   */
  public static final class Base extends Vertex {
    /**
     * Makes the one value.
     */
    private Base() {
    }
  }

  /**
   * The coordinates of a loop. Each loop at the base point is {@code a^n1 * b^n2} in exactly
   * one way.
   *
   * @param a the exponent of {@code a}, any integer
   * @param b the exponent of {@code b}, any integer
   */
  public record Code(BigInteger a, BigInteger b) {
    /**
     * Multiplies the powers out, so that equal loops have equal codes.
     *
     * @param a any integer
     * @param b any integer
     */
    public Code {
      List<BigInteger> normal = DECLARATION.normalize(a, b);
      a = normal.get(0);
      b = normal.get(1);
    }

    /**
     * {@return the code of this loop followed by the next}
     *
     * @param next the code of the second loop
     */
    public Code mul(Code next) {
      return BottleSpace.encode(BottleSpace.decode(this).comp(BottleSpace.decode(next)));
    }

    /**
     * {@return the code of the inverse}
     */
    public Code inv() {
      return BottleSpace.encode(BottleSpace.decode(this).inv());
    }

    /**
     * {@return the code}
     *
     * @param exponents its components, in order
     */
    private static Code of(List<BigInteger> exponents) {
      return new Code(exponents.get(0), exponents.get(1));
    }
  }

  /**
   * A map out of this space. Each point has a witness, which maps its paths.
   *
   * @param <X> the type of the image of {@code base}
   */
  public static final class Rec<X> extends SpaceMap<Base, X> {
    /**
     * Adds the types.
     *
     * @param map the witness for the base point
     */
    private Rec(SpaceMap<Base, X> map) {
      super(map);
    }

    /**
     * {@return the map as seen from {@code base}}
     */
    public SpaceMap<Base, X> base() {
      return this;
    }
  }

  /**
   * What {@code ind} needs.
   *
   * <p>The path over an edge goes from the transport of the element over its start to the
   * element over its end. A fibre is a set, so it is {@code refl} or {@code ofEq}.
   *
   * @param <X> the type of the elements over {@code base}
   */
  public interface IndData<X> {
    /**
     * {@return the element over {@code base}}
     */
    X base();

    /**
     * {@return the path over {@code a}}
     */
    Path<X, X> a();

    /**
     * {@return the path over {@code b}}
     */
    Path<X, X> b();
  }

  /**
   * Each cell stands for itself.
   */
  private static final class Initial implements Samples.Bottle<Base> {
    /**
     * Holds no state.
     */
    private Initial() {
    }

    @Override
    public Base base() {
      return BottleSpace.base();
    }

    @Override
    public Path<Base, Base> a() {
      return BottleSpace.a();
    }

    @Override
    public Path<Base, Base> b() {
      return BottleSpace.b();
    }
  }

  /**
   * What the compiler found, so that no search runs again.
   */
  private static final class Tables {
    /**
     * In Base64, in pieces that fit a class file.
     */
    static final String[] TEXT = {
      """
      AkQ8YSwgYiB8IHN1cmY6IGEgKiBiICogYV4tMSA9IGJeLTE+AtoBAUsfwoAAAABhYYzK6McHAgJIcG9seWN5Y2xpYyBw
      cmVzZW50YXRpb24gKGFzIHdyaXR0ZW4pAhZjb29yZGluYXRlcwQCAAACAgICAv8CAgL/AgAAAAIAAgECAgIBBgACAAAC
      BAIEAAIEAAIAAATgAmhpdHBhdGhzIGNlcnRpZmljYXRlIDEKZ2VuZXJhdG9ycyBhLCBiCnJlbGF0aW9uIHN1cmY6IGEq
      YiphXi0xID0gYl4tMQpjbGFpbSBhKmIgIT0gYiphCndpdG5lc3MgcGVybXV0YXRpb25zIDEwCmltYWdlIGEgPSAyIDYg
      MSA4IDcgMTAgOSA1IDMgNAppbWFnZSBiID0gNCA3IDggOSAxIDUgMTAgMiA2IDMKZW5klC5oaXRwYXRocyBjZXJ0aWZp
      Y2F0ZSAxCmdlbmVyYXRvcnMgYSwgYgpyZWxhdGlvbiBzdXJmOiBhKmIqYV4tMSA9IGJeLTEKY2xhaW0gYl4xMDAwMDAx
      KmEgPSBhKmJeLTEwMDAwMDEKbGVtbWEgMTogYSpiXi0xKmFeLTEqYl4tMSA9IDEgYnkgYipbc3VyZl1eLTEqYl4tMQps
      ZW1tYSAyOiBhKmJeLTcqYV4tMSpiXi03ID0gMSBieSBbMV0qYipbMV0qYipbMV0qYipbMV0qYipbMV0qYipbMV0qYipb
      MV0qYl4tNgpsZW1tYSAzOiBhKmJeLTMwKmFeLTEqYl4tMzAgPSAxIGJ5IFsyXSpiXjcqWzJdKmJeNypbMV0qYipbMl0q
      Yl43KlsyXSpiXjcqWzFdKmJeLTI5CmxlbW1hIDQ6IGEqYl4tMTIyKmFeLTEqYl4tMTIyID0gMSBieSBbM10qYl4zMCpb
      M10qYl4zMCpbMV0qYipbM10qYl4zMCpbM10qYl4zMCpbMV0qYl4tMTIxCmxlbW1hIDU6IGEqYl4tOTc2KmFeLTEqYl4t
      OTc2ID0gMSBieSBbNF0qYl4xMjIqWzRdKmJeMTIyKls0XSpiXjEyMipbNF0qYl4xMjIqWzRdKmJeMTIyKls0XSpiXjEy
      MipbNF0qYl4xMjIqWzRdKmJeLTg1NApsZW1tYSA2OiBhKmJeLTM5MDYqYV4tMSpiXi0zOTA2ID0gMSBieSBbNV0qYl45
      NzYqWzVdKmJeOTc2KlsxXSpiKls1XSpiXjk3NipbNV0qYl45NzYqWzFdKmJeLTM5MDUKbGVtbWEgNzogYSpiXi0zMTI1
      MCphXi0xKmJeLTMxMjUwID0gMSBieSBbNl0qYl4zOTA2Kls2XSpiXjM5MDYqWzZdKmJeMzkwNipbNl0qYl4zOTA2Klsx
      XSpiKls2XSpiXjM5MDYqWzZdKmJeMzkwNipbNl0qYl4zOTA2Kls2XSpiXjM5MDYqWzFdKmJeLTMxMjQ5CmxlbW1hIDg6
      IGEqYl4tMjUwMDAwKmFeLTEqYl4tMjUwMDAwID0gMSBieSBbN10qYl4zMTI1MCpbN10qYl4zMTI1MCpbN10qYl4zMTI1
      MCpbN10qYl4zMTI1MCpbN10qYl4zMTI1MCpbN10qYl4zMTI1MCpbN10qYl4zMTI1MCpbN10qYl4tMjE4NzUwCmxlbW1h
      IDk6IGEqYl43KmFeLTEqYl43ID0gMSBieSBbc3VyZl0qYl4tMSpbc3VyZl0qYl4tMSpbc3VyZl0qYl4tMSpbc3VyZl0q
      Yl4tMSpbc3VyZl0qYl4tMSpbc3VyZl0qYl4tMSpbc3VyZl0qYl42CmxlbW1hIDEwOiBhKmJeMzAqYV4tMSpiXjMwID0g
      MSBieSBbOV0qYl4tNypbOV0qYl4tNypbc3VyZl0qYl4tMSpbOV0qYl4tNypbOV0qYl4tNypbc3VyZl0qYl4yOQpsZW1t
      YSAxMTogYSpiXjEyMiphXi0xKmJeMTIyID0gMSBieSBbMTBdKmJeLTMwKlsxMF0qYl4tMzAqW3N1cmZdKmJeLTEqWzEw
      XSpiXi0zMCpbMTBdKmJeLTMwKltzdXJmXSpiXjEyMQpsZW1tYSAxMjogYSpiXjk3NiphXi0xKmJeOTc2ID0gMSBieSBb
      MTFdKmJeLTEyMipbMTFdKmJeLTEyMipbMTFdKmJeLTEyMipbMTFdKmJeLTEyMipbMTFdKmJeLTEyMipbMTFdKmJeLTEy
      MipbMTFdKmJeLTEyMipbMTFdKmJeODU0CmxlbW1hIDEzOiBhKmJeMzkwNiphXi0xKmJeMzkwNiA9IDEgYnkgWzEyXSpi
      Xi05NzYqWzEyXSpiXi05NzYqW3N1cmZdKmJeLTEqWzEyXSpiXi05NzYqWzEyXSpiXi05NzYqW3N1cmZdKmJeMzkwNQps
      ZW1tYSAxNDogYSpiXjMxMjUwKmFeLTEqYl4zMTI1MCA9IDEgYnkgWzEzXSpiXi0zOTA2KlsxM10qYl4tMzkwNipbMTNd
      KmJeLTM5MDYqWzEzXSpiXi0zOTA2KltzdXJmXSpiXi0xKlsxM10qYl4tMzkwNipbMTNdKmJeLTM5MDYqWzEzXSpiXi0z
      OTA2KlsxM10qYl4tMzkwNipbc3VyZl0qYl4zMTI0OQpsZW1tYSAxNTogYSpiXjI1MDAwMCphXi0xKmJeMjUwMDAwID0g
      MSBieSBbMTRdKmJeLTMxMjUwKlsxNF0qYl4tMzEyNTAqWzE0XSpiXi0zMTI1MCpbMTRdKmJeLTMxMjUwKlsxNF0qYl4t
      MzEyNTAqWzE0XSpiXi0zMTI1MCpbMTRdKmJeLTMxMjUwKlsxNF0qYl4yMTg3NTAKbGVtbWEgMTY6IGFeLTEqYiphKmIg
      PSAxIGJ5IGJeLTEqYV4tMSpbc3VyZl0qYSpiCmxlbW1hIDE3OiBhXi0xKmJeNyphKmJeNyA9IDEgYnkgWzE2XSpiXi0x
      KlsxNl0qYl4tMSpbMTZdKmJeLTEqWzE2XSpiXi0xKlsxNl0qYl4tMSpbMTZdKmJeLTEqWzE2XSpiXjYKbGVtbWEgMTg6
      IGFeLTEqYl4zMCphKmJeMzAgPSAxIGJ5IFsxN10qYl4tNypbMTddKmJeLTcqWzE2XSpiXi0xKlsxN10qYl4tNypbMTdd
      KmJeLTcqWzE2XSpiXjI5CmxlbW1hIDE5OiBhXi0xKmJeMTIyKmEqYl4xMjIgPSAxIGJ5IFsxOF0qYl4tMzAqWzE4XSpi
      Xi0zMCpbMTZdKmJeLTEqWzE4XSpiXi0zMCpbMThdKmJeLTMwKlsxNl0qYl4xMjEKbGVtbWEgMjA6IGFeLTEqYl45NzYq
      YSpiXjk3NiA9IDEgYnkgWzE5XSpiXi0xMjIqWzE5XSpiXi0xMjIqWzE5XSpiXi0xMjIqWzE5XSpiXi0xMjIqWzE5XSpi
      Xi0xMjIqWzE5XSpiXi0xMjIqWzE5XSpiXi0xMjIqWzE5XSpiXjg1NApsZW1tYSAyMTogYV4tMSpiXjM5MDYqYSpiXjM5
      MDYgPSAxIGJ5IFsyMF0qYl4tOTc2KlsyMF0qYl4tOTc2KlsxNl0qYl4tMSpbMjBdKmJeLTk3NipbMjBdKmJeLTk3Nipb
      MTZdKmJeMzkwNQpsZW1tYSAyMjogYV4tMSpiXjMxMjUwKmEqYl4zMTI1MCA9IDEgYnkgWzIxXSpiXi0zOTA2KlsyMV0q
      Yl4tMzkwNipbMjFdKmJeLTM5MDYqWzIxXSpiXi0zOTA2KlsxNl0qYl4tMSpbMjFdKmJeLTM5MDYqWzIxXSpiXi0zOTA2
      KlsyMV0qYl4tMzkwNipbMjFdKmJeLTM5MDYqWzE2XSpiXjMxMjQ5CmxlbW1hIDIzOiBhXi0xKmJeMjUwMDAwKmEqYl4y
      NTAwMDAgPSAxIGJ5IFsyMl0qYl4tMzEyNTAqWzIyXSpiXi0zMTI1MCpbMjJdKmJeLTMxMjUwKlsyMl0qYl4tMzEyNTAq
      WzIyXSpiXi0zMTI1MCpbMjJdKmJeLTMxMjUwKlsyMl0qYl4tMzEyNTAqWzIyXSpiXjIxODc1MApwcm9vZiBhKlsyM10q
      Yl4tMjUwMDAwKlsyM10qYl4tMjUwMDAwKlsyM10qYl4tMjUwMDAwKlsyM10qYl4tMjUwMDAwKlsxNl0qYl4tMSphXi0x
      KlsxNV0qYl4tMjUwMDAwKlsxNV0qYl4tMjUwMDAwKlsxNV0qYl4tMjUwMDAwKlsxNV0qYl4tMjUwMDAwKltzdXJmXSpi
      XjEwMDAwMDAqYSpiXjEwMDAwMDEqYV4tMSpbOF0qYl4yNTAwMDAqWzhdKmJeMjUwMDAwKls4XSpiXjI1MDAwMCpbOF0q
      Yl4yNTAwMDAqWzFdKmJeLTEwMDAwMDAqYSpiXi0xMDAwMDAxCmVuZJYTKQk=
      """,
    };

    /**
     * All members are static.
     */
    private Tables() {
    }
  }
}
