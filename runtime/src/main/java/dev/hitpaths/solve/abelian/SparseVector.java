package dev.hitpaths.solve.abelian;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.words.Arithmetic;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Words;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An immutable integer vector: its nonzero entries, by increasing column. */
public final class SparseVector {
  public static final SparseVector ZERO = new SparseVector(new int[0], new BigInteger[0]);

  /** Sends a word to its exponent sums. */
  public static final Arithmetic<SparseVector> FREE_ABELIAN_GROUP = new FreeAbelianGroup();

  private final int[] columns;
  private final BigInteger[] values;

  private SparseVector(int[] columns, BigInteger[] values) {
    this.columns = columns;
    this.values = values;
  }

  public static SparseVector of(int column, BigInteger value) {
    return value.signum() == 0
        ? ZERO
        : new SparseVector(new int[] {column}, new BigInteger[] {value});
  }

  public static SparseVector of(SortedMap<Integer, BigInteger> entries) {
    Builder builder = new Builder(entries.size());
    entries.forEach(builder::append);
    return builder.build();
  }

  public static SparseVector exponentSums(int[] word) {
    int[] sorted = word.clone();
    Arrays.sort(sorted);
    Builder builder = new Builder(1);
    for (int i = 0; i < sorted.length; ) {
      int generator = Words.generator(sorted[i]);
      long sum = 0;
      for (; i < sorted.length && Words.generator(sorted[i]) == generator; i++) {
        sum += Words.isInverse(sorted[i]) ? -1 : 1;
      }
      builder.append(generator, BigInteger.valueOf(sum));
    }
    return builder.build();
  }

  public static SparseVector exponentSums(Syllables word) {
    SortedMap<Integer, BigInteger> sums = new TreeMap<>();
    for (int i = 0; i < word.size(); i++) {
      sums.merge(word.generator(i), word.exponent(i), BigInteger::add);
    }
    return of(sums);
  }

  /** The number of nonzero entries. */
  public int size() {
    return columns.length;
  }

  public int column(int index) {
    return columns[index];
  }

  public BigInteger value(int index) {
    return values[index];
  }

  public BigInteger at(int column) {
    int index = Arrays.binarySearch(columns, column);
    return index < 0 ? BigInteger.ZERO : values[index];
  }

  /** The index of the first entry in or after a column; the size if there is none. */
  public int indexFrom(int column) {
    int index = Arrays.binarySearch(columns, column);
    return index < 0 ? -index - 1 : index;
  }

  public SparseVector times(BigInteger factor) {
    return ZERO.plus(factor, this);
  }

  /** {@code this + factor * other}. */
  public SparseVector plus(BigInteger factor, SparseVector other) {
    if (factor.signum() == 0 || other.size() == 0) {
      return this;
    }
    Builder sum = new Builder(size() + other.size());
    int i = 0;
    for (int j = 0; j < other.size(); j++) {
      for (; i < size() && columns[i] < other.columns[j]; i++) {
        sum.append(columns[i], values[i]);
      }
      BigInteger value = other.values[j].multiply(factor);
      if (i < size() && columns[i] == other.columns[j]) {
        value = value.add(values[i++]);
      }
      // Small values come from the JDK's cache, which keeps a mesh's matrix small.
      sum.append(
          other.columns[j], value.bitLength() < 4 ? BigInteger.valueOf(value.intValue()) : value);
    }
    for (; i < size(); i++) {
      sum.append(columns[i], values[i]);
    }
    return sum.build();
  }

  /** As {@link #plus(BigInteger, SparseVector)}, charging for the work. */
  public SparseVector plus(BigInteger factor, SparseVector other, Budget budget) {
    long limbs = 0;
    for (BigInteger value : other.values) {
      limbs += 1 + value.bitLength() / 64;
    }
    budget.spend(4 + size() + 4L * other.size() + limbs * (1 + factor.bitLength() / 128));
    return plus(factor, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseVector that
        && Arrays.equals(columns, that.columns)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(columns) + Arrays.hashCode(values);
  }

  void write(TableWriter out) {
    out.numbers(columns);
    Arrays.stream(values).forEach(out::big);
  }

  static SparseVector read(TableReader in) {
    int[] columns = in.numbers();
    BigInteger[] values = new BigInteger[columns.length];
    Arrays.setAll(values, i -> in.big());
    return new SparseVector(columns, values);
  }

  /** Takes entries by increasing column. */
  static final class Builder {
    private int[] columns;
    private BigInteger[] values;
    private int size;

    Builder(int capacity) {
      columns = new int[capacity];
      values = new BigInteger[capacity];
    }

    void append(int column, BigInteger value) {
      if (value.signum() != 0) {
        if (size == columns.length) {
          columns = Arrays.copyOf(columns, 2 * size + 2);
          values = Arrays.copyOf(values, 2 * size + 2);
        }
        columns[size] = column;
        values[size++] = value;
      }
    }

    SparseVector build() {
      return new SparseVector(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
    }
  }

  private static final class FreeAbelianGroup implements Arithmetic<SparseVector> {
    @Override
    public SparseVector element(int[] word) {
      return exponentSums(word);
    }

    @Override
    public SparseVector multiply(SparseVector left, SparseVector right) {
      return left.plus(BigInteger.ONE, right);
    }

    @Override
    public SparseVector inverse(SparseVector element) {
      return element.times(BigInteger.ONE.negate());
    }

    @Override
    public SparseVector power(SparseVector element, BigInteger exponent) {
      return element.times(exponent);
    }
  }
}
