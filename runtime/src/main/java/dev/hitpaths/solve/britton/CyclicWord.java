package dev.hitpaths.solve.britton;

import dev.hitpaths.words.Syllables;
import java.math.BigInteger;

/** A word as {@code by * core * by^-1}, where the ends of the core are different generators. */
record CyclicWord(Syllables by, Syllables core) {
  static CyclicWord of(Syllables word) {
    int from = 0;
    int last = word.size() - 1;
    while (from < last
        && word.generator(from) == word.generator(last)
        && word.exponent(from).add(word.exponent(last)).signum() == 0) {
      from++;
      last--;
    }
    if (from < last && word.generator(from) == word.generator(last)) {
      Syllables core = word.slice(from + 1, last + 1).times(word.slice(from, from + 1));
      return new CyclicWord(word.slice(0, from + 1), core);
    }
    return new CyclicWord(word.slice(0, from), word.slice(from, last + 1));
  }

  /** In one step if the core is one syllable. */
  Syllables power(BigInteger exponent) {
    Syllables power =
        core.size() == 1
            ? Syllables.of(core.generator(0), core.exponent(0).multiply(exponent))
            : Syllables.FREE_GROUP.power(core, exponent);
    return by.times(power).times(by.inverse());
  }
}
