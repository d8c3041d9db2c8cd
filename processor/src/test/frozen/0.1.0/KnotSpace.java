import dev.hitpaths.Declaration;
import dev.hitpaths.Fibre;
import dev.hitpaths.Path;
import dev.hitpaths.PathRwQuot;
import dev.hitpaths.PiOne;
import dev.hitpaths.Section;
import dev.hitpaths.Space;
import dev.hitpaths.SpaceMap;
import dev.hitpaths.Vertex;
import javax.annotation.processing.Generated;

/**
 * The space declared by {@code Samples.Knot}.
 *
 * <ul>
 *   <li>{@code base}: point
 *   <li>{@code a}: loop at {@code base}
 *   <li>{@code b}: loop at {@code base}
 *   <li>{@code b * a * b^-1 * a * b = a * b * a^-1 * b * a}
 * </ul>
 *
 * <p>The fundamental group at {@code base}: infinite. Decided by a shortlex automatic
 * structure (101 states, 89 word differences).
 */
@Generated("dev.hitpaths.processor.HitProcessor")
final class KnotSpace {
  /**
   * The space, loaded from the tables below.
   */
  private static final Declaration<Base> DECLARATION = Declaration.load(Tables.TEXT, new Base());

  /**
   * Tells a rebuild whether this class is up to date.
   */
  static final String FINGERPRINT = "4f5cb370b9836c51016a38f36b2e7484";

