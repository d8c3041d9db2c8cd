package dev.hitpaths.solve.automatic;

import java.util.Arrays;

/** A growing list of numbers, of bounded size. */
final class Ints {
  /** 32 MiB. A construction holds only a few lists that can grow so large. */
  static final int MAX_SIZE = 1 << 23;

  private int[] values = new int[16];
  private int size;

  /** An automaton has outgrown the memory allowed, usually for want of word differences. */
  static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1;

    Overflow() {
      super("The automaton is too large", null, false, false);
    }
  }

  void add(int value) {
    if (size == values.length) {
      if (size >= MAX_SIZE) {
        throw new Overflow();
      }
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
