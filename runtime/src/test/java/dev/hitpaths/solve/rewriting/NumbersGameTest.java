package dev.hitpaths.solve.rewriting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.Internals;
import dev.hitpaths.Space;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.words.Words;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersGameTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a*b)^3, (b*c)^3, (a*c)^2",
        "(a*b)^4, (b*c)^3, (a*c)^2",
        "(a*b)^6, (b*c)^3, (a*c)^2",
        "(a*b)^5, (b*c)^3, (a*c)^2",
        "(a*b)^4, (b*c)^3, (a*c)^3",
        "(a*b)^4, (b*c)^4, (a*c)^2, (a*b*c)^4",
        "(a*b)^6, a*c"
      })
  void aShortenedWordIsTheSameElement(String relations) {
    Space space = Space.parse("<a, b, c | a^2, b^2, c^2, " + relations + ">");
    check(Internals.analysis(space).solution());
  }

  private static <E> void check(Solution<E> group) {
    NumbersGame game =
        NumbersGame.of(3, word -> group.equal(group.element(word), group.identity()));
    assertNotNull(game);
    Random random = new Random(1);
    for (int length = 20; length < 250; length++) {
      int[] word = random.ints(length, 0, 6).toArray();
      int[] shorter = game.shorten(word);
      assertTrue(shorter.length < word.length || length > 100);
      assertTrue(group.equal(group.element(word), group.element(shorter)));
    }
  }

  @Test
  void numbersThatWouldOverflowLeaveTheWordAlone() {
    NumbersGame game = NumbersGame.of(3, word -> word.length == 2);
    int[] word = new int[300];
    for (int i = 0; i < word.length; i++) {
      word[i] = i % 3 == 0 ? Words.inverse(0) : Words.letter(i % 3);
    }
    assertArrayEquals(word, game.shorten(word));
  }

  @Test
  void otherGeneratorsHaveNoGame() {
    assertNull(NumbersGame.of(2, word -> word[0] == 0));
  }
}
