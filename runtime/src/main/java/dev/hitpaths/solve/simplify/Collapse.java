package dev.hitpaths.solve.simplify;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Derivation;
import dev.hitpaths.words.PackedWords;
import dev.hitpaths.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Loads the given relators into a ledger, and on the way uses up all that come to one letter or to
 * two different ones. This is union-find with signs, and it leaves little of a triangulation.
 */
final class Collapse {
  /** A longer relator is read only at the end, since each of its letters could bring it back. */
  private static final int MAX_WATCHED = 32;

  private static final int NONE = -1;
  private static final Definition TRIVIAL = new Definition(new int[0], Derivation.TRIVIAL);

  private final Ledger ledger;
  private final PackedWords relators;
  private final Budget budget;
  private final @Nullable Definition[] definitions;

  /** For each class of generators, a circular list of its occurrences, and its size. */
  private final int[] lastOccurrence;

  private final int[] occurrences;
  private final int[] nextOccurrence;
  private final int[] relatorOfOccurrence;

  private final boolean[] usedUp;
  private final boolean[] waiting;
  private final int[] queue;
  private int queueHead;
  private int queueSize;
  private final int[] reduced = new int[MAX_WATCHED];

  private Collapse(Ledger ledger, Budget budget) {
    this.ledger = ledger;
    this.budget = budget;
    relators = ledger.given().relators();
    definitions = new Definition[ledger.generators()];
    lastOccurrence = new int[ledger.generators()];
    occurrences = new int[ledger.generators()];
    int watched = 0;
    for (int relator = 0; relator < relators.size(); relator++) {
      watched += relators.length(relator) <= MAX_WATCHED ? relators.length(relator) : 0;
    }
    nextOccurrence = new int[watched];
    relatorOfOccurrence = new int[watched];
    usedUp = new boolean[relators.size()];
    waiting = new boolean[relators.size()];
    queue = new int[relators.size()];
  }

  static void load(Ledger ledger, Budget budget) {
    Collapse collapse = new Collapse(ledger, budget);
    collapse.watch();
    collapse.drain();
    collapse.finish();
  }

  private void watch() {
    Arrays.fill(lastOccurrence, NONE);
    int occurrence = 0;
    for (int relator = 0; relator < relators.size(); relator++) {
      int length = relators.length(relator);
      for (int i = 0; i < length && length <= MAX_WATCHED; i++) {
        relatorOfOccurrence[occurrence] = relator;
        nextOccurrence[occurrence] = occurrence;
        join(Words.generator(relators.letter(relator, i)), occurrence++, 1);
      }
      if (length == 1) {
        enqueue(relator);
      }
    }
    for (int relator = 0; relator < relators.size(); relator++) {
      if (relators.length(relator) <= MAX_WATCHED) {
        enqueue(relator);
      }
    }
  }

  private void join(int generator, int list, int size) {
    int last = lastOccurrence[generator];
    if (last != NONE) {
      int first = nextOccurrence[last];
      nextOccurrence[last] = nextOccurrence[list];
      nextOccurrence[list] = first;
    }
    lastOccurrence[generator] = list;
    occurrences[generator] += size;
  }

  private void enqueue(int relator) {
    if (!waiting[relator] && !usedUp[relator]) {
      waiting[relator] = true;
      queue[(queueHead + queueSize++) % queue.length] = relator;
    }
  }

  private void drain() {
    while (queueSize > 0) {
      int relator = queue[queueHead];
      queueHead = (queueHead + 1) % queue.length;
      queueSize--;
      waiting[relator] = false;
      budget.spend(1);
      examine(relator);
    }
  }

  private void examine(int relator) {
    int end = 0;
    for (int i = 0; i < relators.length(relator); i++) {
      int letter = relators.letter(relator, i);
      Definition definition = resolve(Words.generator(letter));
      if (definition != null && definition.word.length == 0) {
        continue;
      }
      int image = definition == null ? letter : definition.word[0] ^ (letter & 1);
      if (end > 0 && reduced[end - 1] == Words.inverse(image)) {
        end--;
      } else {
        reduced[end++] = image;
      }
    }
    int start = 0;
    while (end - start > 1 && reduced[start] == Words.inverse(reduced[end - 1])) {
      start++;
      end--;
    }
    if (end == start) {
      usedUp[relator] = true;
    } else if (end - start == 1) {
      eliminate(relator, Words.generator(reduced[start]), NONE);
    } else if (end - start == 2 && reduced[start] != reduced[start + 1]) {
      int low = Words.generator(Math.min(reduced[start], reduced[start + 1]));
      int high = Words.generator(Math.max(reduced[start], reduced[start + 1]));
      boolean keepLow = occurrences[low] >= occurrences[high];
      eliminate(relator, keepLow ? high : low, keepLow ? low : high);
    }
  }

  private void eliminate(int relator, int generator, int heir) {
    usedUp[relator] = true;
    definitions[generator] =
        heir == NONE && !ledger.withProofs() ? TRIVIAL : ledger.solve(current(relator), generator);
    int last = lastOccurrence[generator];
    int occurrence = last;
    do {
      occurrence = nextOccurrence[occurrence];
      enqueue(relatorOfOccurrence[occurrence]);
    } while (occurrence != last);
    if (heir != NONE) {
      join(heir, last, occurrences[generator]);
    }
  }

  /** The smaller class always joins the larger, so this recurses to a logarithmic depth. */
  private @Nullable Definition resolve(int generator) {
    Definition definition = definitions[generator];
    if (definition == null || definition.word.length == 0) {
      return definition;
    }
    int letter = definition.word[0];
    Definition next = resolve(Words.generator(letter));
    if (next != null) {
      definitions[generator] =
          new Definition(
              Words.isInverse(letter) ? Words.inverse(next.word) : next.word,
              definition.proof.times(ledger.forLetter(letter, next.proof)));
    }
    return definitions[generator];
  }

  private Relator current(int relator) {
    return ledger.substitute(ledger.givenRelator(relator), this::resolve);
  }

  private void finish() {
    for (int generator = 0; generator < definitions.length; generator++) {
      if (definitions[generator] != null) {
        ledger.eliminate(generator, Objects.requireNonNull(resolve(generator)));
      }
    }
    List<Relator> remaining = new ArrayList<>();
    for (int relator = 0; relator < relators.size(); relator++) {
      if (!usedUp[relator]) {
        remaining.add(current(relator));
      }
    }
    ledger.setRelators(remaining);
  }
}
