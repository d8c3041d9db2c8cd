package dev.hitpaths.examples;

import static dev.hitpaths.examples.KleinBottleSpace.a;
import static dev.hitpaths.examples.KleinBottleSpace.b;

import dev.hitpaths.Path;
import dev.hitpaths.Space;
import dev.hitpaths.proof.Kernel;
import java.io.PrintStream;
import java.math.BigInteger;

/** A short walk through the examples. */
public final class Tour {
  private final PrintStream out;

  Tour(PrintStream out) {
    this.out = out;
  }

  public static void main(String[] args) {
    new Tour(System.out).run();
  }

  void run() {
    out.println("The six spaces of the paper");
    var loop = CircleSpace.loop();
    var winding = loop.trans(loop).trans(loop.symm()).trans(loop);
    show("circle", winding, CircleSpace.encode(winding));
    var seg = CylinderSpace.seg();
    var farSide = seg.trans(CylinderSpace.loop1()).trans(seg.symm());
    show("cylinder", farSide, CylinderSpace.encode(farSide));
    var rim = MobiusBandWithRimSpace.rim();
    show("Moebius band", rim, MobiusBandWithRimSpace.encode(rim));
    var diagonal = TorusSpace.loop2().trans(TorusSpace.loop1()).trans(TorusSpace.loop2());
    show("torus", diagonal, TorusSpace.encode(diagonal));
    var twisted = a().trans(b()).trans(a().symm());
    show("Klein bottle", twisted, KleinBottleSpace.encode(twisted));
    var odd = Path.zpow(ProjectivePlaneSpace.loop(), BigInteger.valueOf(3).pow(20));
    show("projective plane", odd, ProjectivePlaneSpace.encode(odd));

    out.println("\nRewriting a path to its normal form");
    out.println(a().trans(b()).symm().trans(a()).trace());

    out.println("\nA proof in the Klein bottle");
    var left = Path.zpow(b(), 2).trans(a());
    var right = a().trans(Path.zpow(b(), -2));
    out.println(left.prove(right));
    out.println("The checker accepts: " + Kernel.check(left.decide(right).certificate()));

    out.println("\nA space made at run time");
    Space icosahedral = Space.parse("<a, b | a^2, b^3, (a*b)^5>");
    out.println(icosahedral + " has the group: " + icosahedral.piOne());
  }

  private void show(String space, Path<?, ?> loop, Object code) {
    out.println("  " + space + ": " + loop + " encodes to " + code);
  }
}
