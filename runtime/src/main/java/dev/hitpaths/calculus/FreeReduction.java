package dev.hitpaths.calculus;

import dev.hitpaths.words.Term;
import dev.hitpaths.words.TooLargeException;
import dev.hitpaths.words.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The normal form under the groupoid rules, in one pass with a stack of letters. */
public final class FreeReduction {
  /** A longer normal form is made only from a term that already holds as many letters. */
  private static final int MAX_LETTERS = 1 << 22;

  private static final int MAX_WALK = 1 << 26;
  private static final int MAX_WALKED_POWER = 1 << 10;

  private static final Matrices MATRICES = new Matrices();

  private final Stack letters = new Stack();

  /** A normal form that follows the letters. It is reused, so a short prefix costs little. */
  private @Nullable Node tail;

  private FreeReduction() {}

  /** The reduced word in the atoms of a term's core, with runs of one atom as powers. */
  public static Node compressed(Node term) {
    Alphabet alphabet = new Alphabet();
    Term reduced = alphabet.spell(term).syllables().toTerm();
    return Reading.of(reduced, term.source(), alphabet.atoms()::get);
  }

  /**
   * For a loop too large to reduce: whether it moves under some map of its atoms to matrices. False
   * proves nothing.
   */
  public static boolean isSurelyNontrivial(Node loop) {
    return !Arrays.equals(new Alphabet().spell(loop).evaluate(MATRICES), MATRICES.identity());
  }

  /** For a pure term: its reduced word, bracketed to the right. */
  static Node normalForm(Node term) {
    FreeReduction reduction = new FreeReduction();
    if (term.size() > MAX_WALK || !reduction.walk(term)) {
      reduction.spell(term);
    }
    return reduction.product(term.source());
  }

  /** Gives up on a term whose powers or sharing may hide too much. */
  private boolean walk(Node root) {
    Stack agenda = new Stack();
    agenda.push(root, false);
    boolean unfolded = false;
    while (agenda.height > 0) {
      Node node = agenda.nodes[--agenda.height];
      boolean inverted = agenda.signs[agenda.height];
      while (node instanceof Node.Trans || node instanceof Node.Symm) {
        if (agenda.height == 0 && !inverted && node.isKnownNormal()) {
          tail = node;
          return true;
        }
        unfolded |= node.isWorthRemembering();
        if (node instanceof Node.Trans trans) {
          agenda.push(trans.child(inverted ? 0 : 1), inverted);
          node = trans.child(inverted ? 1 : 0);
        } else {
          node = ((Node.Symm) node).child(0);
          inverted = !inverted;
        }
      }
      if (node instanceof Node.Atom) {
        append(node, inverted);
        if (unfolded && letters.height > MAX_LETTERS) {
          return false;
        }
      } else if (node instanceof Node.Power power) {
        int exponent = power.exponent().intValueExact();
        if (Math.abs(exponent) > MAX_WALKED_POWER) {
          return false;
        }
        unfolded = true;
        for (int i = Math.abs(exponent); i > 0; i--) {
          agenda.push(power.child(0), inverted != (exponent < 0));
        }
      }
    }
    return true;
  }

  private void append(Node atom, boolean inverted) {
    if (cancels(atom, inverted)) {
      letters.height--;
    } else {
      letters.push(atom, inverted);
    }
  }

  private boolean cancels(Node letter) {
    return letter instanceof Node.Symm ? cancels(letter.child(0), true) : cancels(letter, false);
  }

  private boolean cancels(Node atom, boolean inverted) {
    int top = letters.height - 1;
    return top >= 0 && letters.signs[top] != inverted && letters.nodes[top].equals(atom);
  }

  private void spell(Node path) {
    Alphabet alphabet = new Alphabet();
    Term term = alphabet.spell(path);
    int[] word = term.flatten();
    if (word.length > MAX_LETTERS && word.length > storedLetters(term)) {
      throw new TooLargeException("The normal form", MAX_LETTERS, "letters");
    }
    letters.height = 0;
    Node[] atoms = alphabet.atoms().toArray(new Node[0]);
    for (int letter : word) {
      letters.push(atoms[Words.generator(letter)], Words.isInverse(letter));
    }
  }

  private static long storedLetters(Term term) {
    return term.nodes().stream().filter(Term.Word.class::isInstance).mapToLong(Term::size).sum();
  }

  private Node product(Object point) {
    @Nullable Node[] recentInverses = new Node[64];
    Node word = tail;
    while (word != null && cancels(word instanceof Node.Trans ? word.child(0) : word)) {
      letters.height--;
      word = word instanceof Node.Trans ? word.child(1) : null;
    }
    for (int i = letters.height - 1; i >= 0; i--) {
      Node letter = letters.nodes[i];
      letter = letters.signs[i] ? inverse(letter, recentInverses) : letter;
      if (!letter.isKnownNormal()) {
        letter.markNormal();
      }
      word = word == null ? letter : Node.normalProduct(letter, word);
    }
    if (word == null) {
      word = Node.refl(point);
      word.markNormal();
    }
    return word;
  }

  private static Node inverse(Node atom, @Nullable Node[] recent) {
    int slot = atom.hashCode() & (recent.length - 1);
    Node inverse = recent[slot];
    if (inverse == null || !inverse.child(0).equals(atom)) {
      inverse = atom.symm();
      recent[slot] = inverse;
    }
    return inverse;
  }

  /** Nodes, each forwards or backwards. */
  private static final class Stack {
    Node[] nodes = new Node[16];
    boolean[] signs = new boolean[16];
    int height;

    void push(Node node, boolean inverted) {
      if (height == nodes.length) {
        nodes = Arrays.copyOf(nodes, 2 * height);
        signs = Arrays.copyOf(signs, 2 * height);
      }
      nodes[height] = node;
      signs[height++] = inverted;
    }
  }
}
