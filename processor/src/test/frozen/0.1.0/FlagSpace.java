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
import dev.hitpaths.Vertex;
import java.math.BigInteger;
import java.util.List;
import javax.annotation.processing.Generated;

/**
 * The space declared by {@code Samples.Flag}.
 *
 * <ul>
 *   <li>{@code base}: point
 *   <li>{@code island}: point
 *   <li>{@code tip}: point
 *   <li>{@code a}: loop at {@code base}
 *   <li>{@code b}: loop at {@code base}
 *   <li>{@code pole}: edge from {@code base} to {@code tip}
 *   <li>{@code surf}: {@code a * b * a^-1 = b^-1}
 * </ul>
 *
 * <p>The fundamental group at {@code base}: Z \u22ca Z, infinite. Decided by polycyclic
 * collection.
 *
 * <p>Each loop at the base point is {@code a^n1 * b^n2} in exactly one way.
 */
@Generated("dev.hitpaths.processor.HitProcessor")
final class FlagSpace {
  /**
   * The space, loaded from the tables below.
   */
  private static final Declaration<Base> DECLARATION = Declaration.load(Tables.TEXT, new Base(),
      new Island(), new Tip());

  /**
   * Tells a rebuild whether this class is up to date.
   */
  static final String FINGERPRINT = "c8e655acf1ba7d550dfc8cdea351c54a";

  /**
   * All members are static.
   */
  private FlagSpace() {
  }

  /**
   * {@return the base point, {@code base}}
   */
  public static Base base() {
    return (Base) DECLARATION.point(0);
  }

  /**
   * {@return the point {@code island}}
   */
  public static Island island() {
    return (Island) DECLARATION.point(1);
  }

