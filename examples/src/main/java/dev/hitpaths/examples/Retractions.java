package dev.hitpaths.examples;

import static dev.hitpaths.examples.CircleSpace.base;
import static dev.hitpaths.examples.CircleSpace.loop;

import dev.hitpaths.Path;
import dev.hitpaths.SpaceMap;
import dev.hitpaths.examples.CircleSpace.Base;

/** The paper's maps onto the circle. Any implementation of a space's interface is recursor data. */
public final class Retractions {
  private Retractions() {}

  private record Squashed(
      Base base0, Base base1, Path<Base, Base> seg, Path<Base, Base> loop0, Path<Base, Base> loop1)
      implements Cylinder<Base, Base> {}

  private record Core(Base base, Path<Base, Base> loop) implements MobiusBand<Base> {}

  /** Collapses the segment, and sends both boundary circles to the loop. */
  public static SpaceMap<CylinderSpace.Base0, Base> cylinderToCircle() {
    return CylinderSpace.rec(new Squashed(base(), base(), Path.refl(base()), loop(), loop()))
        .base0();
  }

  /** Sends the core of the band to the loop. */
  public static SpaceMap<MobiusBandSpace.Base, Base> mobiusToCircle() {
    return MobiusBandSpace.rec(new Core(base(), loop()));
  }
}
