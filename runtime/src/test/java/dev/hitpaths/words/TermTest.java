package dev.hitpaths.words;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TermTest {
  @Test
  void sharedTermsEvaluateToTheirWords() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      List<Term> terms = new ArrayList<>(List.of(Term.word(0), Term.word(2, 5), Term.IDENTITY));
      List<int[]> words = new ArrayList<>(List.of(new int[] {0}, new int[] {2, 5}, new int[0]));
      while (terms.get(terms.size() - 1).size() < 5000) {
        int i = terms.size() - 1 - random.nextInt(3);
        int j = random.nextInt(terms.size());
        int[] inverse = Words.inverse(words.get(i));
        switch (random.nextInt(4)) {
          case 0 -> {
            terms.add(terms.get(i).inverse());
            words.add(inverse);
          }
          case 1 -> {
            terms.add(terms.get(i).power(BigInteger.valueOf(-3)));
            words.add(Words.product(inverse, inverse, inverse));
          }
          default -> {
            terms.add(terms.get(i).times(terms.get(j)));
            words.add(Words.product(words.get(i), words.get(j)));
          }
        }
      }
      Term term = terms.get(terms.size() - 1);
      int[] word = words.get(words.size() - 1);
      assertArrayEquals(word, term.flatten());
      assertArrayEquals(word, term.syllables().flatten());
      assertArrayEquals(word, term.syllables().toTerm().flatten());
      assertArrayEquals(word, term.substitute(g -> Term.word(Words.letter(g))).flatten());
    }
  }

  @Test
  void doublingStaysCompressed() {
    Term power = Term.word(0);
    Term mixed = Term.word(0, 2);
    for (int i = 0; i < 200; i++) {
      power = power.times(power);
      mixed = mixed.times(mixed);
    }
    assertEquals(Syllables.of(0, BigInteger.TWO.pow(200)), power.syllables());
    assertThrows(TooLargeException.class, power::flatten);
    assertThrows(TooLargeException.class, mixed::syllables);
  }

  @Test
  void leastRotationIsLeast() {
    Random random = new Random(2);
    for (int round = 0; round < 2000; round++) {
      int[] word = random.ints(1 + random.nextInt(9), 0, 3).toArray();
      int[] least = word;
      for (int i = 0; i < word.length; i++) {
        int[] rotation = Words.rotate(word, i);
        least = Arrays.compare(rotation, least) < 0 ? rotation : least;
      }
      assertArrayEquals(least, Words.rotate(word, Words.leastRotation(word)));
    }
  }
}
