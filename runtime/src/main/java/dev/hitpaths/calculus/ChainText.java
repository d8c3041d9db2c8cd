package dev.hitpaths.calculus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints a chain by copying a fixed number of bytes for each factor, whatever its length. */
final class ChainText {
  private static final int WIDTH = 2 * Long.BYTES;

  private ChainText() {}

  /** Null if a factor's text is long or not Latin-1. */
  static @Nullable String of(Chain chain, Function<Node, String> factorText) {
    String separator = chain.leftward ? " * " : " * (";
    ByteBuffer pieces = ByteBuffer.allocate(WIDTH * chain.bound());
    int[] lengths = new int[chain.bound()];
    int total = 0;
    for (int code : chain.codes) {
      if (lengths[code] == 0) {
        String piece = factorText.apply(chain.factor(code)) + separator;
        byte[] bytes = piece.getBytes(ISO_8859_1);
        if (bytes.length > WIDTH || !new String(bytes, ISO_8859_1).equals(piece)) {
          return null;
        }
        pieces.put(WIDTH * code, bytes);
        lengths[code] = bytes.length;
      }
      total += lengths[code];
    }
    ByteBuffer text = ByteBuffer.allocate(total + WIDTH);
    int length = 0;
    for (int code : chain.codes) {
      text.putLong(length, pieces.getLong(WIDTH * code));
      text.putLong(length + Long.BYTES, pieces.getLong(WIDTH * code + Long.BYTES));
      length += lengths[code];
    }
    if (chain.leftward) {
      return new String(text.array(), 0, total - separator.length(), ISO_8859_1);
    }
    // The last factor has no bracket of its own.
    int last = total - lengths[chain.codes[chain.codes.length - 1]];
    return new String(text.array(), 0, last - 1, ISO_8859_1)
        + factorText.apply(chain.factorAt(0, true))
        + ")".repeat(chain.codes.length - 2);
  }
}
