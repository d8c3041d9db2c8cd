package dev.hitpaths.words;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** An immutable list of words in one array, so that millions of short words stay small. */
public final class PackedWords extends AbstractList<int[]> implements RandomAccess {
  private final int[] letters;
  private final int[] starts;

  private PackedWords(int[] letters, int[] starts) {
    this.letters = letters;
    this.starts = starts;
  }

  public static PackedWords copyOf(List<int[]> words) {
    if (words instanceof PackedWords packed) {
      return packed;
    }
    Builder builder = new Builder();
    words.forEach(builder::add);
    return builder.build();
  }

  @Override
  public int size() {
    return starts.length - 1;
  }

  /** A copy of the word. */
  @Override
  public int[] get(int index) {
    return Arrays.copyOfRange(letters, starts[index], starts[index + 1]);
  }

  public int length(int index) {
    return starts[index + 1] - starts[index];
  }

  public int letter(int index, int position) {
    return letters[starts[index] + Objects.checkIndex(position, length(index))];
  }

  public int totalLength() {
    return letters.length;
  }

  /** Collects words as they are, without reducing them. */
  public static final class Builder {
    /** The most letters in all the words together. */
    public static final int MAX_TOTAL = 2 * Words.MAX_LENGTH;

    private int[] letters = new int[16];
    private int[] starts = new int[16];
    private int size;

    public void add(int... word) {
      int start = starts[size];
      if (word.length > MAX_TOTAL - start) {
        throw new TooLargeException("The list of relations", MAX_TOTAL, "letters");
      }
      int end = start + word.length;
      if (end > letters.length) {
        letters = Arrays.copyOf(letters, Math.max(end, Math.min(MAX_TOTAL, start + start / 2)));
      }
      if (size + 1 == starts.length) {
        starts = Arrays.copyOf(starts, 2 * starts.length);
      }
      System.arraycopy(word, 0, letters, start, word.length);
      starts[++size] = end;
    }

    public int size() {
      return size;
    }

    public PackedWords build() {
      return new PackedWords(Arrays.copyOf(letters, starts[size]), Arrays.copyOf(starts, size + 1));
    }
  }
}
