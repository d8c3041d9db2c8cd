package dev.hitpaths.solve.central;

import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.solve.rewriting.Ordering;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A wreath product ordering of the quotient's letters, with levels from 1 to leave room for z. */
final class Layers {
  private final int[] levels;
  private final int[] ranks;

  Layers(int[] levels, int[] ranks) {
    this.levels = levels;
    this.ranks = ranks;
  }

  static Layers shortlex(int letters) {
    int[] levels = new int[letters];
    Arrays.fill(levels, 1);
    return new Layers(levels, IntStream.range(0, letters).toArray());
  }

  /** One level for each generator, in turn from a given one. */
  static Layers wreath(int letters, int lowest) {
    int[] levels = new int[letters];
    Arrays.setAll(levels, letter -> 1 + Math.floorMod(letter / 2 - lowest, letters / 2));
    return new Layers(levels, IntStream.range(0, letters).toArray());
  }

  static Layers read(TableReader in) {
    return new Layers(in.numbers(), in.numbers());
  }

  void write(TableWriter out) {
    out.numbers(levels);
    out.numbers(ranks);
  }

  Ordering ofQuotient() {
    return new Ordering(levels, ranks, false);
  }

  /** With z as one more generator, below the rest. */
  Ordering ofGroup() {
    int[] wider = Arrays.copyOf(ranks, ranks.length + 2);
    wider[ranks.length + 1] = 1;
    return new Ordering(Arrays.copyOf(levels, wider.length), wider, false);
  }
}
