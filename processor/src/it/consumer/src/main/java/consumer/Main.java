package consumer;

import static consumer.KleinBottleSpace.a;
import static consumer.KleinBottleSpace.b;
import static consumer.KleinBottleSpace.encode;
import static consumer.KleinBottleSpace.twist;

import dev.hitpaths.proof.Kernel;

/** Prints what .ci/consumer expects. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    boolean proved = Kernel.check(twist().certificate()).isEquality();
    System.out.println(encode(a().trans(b()).trans(a().symm())) + " " + proved);
  }
}