  /**
   * {@return the point {@code tip}}
   */
  public static Tip tip() {
    return (Tip) DECLARATION.point(2);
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
   * {@return {@code pole}, the edge from {@code base} to {@code tip}}
   */
  public static Path<Base, Tip> pole() {
    return DECLARATION.edge(2);
  }

  /**
   * {@return the 2-cell {@code a * b * a^-1 = b^-1}}
   */
  public static RwEq<Base, Base> surf() {
    return DECLARATION.relation(0);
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
    return SimpleEquiv.of(FlagSpace::encode, FlagSpace::decode);
  }

  /**
   * {@return the universal cover, as a family of codes}
   *
   * <p>Transport along a loop multiplies by its code on the right.
   */
  public static Rec<Fibre<Code>, Fibre<Code>, Fibre<Code>> code() {
    return new Rec<>(DECLARATION.code(piOneEquiv()));
  }

  /**
   * {@return the universal cover, as a family}
   *
   * <p>Over each point lie the classes of paths to it from the base point. Transport along a
   * path composes with it.
   */
  public static Rec<Fibre<PathRwQuot<Base, Base>>, Fibre<PathRwQuot<Base, Tip>>, Fibre<PathRwQuot<Base, Island>>> universalCover(
      ) {
    return new Rec<>(DECLARATION.universalCover());
  }

  /**
   * The recursor: the map out of this space that takes each cell to its value in the data.
   * Each relation is checked in the target.
   *
   * @param <X0> the type of the image of {@code base}
   * @param <X1> the type of the image of {@code tip}
   * @param <X2> the type of the image of {@code island}
   * @param data an image for each point and each edge
   * @return the map, with a witness for each point
   * @throws IllegalArgumentException if an image has the wrong ends, or a relation fails
   */
  public static <X0, X1, X2> Rec<X0, X1, X2> rec(Samples.Flag<X0, X1, X2> data) {
    return new Rec<>(DECLARATION.rec(new Object[] {data.base(), data.island(), data.tip()},
        data.a(), data.b(), data.pole()));
  }

  /**
   * The dependent eliminator: the section of a family that has the given data.
   *
   * @param <X0> the type of the elements over {@code base}
   * @param <X1> the type of the elements over {@code tip}
   * @param <X2> the type of the elements over {@code island}
   * @param family a recursor into fibres
   * @param data an element over each point and a path over each edge
   * @return the section, whose {@code at} and {@code apd} give the data back
   * @throws IllegalArgumentException if the data does not close up over some edge
   */
  public static <X0, X1, X2> Ind<X0, X1, X2> ind(Rec<Fibre<X0>, Fibre<X1>, Fibre<X2>> family,
      IndData<X0, X1, X2> data) {
    return new Ind<>(DECLARATION.ind(family.map, new Object[] {data.base(), data.island(),
        data.tip()}, data.a(), data.b(), data.pole()));
  }

  /**
   * {@return this space's own cells, as the initial implementation of its interface}
   *
   * <p>The default methods of the interface give their derived paths on it.
   */
  public static Samples.Flag<Base, Tip, Island> recData() {
    return new Initial();
  }

  /**
   * {@return the inclusion of {@code Samples.Bottle}}
   */
  static BottleSpace.Rec<Base> fromBottle() {
    return BottleSpace.rec(recData());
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
   * The type whose only value is the point {@code island}.
   */
  public static final class Island extends Vertex {
    /**
     * Makes the one value.
     */
    private Island() {
    }
  }

  /**
   * The type whose only value is the point {@code tip}.
   */
  public static final class Tip extends Vertex {
    /**
     * Makes the one value.
     */
    private Tip() {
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
      return FlagSpace.encode(FlagSpace.decode(this).comp(FlagSpace.decode(next)));
    }

    /**
     * {@return the code of the inverse}
     */
    public Code inv() {
      return FlagSpace.encode(FlagSpace.decode(this).inv());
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
   * @param <X0> the type of the image of {@code base}
   * @param <X1> the type of the image of {@code tip}
   * @param <X2> the type of the image of {@code island}
   */
  public static final class Rec<X0, X1, X2> {
    /**
     * The witness for the base point.
     */
    private final SpaceMap<Base, X0> map;

    /**
     * Adds the types.
     *
     * @param map the witness for the base point
     */
    private Rec(SpaceMap<Base, X0> map) {
      this.map = map;
    }

    /**
     * {@return the map as seen from {@code base}}
     */
    public SpaceMap<Base, X0> base() {
      return map;
    }

    /**
     * {@return the map as seen from {@code island}}
     */
    public SpaceMap<Island, X2> island() {
      return DECLARATION.witness(map, FlagSpace.island());
    }

    /**
     * {@return the map as seen from {@code tip}}
     */
    public SpaceMap<Tip, X1> tip() {
      return DECLARATION.witness(map, FlagSpace.tip());
    }
  }

  /**
   * What {@code ind} needs.
   *
   * <p>The path over an edge goes from the transport of the element over its start to the
   * element over its end. A fibre is a set, so it is {@code refl} or {@code ofEq}.
   *
   * @param <X0> the type of the elements over {@code base}
   * @param <X1> the type of the elements over {@code tip}
   * @param <X2> the type of the elements over {@code island}
   */
  public interface IndData<X0, X1, X2> {
    /**
     * {@return the element over {@code base}}
     */
    X0 base();

    /**
     * {@return the element over {@code island}}
     */
    X2 island();

    /**
     * {@return the element over {@code tip}}
     */
    X1 tip();

    /**
     * {@return the path over {@code a}}
     */
    Path<X0, X0> a();

    /**
     * {@return the path over {@code b}}
     */
    Path<X0, X0> b();

    /**
     * {@return the path over {@code pole}}
     */
    Path<X1, X1> pole();
  }

  /**
   * A section of a family over this space, with a witness for each point.
   *
   * @param <X0> the type of the elements over {@code base}
   * @param <X1> the type of the elements over {@code tip}
   * @param <X2> the type of the elements over {@code island}
   */
  public static final class Ind<X0, X1, X2> {
    /**
     * The witness for the base point.
     */
    private final Section<Base, X0> section;

    /**
     * Adds the types.
     *
     * @param section the witness for the base point
     */
    private Ind(Section<Base, X0> section) {
      this.section = section;
    }

    /**
     * {@return the section as seen from {@code base}}
     */
    public Section<Base, X0> base() {
      return DECLARATION.witness(section);
    }

    /**
     * {@return the section as seen from {@code island}}
     */
    public Section<Island, X2> island() {
      return DECLARATION.witness(section);
    }

    /**
     * {@return the section as seen from {@code tip}}
     */
    public Section<Tip, X1> tip() {
      return DECLARATION.witness(section);
    }
  }

  /**
   * Each cell stands for itself.
   */
  private static final class Initial implements Samples.Flag<Base, Tip, Island> {
    /**
     * Holds no state.
     */
    private Initial() {
    }

    @Override
    public Base base() {
      return FlagSpace.base();
    }

    @Override
    public Island island() {
      return FlagSpace.island();
    }

    @Override
    public Tip tip() {
      return FlagSpace.tip();
    }

    @Override
    public Path<Base, Base> a() {
      return FlagSpace.a();
    }

    @Override
    public Path<Base, Base> b() {
      return FlagSpace.b();
    }

    @Override
    public Path<Base, Tip> pole() {
      return FlagSpace.pole();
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
      AgYIYmFzZQxpc2xhbmQGdGlwBgJhAAACYgAACHBvbGUABAICCHN1cmYMAAIAAAIEBAIAAgYAAgQEAgICBAYIBAYIAAAE
      3AEBKOnOqgAAAGJiq7ugkQwCAkhwb2x5Y3ljbGljIHByZXNlbnRhdGlvbiAoYXMgd3JpdHRlbikCFmNvb3JkaW5hdGVz
      BAIAAAICAgIC/wICAv8CAAAAAgACAQICAgEABgACAAACBAIEAAIEAAIAAGQBd/3R4gAAACYmtN3arQQCAAIMbWFwcGVk
      AAAEAAACBgAAAAYAAAACAAAACGZyZWUAAAATODiz
      """,
    };

    /**
     * All members are static.
     */
    private Tables() {
    }
  }
}
