package dev.hitpaths.words;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Substitutes in a long word by table, where every generator's image has only a few letters. */
public final class ShortImages {
  private static final int WIDTH = 4;

  /** For a shorter word, the table would cost more than it saves. */
  private static final int LETTERS_PER_GENERATOR = 16;

  private ShortImages() {}

  /** The image, which is not reduced and may be the word itself; null if no table serves. */
  public static int @Nullable [] substitute(int[] word, int generators, IntFunction<Term> images) {
    if (word.length / LETTERS_PER_GENERATOR <= generators
        || word.length > Words.MAX_LENGTH / 4 / WIDTH) {
      return null;
    }
    int[] table = new int[2 * generators * WIDTH];
    int[] lengths = new int[2 * generators];
    int longest = 0;
    boolean identity = true;
    for (int letter = 0; letter < lengths.length; letter += 2) {
      Term term = images.apply(Words.generator(letter));
      int[] image = term.size() <= 4 * WIDTH ? term.flatten() : null;
      if (image == null || image.length > WIDTH) {
        return null;
      }
      System.arraycopy(image, 0, table, letter * WIDTH, image.length);
      System.arraycopy(Words.inverse(image), 0, table, (letter + 1) * WIDTH, image.length);
      Arrays.fill(lengths, letter, letter + 2, image.length);
      longest = Math.max(longest, image.length);
      identity &= image.length == 1 && image[0] == letter;
    }
    return identity ? word : apply(word, table, lengths, longest);
  }

  /** Writes the whole width each time, and the next image over what was too much. */
  private static int[] apply(int[] word, int[] table, int[] lengths, int longest) {
    int[] result = new int[word.length * longest + WIDTH];
    int length = 0;
    for (int letter : word) {
      for (int i = 0; i < WIDTH; i++) {
        result[length + i] = table[letter * WIDTH + i];
      }
      length += lengths[letter];
    }
    return Arrays.copyOf(result, length);
  }
}
