package dev.hitpaths.solve;

import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Term;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads what {@link TableWriter} wrote. */
public final class TableReader {
  /** Finds the reader for each kind of solution. */
  public interface Kinds {
    Solution<?> read(String kind, Presentation presentation, TableReader in);
  }

  private final byte[] data;
  private final Kinds kinds;
  private int position;

  public TableReader(byte[] data, Kinds kinds) {
    this.data = data;
    this.kinds = kinds;
  }

  public int number() {
    int value = 0;
    for (int shift = 0; shift < 35 && position < data.length; shift += 7) {
      byte next = data[position++];
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return (value >>> 1) ^ -(value & 1);
      }
    }
    throw damaged();
  }

  /** A number of items that follow, each of at least one byte. */
  public int count() {
    int count = number();
    if (count < 0 || count > data.length - position) {
      throw damaged();
    }
    return count;
  }

  public int[] numbers() {
    int[] values = new int[count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = number();
    }
    return values;
  }

  public List<int[]> arrays() {
    List<int[]> arrays = new ArrayList<>();
    for (int i = count(); i > 0; i--) {
      arrays.add(numbers());
    }
    return arrays;
  }

  public byte[] bytes() {
    int length = count();
    position += length;
    return Arrays.copyOfRange(data, position - length, position);
  }

  public BigInteger big() {
    return new BigInteger(bytes());
  }

  public String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  public Presentation presentation() {
    return new Presentation(number(), arrays());
  }

  public List<Term> terms() {
    List<Term> nodes = new ArrayList<>();
    for (int i = count(); i > 0; i--) {
      nodes.add(
          switch (number()) {
            case TableWriter.WORD -> Term.word(numbers());
            case TableWriter.PRODUCT -> Term.product(references(nodes));
            case TableWriter.INVERSE -> Term.product(references(nodes)).inverse();
            case TableWriter.POWER -> Term.product(references(nodes)).power(big());
            default -> throw damaged();
          });
    }
    return references(nodes);
  }

  private List<Term> references(List<Term> nodes) {
    List<Term> terms = new ArrayList<>();
    for (int index : numbers()) {
      if (index < 0 || index >= nodes.size()) {
        throw damaged();
      }
      terms.add(nodes.get(index));
    }
    return terms;
  }

  public Solution<?> solution(Presentation presentation) {
    return kinds.read(text(), presentation, this);
  }

  private IllegalArgumentException damaged() {
    return new IllegalArgumentException(
        "The stored tables are damaged at byte " + position + "; generate the class again");
  }
}
