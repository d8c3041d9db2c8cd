package dev.hitpaths.solve.prove;

import dev.hitpaths.solve.Derivation;
import dev.hitpaths.words.PackedWords;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Words;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A brief best-first search for a proof that a person can follow. A move applies one relation to
 * either of the two words, and the search prefers few moves and little left that differs.
 */
@SuppressWarnings("ArrayRecordComponent") // The records are private and never compared.
final class ChainSearch {
  static final int LONGEST_WORD = 1000;
  private static final int MAX_RELATOR_LETTERS = 200_000;
  private static final long WORK = 4_000_000;
  private static final int COST_OF_A_MOVE = 30;

  /** A relator or its inverse, read cyclically from {@code start}; {@code core} is reduced so. */
  private record Rotation(int relation, boolean inverted, int[] shell, int[] core, int start) {
    int letter(int index) {
      return core[(start + index) % core.length];
    }
  }

  /** Cancels a rotation into one of a pair's words, at a position. */
  private record Move(Pair from, boolean onLeft, int position, Rotation rotation) {
    int[] word() {
      return onLeft ? from.left : from.right;
    }

    int[] result() {
      int[] word = word();
      return Words.product(
          Arrays.copyOf(word, position),
          Words.inverse(Words.rotate(rotation.core, rotation.start)),
          Arrays.copyOfRange(word, position, word.length));
    }

    Link link() {
      Derivation relator = Derivation.relator(rotation.relation);
      int[] conjugator =
          Words.product(
              Arrays.copyOf(word(), position),
              Words.inverse(
                  Words.product(rotation.shell, Arrays.copyOf(rotation.core, rotation.start))));
      return new Link(
          Syllables.of(word()),
          Syllables.of(result()),
          rotation.relation,
          (rotation.inverted ? relator.inverse() : relator).conjugate(conjugator));
    }
  }

  /** Two words, which agree in their first {@code prefix} and last {@code suffix} letters. */
  private record Pair(
      int[] left, int[] right, int prefix, int suffix, int moves, @Nullable Move last) {
    static Pair of(int[] left, int[] right, @Nullable Move last) {
      int shorter = Math.min(left.length, right.length);
      int prefix = 0;
      while (prefix < shorter && left[prefix] == right[prefix]) {
        prefix++;
      }
      int suffix = 0;
      while (prefix + suffix < shorter
          && left[left.length - 1 - suffix] == right[right.length - 1 - suffix]) {
        suffix++;
      }
      return new Pair(left, right, prefix, suffix, last == null ? 0 : last.from.moves + 1, last);
    }

    int difference() {
      return left.length + right.length - 2 * (prefix + suffix);
    }
  }

  /** A move that lengthens its word is made only when its turn comes; till then pair is null. */
  private record Candidate(int cost, long serial, Move move, @Nullable Pair pair) {}

  private final Map<Integer, List<Rotation>> rotationsByFirstLetter = new HashMap<>();
  private final PriorityQueue<Candidate> candidates =
      new PriorityQueue<>(
          Comparator.comparingInt(Candidate::cost).thenComparingLong(Candidate::serial));
  private final Set<IntBuffer> seen = new HashSet<>();
  private long work;

  private ChainSearch(PackedWords relators) {
    for (int relation = 0; relation < relators.size(); relation++) {
      int[] reduced = Words.product(relators.get(relation));
      int[] shell = Arrays.copyOf(reduced, Words.conjugatorLength(reduced));
      int[] core = Words.cyclicallyReduce(reduced);
      addRotations(relation, false, shell, core);
      addRotations(relation, true, shell, Words.inverse(core));
    }
  }

  private void addRotations(int relation, boolean inverted, int[] shell, int[] core) {
    for (int start = 0, period = Words.period(core); start < period; start++) {
      rotationsByFirstLetter
          .computeIfAbsent(core[start], letter -> new ArrayList<>())
          .add(new Rotation(relation, inverted, shell, core, start));
    }
  }

  /** The links from one reduced word to the other, or null if none were found quickly. */
  static @Nullable List<Link> find(PackedWords relators, int[] left, int[] right) {
    if (relators.totalLength() > MAX_RELATOR_LETTERS) {
      return null;
    }
    return new ChainSearch(relators).search(Pair.of(left, right, null));
  }

  private @Nullable List<Link> search(Pair first) {
    Pair pair = first;
    while (pair.difference() > 0) {
      if (seen.add(key(pair))) {
        addMoves(pair, true);
        addMoves(pair, false);
      }
      Candidate next = candidates.poll();
      if (next == null || work > WORK) {
        return null;
      }
      pair = next.pair != null ? next.pair : make(next.move);
    }
    return links(pair);
  }

  /** Pairs whose differences are conjugate are equally hard to prove. */
  private IntBuffer key(Pair pair) {
    work += 4L * (pair.left.length + pair.right.length);
    int[] core = Words.cyclicallyReduce(Words.product(pair.left, Words.inverse(pair.right)));
    return IntBuffer.wrap(Words.rotate(core, Words.leastRotation(core)));
  }

  private void addMoves(Pair pair, boolean onLeft) {
    int[] word = onLeft ? pair.left : pair.right;
    int end = word.length - pair.suffix;
    for (int position = pair.prefix; position < end && work <= WORK; position++) {
      for (Rotation rotation : rotationsByFirstLetter.getOrDefault(word[position], List.of())) {
        int length = rotation.core.length;
        if (position > pair.prefix && word[position - 1] == rotation.letter(length - 1)) {
          work++;
          continue;
        }
        int matched = 1;
        while (matched < length
            && position + matched < end
            && word[position + matched] == rotation.letter(matched)) {
          matched++;
        }
        work += COST_OF_A_MOVE + matched;
        Move move = new Move(pair, onLeft, position, rotation);
        boolean atAnEnd = position == pair.prefix || position + matched == end;
        Pair made = 2 * matched >= length || atAnEnd ? make(move) : null;
        int difference =
            made != null ? made.difference() : pair.difference() + length - 2 * matched;
        int letters = pair.left.length + pair.right.length + length - 2 * matched;
        int cost = difference == 0 ? 0 : difference + letters + pair.moves;
        candidates.add(new Candidate(cost, work, move, made));
      }
    }
  }

  private Pair make(Move move) {
    int[] result = move.result();
    work += result.length + move.rotation.core.length;
    return move.onLeft
        ? Pair.of(result, move.from.right, move)
        : Pair.of(move.from.left, result, move);
  }

  private static List<Link> links(Pair meeting) {
    List<Link> fromLeft = new ArrayList<>();
    List<Link> toRight = new ArrayList<>();
    for (Move move = meeting.last; move != null; move = move.from.last) {
      if (move.onLeft) {
        fromLeft.add(move.link());
      } else {
        toRight.add(move.link().reversed());
      }
    }
    Collections.reverse(fromLeft);
    fromLeft.addAll(toRight);
    return List.copyOf(fromLeft);
  }
}
