package dev.hitpaths.processor.model;

/**
 * Where a message belongs in the user's source.
 *
 * @param index the position among the type's methods, type parameters, relations or theorems
 */
public record Place(Name type, Part part, int index) {
  /** The parts of a type that can carry a message. */
  public enum Part {
    TYPE,
    HIT,
    TYPE_PARAMETER,
    METHOD,
    RELATION,
    THEOREM
  }

  public static Place of(Name type) {
    return new Place(type, Part.TYPE, 0);
  }
}
