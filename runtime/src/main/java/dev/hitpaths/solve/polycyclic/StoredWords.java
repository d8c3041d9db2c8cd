package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.words.Syllables;

/** Words with exponents of any size, in a table. */
final class StoredWords {
  private StoredWords() {}

  static void write(Syllables word, TableWriter out) {
    out.number(word.size());
    for (int i = 0; i < word.size(); i++) {
      out.number(word.generator(i));
      out.big(word.exponent(i));
    }
  }

  static Syllables read(TableReader in) {
    Syllables.Builder word = new Syllables.Builder();
    for (int i = in.count(); i > 0; i--) {
      word.append(in.number(), in.big());
    }
    return word.build();
  }
}
