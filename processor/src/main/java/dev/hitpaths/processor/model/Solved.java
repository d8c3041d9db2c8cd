package dev.hitpaths.processor.model;

import dev.hitpaths.declared.Tables;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the solver found for a shape. The group is that at the base point.
 *
 * @param method the method that decided the group, or null if none did
 * @param coordinates null if none were found, and empty for the trivial group
 */
public record Solved(
    Tables tables,
    String order,
    @Nullable String groupName,
    @Nullable String method,
    @Nullable List<Coordinate> coordinates) {

  /** An edge of the polycyclic sequence, with its relative order, or 0 for infinite. */
  public record Coordinate(int edge, BigInteger order) {}
}