  /**
   * All members are static.
   */
  private KnotSpace() {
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
  public static <X> Rec<X> rec(Samples.Knot<X> data) {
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
  public static Samples.Knot<Base> recData() {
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
  private static final class Initial implements Samples.Knot<Base> {
    /**
     * Holds no state.
     */
    private Initial() {
    }

    @Override
    public Base base() {
      return KnotSpace.base();
    }

    @Override
    public Path<Base, Base> a() {
      return KnotSpace.a();
    }

    @Override
    public Path<Base, Base> b() {
      return KnotSpace.b();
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
      AgIIYmFzZQQCYQAAAmIAAAIADgACBAACAAQCAAIKAAIEAgAEAgICCgIACAACAgQGCgQGCgAAArIkAXTHVk4AAArRLY+r
      5q8BAhJIcG9seWN5Y2xpYyBwcmVzZW50YXRpb24gKGFzIHdyaXR0ZW4pXhklI2J5IHRoZSBkZXJpdmVkIHNlcmllcyku
      Y29zZXQgZW51bWVyByoFSExUKTQTGDNGZWxzY2gpJHNtYWxsIGNhbmNlbGxhdGlvbi5LbnV0aC1CZW5kaXggKHNob3J0
      bGV4KTAOGAtyZWN1cnNpdmUpOAgjHyBhdXRvbWF0aWMgc3RydWN0dXJlMmEgY2VudHJhbCAHygEKc3ViZ3JvdXACEgkv
      abIBAAIAAgICBAIGBAYABAIECAIGAAQIBgIEAAgABAIGCAQABgIEBAIEAAYEBAAEAgYIAgQABggEAgYABAYCBAAECAAG
      AgQIBgAEAgwCAgYABAIMAAYCBAAADAAABAIGAAwCBAAGAgIIAgdMCAAIAgYABggEB2AIBAgGAAYCCAAHdAQCDAAACUQF
      AgIMAgIJRCoAAAgAAAQCCAAGAgIMAgYABAQCDAAGBgIEAAgGAAQECAYGAgQIAgIGAAgGfiYEAgYGAAwCBAQABgIIBAIG
      BggEBAAGDAAAAAQCBgwEAAYCAgIQAAYPAgAQBqYBAAhaAwQMBgdaAAesARkEDAIGBgAGAgwABAIEBAAIAgQCAggAAAYA
      BhEHBAwGBgYABgZQBQYABAIQBsABAwICDAYRAQwGDwAGlgELBgwEBAQABgIQAgIGsgIBEAayAgMAAAwGEQEMBg8CCAQH
      oAINBgwABAQCBAAMAgYABgauAgYACAICBAIGEQMGDAQHHwICAgfcAQUAAAAQAgYPAAbcAUsAAAAACAQCBAIIAAYABggG
      AAYACAIEAgQIAECSARwIArgBfhIIMqwBBDAIggFwBiYIChYiLgoKFiIuCAIMBCo6BCCKAQYCuAF+AhQGFhMEKLIBBB52
      BgBAkgEEGkQEELwBBhkRAiQGggFwBgQYlAEEDoABAiwGFxYGMqwBBAaOAUqUAgiCBnq6AuIGAqwEBnkFAioCjgYGeGoG
      UMICsAEImALUBrQEdAIaBNQBtAMGygGeAzgABlzqAaYBAAAG3AHAAWoEpgP2AQa4Az6cAQAGoAFy3AME5gH2AgZGzAHY
      AQAABpYB8gFUAAZ4/gLCAQTgA+ABAAg80AT0BoACBrQBpgJgBvoBBQLeBQIeBvkBEwLYBAjmBq4CNuoFBoQCZoYBAg4G
      XwMCtgEHqAEH5gMCIAKuAwcwAq4BBngDAhgABjEABnQPBugCmAGcAgAG/AGkAeQCBrYBAAb6AQUAAAKMAQaTAQMCqAMH
      ggEBKAb6AQMC9AIG6AEFAogBAhAGiAIIAAa+AdYCsgIG8gEBAAbcAQgGtgLOAs4BAAbHAQgABsYF1gG4BQYcDgAGwgNe
      pAUABtAFUtIDB6oCBwa8Bd4BrgUHwAIdBuwDggTsAQaIA5YETAAAAAZk9gOUAwbwAYoEoAQGwgEGAATeApAGBt0BCQSO
      AsQCAtYGAAjXAQAJvgMG4gMAArIDCLMCAAjvAQkAAvIGBKQCigIGvAIGBNwF7gIACdADAvgCCL4BAQAGWQfcBgSmBNgC
      BpQCAQAGgQIHBMwC3gQC7AZHAQAIhAIDAqQDCMEDAQAHRR8GigX6BNACAAbEBOYEqAIABsAClgXABAAG1AKCBfIEBzkI
      AAasBuICxAYHoQERBvoFkgKcBgAAAAa0BoYC8gUH2QEHBsgG6gKkBgfXAg8C8AMCjAMAAAKqAQACrAIGpQIXAAACmgMA
      BOYB9gIABKYD9gEAAoIDAAAGywIPArwCAAK6AQAAApADApwEB8EDAwLKBQf7AwgCxgMAAAKEAQabAxACmgIAAtgDAATU
      AbQDAAAABqIFBwK8AwAC/gEGxQMIApABAAACzgMH3QQDAqoFBnsIAv4DApIEAAAHswMGAAL8AgAAB9YDDwKEBAKYBAAA
      AAL0AwKIBAgjBAACoAMIIwgAAAL6AwKOBAfBAQW8BAAC7gn5BQQAAvYGB84CIQJCAuAFAAAEpgTYAgAC0gQAArIEAATM
      At4EAAACjAYCbgfuAgMC0gYKlAQLjgUAAsgEAAK2BAAInQMIAAKYBQAChAUGSQAHFg8C/AQAAugEAAKUBQACgAUHsQMA
      Bl8IAvgEAALkBAAIxwMIAALOBAAC2gMI6gUFAAAC1AUGsQIHAsAFAAK2BQgZCAKiBQAC0gUAB/EFBwK+BQACtAUG4wIE
      AqAFAAgZCQACugMAAALuBQmYBQOgBgAHmAQJAuAGAqoEAnwABroFCQKIBgAAAALkBQaUBgkAAjQC2gQC6AYHvAQEAAKw
      BgiWBQkC/gUAAAAC6AUI8QQbAAACugYE3AXuAgLOBgACvgYE3gKQBgKWBgAACO0ECAKEBgAAAsIGBzIJApoGAAAAArYG
      ByAKAsoGAALwBgKiAgllA9oFAAitAxMC3AQC6gYCiAIAApACAt4GAqgECIkDBAACkgYJ3QGiAsYCAtgGAKgGAgQGCAIB
      BggBBAYICgwGAQ4QAQgSAQYUARYYGhwBHiABIiQIEgEGJigqAQgBFgYsLgwYATAQATIcATQICjY4AQ46ASABIjwIPkAG
      AUIQAQhEAQEgASoBCEYQAQhIAUoBTAEBAU4QATIKUAYBAVIBAQpUOAEBVgFYCloGAT4BBgEBXBgBXgEBIEQBAWBiAQEg
      EgEGZApmSgFoAWpsbgEeAQFwGAEBcnR2AXgBGgEiegh8EAFYAX4YAQFcgAEBggEBhAFgDoYBAWAcAWpgQogBAQgBFooB
      GmgBNIwBCo4BSgGQAZIBAWBoATSUAQEWgAF2AXKWASyYAZoBgAEBnAEQAVgBcp4BLKABWgYBHAEeogEBpAGAAaYBqAEM
      BmBKqgEICgFKAQEirAEIAa4BPggBDBgBsAEQAQgBcLIBAYIBAbQBIAGuAbYBCJABiAEBCAq4AQYBugEBBrwBAaQBGL4B
      YgEBwAGgAZoHF2AqDgEBIAGkAQbCAQEQAVgSAQbEAQoBBgEBQIABAQGuAcYBCBwBtAEgAQyyAQEKATgBAQGAAQEBFhi+
      AboBAQbIAQEBAWABEAEyDgEBwAEBEAEIKAEBYKABAQYBAYgBAQgAAAA5QZCM
      """,
    };

    /**
     * All members are static.
     */
    private Tables() {
    }
  }
}
