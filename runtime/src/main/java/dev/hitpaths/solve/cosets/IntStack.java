package dev.hitpaths.solve.cosets;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntStack {
  private int[] values = new int[16];
  private int size;

  public void push(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public int pop() {
    return values[--size];
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
