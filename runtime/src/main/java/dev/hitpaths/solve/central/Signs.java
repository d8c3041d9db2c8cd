package dev.hitpaths.solve.central;

import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Words;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * How each generator conjugates z: to itself, 1, or to its inverse, -1. The second happens in a
 * Seifert fibre space whose fibres cannot be oriented alike.
 */
final class Signs {
  private final int[] ofGenerators;

  Signs(int[] ofGenerators) {
    this.ofGenerators = ofGenerators;
  }

  static Signs read(TableReader in) {
    return new Signs(in.numbers());
  }

  void write(TableWriter out) {
    out.numbers(ofGenerators);
  }

  int letters() {
    return 2 * ofGenerators.length;
  }

  /** With one more generator, which names a word. */
  Signs with(int[] word) {
    int[] wider = Arrays.copyOf(ofGenerators, ofGenerators.length + 1);
    wider[ofGenerators.length] = of(word);
    return new Signs(wider);
  }

  int of(int letter) {
    return ofGenerators[Words.generator(letter)];
  }

  int of(int[] word) {
    int sign = 1;
    for (int letter : word) {
      sign *= of(letter);
    }
    return sign;
  }

  int of(Syllables word) {
    int sign = 1;
    for (int i = 0; i < word.size(); i++) {
      sign *= word.exponent(i).testBit(0) ? ofGenerators[word.generator(i)] : 1;
    }
    return sign;
  }

  /** The j with {@code word * z^k = z^j * word}. */
  BigInteger past(int[] word, BigInteger k) {
    return of(word) < 0 ? k.negate() : k;
  }
}
