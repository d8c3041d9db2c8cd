import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.hitpaths.Edge;
import dev.hitpaths.Fibre;
import dev.hitpaths.HIT;
import dev.hitpaths.Loop;
import dev.hitpaths.Path;
import dev.hitpaths.Point;
import dev.hitpaths.Relation;
import dev.hitpaths.Space;
import dev.hitpaths.Theorem;
import dev.hitpaths.proof.Kernel;

/** Spaces chosen so that their generated classes hold different kinds of table. */
public final class Samples {
  @HIT
  @Relation(name = "surf", value = "a * b * a^-1 = b^-1")
  @Theorem(name = "twist", value = "b^1000001 * a = a * b^-1000001")
  @Theorem(name = "apart", value = "a * b != b * a")
  interface Bottle<P> {
    @Point P base();
    @Loop Path<P, P> a();
    @Loop Path<P, P> b();
  }

  @HIT
  interface Flag<P, Q, R> extends Bottle<P> {
    @Point Q tip();
    @Point R island();
    @Edge Path<P, Q> pole();
  }

  @HIT
  @Relation("a^2, b^3")
  interface Product<P> {
    @Point P base();
    @Loop Path<P, P> a();
    @Loop Path<P, P> b();
  }

  @HIT
  @Relation("a^2, b^3, (a*b)^5")
  interface Icosahedral<P> {
    @Point P base();
    @Loop Path<P, P> a();
    @Loop Path<P, P> b();
  }

  @HIT
  @Relation("a*b*a = b*a*b")
  interface Trefoil<P> {
    @Point P base();
    @Loop Path<P, P> a();
    @Loop Path<P, P> b();
  }

  @HIT
  @Relation("a*b*a = b*a*b, b*c*b = c*b*c, [a,c]")
  interface Braid<P> {
    @Point P base();
    @Loop Path<P, P> a();
    @Loop Path<P, P> b();
    @Loop Path<P, P> c();
  }

  @HIT
  @Relation("[a,b]*[c,d]")
  interface Surface<P> {
    @Point P base();
    @Loop Path<P, P> a();
    @Loop Path<P, P> b();
    @Loop Path<P, P> c();
    @Loop Path<P, P> d();
  }

  @HIT
  @Relation("t^-1*a^2*t = a^3")
  interface Solitar<P> {
    @Point P base();
    @Loop Path<P, P> a();
    @Loop Path<P, P> t();
  }

  @HIT
  @Relation("a^2, b^3, (a*b)^7")
  interface Triangle<P> {
    @Point P base();
    @Loop Path<P, P> a();
    @Loop Path<P, P> b();
  }

  @HIT
  @Relation("b*a*b^-1*a*b = a*b*a^-1*b*a")
  interface Knot<P> {
    @Point P base();
    @Loop Path<P, P> a();
    @Loop Path<P, P> b();
  }

  @HIT
  @Relation("a^-1*b*a^2*b, a*b^6*a*b^-1")
  interface Brieskorn<P> {
    @Point P base();
    @Loop Path<P, P> a();
    @Loop Path<P, P> b();
  }

  @HIT(partial = true)
  @Relation("b^a = b^2, c^b = c^2, d^c = d^2, a^d = a^2, (a*c*b*d)^11")
  interface Higman<P> {
    @Point P base();
    @Loop Path<P, P> a();
    @Loop Path<P, P> b();
    @Loop Path<P, P> c();
    @Loop Path<P, P> d();
  }

  private static void check(boolean holds, Object subject) {
    if (!holds) {
      throw new AssertionError(subject);
    }
  }

  /** The first two paths are equal, and the last two differ. */
  private static void compare(Space space, String p, String q, String r, String s) {
    check(space.path(p).rwEq(space.path(q)) && !space.path(r).rwEq(space.path(s)), space);
  }

  public static void main(String[] args) {
    var a = BottleSpace.a();
    var code = BottleSpace.encode(BottleSpace.surf().left());
    check(code.equals(new BottleSpace.Code(ZERO, ONE.negate())), code);
    var moved = Fibre.transport(BottleSpace.code().congrArg(a), code);
    check(moved.equals(new BottleSpace.Code(ONE, ONE)), moved);
    check(Kernel.check(BottleSpace.twist().certificate()).isEquality(), "twist");
    check(!Kernel.check(BottleSpace.apart().certificate()).isEquality(), "apart");
    check(FlagSpace.fromBottle().congrArg(a).equals(FlagSpace.a()), "inclusion");
    check(FlagSpace.universalCover().island().image().elements().isEmpty(), "island");
    check(FlagSpace.space().isDecided(), "components");
    check(!HigmanSpace.space().isDecided(), "partial");
    check(IcosahedralSpace.piOne().order().toString().equals("60"), "order");
    compare(ProductSpace.space(), "(a*b)^2*b^-1*a", "a*b*a*a", "a*b", "b*a");
    compare(IcosahedralSpace.space(), "(b*a)^5", "refl", "a*b", "b*a");
    compare(TrefoilSpace.space(), "(a*b)^3*a", "a*(a*b)^3", "a*b", "b*a");
    compare(BraidSpace.space(), "(a*b*c)^4*b", "b*(a*b*c)^4", "a*b", "b*a");
    compare(SurfaceSpace.space(), "[a,b]", "[d,c]", "a*c", "c*a");
    compare(SolitarSpace.space(), "t^-2*a^4*t^2", "a^9", "a*t", "t*a");
    compare(TriangleSpace.space(), "(b*a)^7", "refl", "[a,b]^4", "refl");
    compare(KnotSpace.space(), "b*a*b^-1*a*b", "a*b*a^-1*b*a", "a*b", "b*a");
    compare(BrieskornSpace.space(), "b*a^2*b", "a", "a*b", "b*a");
  }
}
