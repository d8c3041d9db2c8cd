package dev.hitpaths.words;

import java.util.Arrays;

/** A growing word that stays freely reduced. */
public final class WordBuffer {
  private int[] letters = new int[16];
  private int length;

  public void append(int letter) {
    if (length > 0 && letters[length - 1] == (letter ^ 1)) {
      length--;
      return;
    }
    if (length == letters.length) {
      if (length >= Words.MAX_LENGTH) {
        throw new TooLargeException("The word", Words.MAX_LENGTH, "letters");
      }
      letters = Arrays.copyOf(letters, 2 * length);
    }
    letters[length++] = letter;
  }

  public void append(int[] word) {
    for (int letter : word) {
      append(letter);
    }
  }

  public void appendInverse(int[] word) {
    for (int i = word.length - 1; i >= 0; i--) {
      append(word[i] ^ 1);
    }
  }

  public int length() {
    return length;
  }

  public void clear() {
    length = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(letters, length);
  }
}
