package dev.hitpaths.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Evaluates a term. Only large shared nodes and the bases of large powers get a value of their own.
 * Everything between them is written out and evaluated as flat words, because multiplying node by
 * node is quadratic on a deep term in a group whose elements are words.
 */
final class Evaluation<E> {
  /** Up to this size, writing a node out again is cheaper than remembering it. */
  private static final int SMALL = 256;

  private final Arithmetic<E> group;
  private final IdentityHashMap<Term, E> values = new IdentityHashMap<>();

  private Evaluation(Arithmetic<E> group) {
    this.group = group;
  }

  static <E> E of(Term term, Arithmetic<E> group) {
    if (term instanceof Term.Word word) {
      return group.element(word.letters());
    }
    return term.size() <= SMALL ? group.element(writeOut(term)) : new Evaluation<>(group).of(term);
  }

  static int[] writeOut(Term term) {
    WordBuffer buffer = new WordBuffer();
    for (Agenda agenda = new Agenda(term); agenda.next(); ) {
      agenda.expandInto(buffer);
    }
    return buffer.toArray();
  }

  private E of(Term root) {
    List<Term> nodes = root.nodes();
    IdentityHashMap<Term, Integer> uses = new IdentityHashMap<>();
    for (Term node : nodes) {
      for (Term child : node.children()) {
        if (child.size() > SMALL) {
          uses.merge(child, node instanceof Term.Power ? 2 : 1, Integer::sum);
        }
      }
    }
    for (Term node : nodes) {
      if (uses.getOrDefault(node, 0) > 1) {
        values.put(node, gather(node));
      }
    }
    return gather(root);
  }

  private E gather(Term start) {
    Product product = new Product();
    WordBuffer buffer = new WordBuffer();
    for (Agenda agenda = new Agenda(start); agenda.next(); ) {
      Term node = agenda.node;
      E value = node.size() > SMALL ? values.get(node) : null;
      if (value == null && node.size() > SMALL && node instanceof Term.Power power) {
        Term base = power.base();
        E baseValue = base.size() > SMALL ? Term.known(values, base) : of(base, group);
        value = group.power(baseValue, power.exponent());
      }
      if (value == null) {
        agenda.expandInto(buffer);
      }
      if (buffer.length() > (value == null ? Words.MAX_LENGTH / 4 : 0)) {
        product.append(group.element(buffer.toArray()));
        buffer.clear();
      }
      if (value != null) {
        product.append(agenda.inverted ? group.inverse(value) : value);
      }
    }
    if (buffer.length() > 0) {
      product.append(group.element(buffer.toArray()));
    }
    return product.value();
  }

  /** Multiplies as a binary counter carries, so each factor is copied only log n times. */
  private final class Product {
    private final List<E> partial = new ArrayList<>();
    private long count;

    void append(E factor) {
      E carry = factor;
      for (long bits = count++; (bits & 1) == 1; bits >>= 1) {
        carry = group.multiply(partial.remove(partial.size() - 1), carry);
      }
      partial.add(carry);
    }

    E value() {
      return partial.stream().reduce(group::multiply).orElseGet(group::identity);
    }
  }

  /** The nodes still to be written, leftmost on top. */
  private static final class Agenda {
    private Term[] nodes = new Term[16];
    private boolean[] signs = new boolean[16];
    private int size;
    Term node;
    boolean inverted;

    Agenda(Term root) {
      node = root;
      push(root, false);
    }

    boolean next() {
      if (size == 0) {
        return false;
      }
      node = nodes[--size];
      inverted = signs[size];
      return true;
    }

    void expandInto(WordBuffer buffer) {
      if (node instanceof Term.Word word) {
        if (inverted) {
          buffer.appendInverse(word.letters());
        } else {
          buffer.append(word.letters());
        }
      } else if (node instanceof Term.Inverse inverse) {
        push(inverse.operand(), !inverted);
      } else if (node instanceof Term.Power power) {
        int exponent = power.exponent().intValueExact();
        for (int i = Math.abs(exponent); i > 0; i--) {
          push(power.base(), inverted != (exponent < 0));
        }
      } else {
        List<Term> factors = node.children();
        for (int i = 0, n = factors.size(); i < n; i++) {
          push(factors.get(inverted ? i : n - 1 - i), inverted);
        }
      }
    }

    private void push(Term term, boolean sign) {
      if (size == nodes.length) {
        nodes = Arrays.copyOf(nodes, 2 * size);
        signs = Arrays.copyOf(signs, 2 * size);
      }
      nodes[size] = term;
      signs[size++] = sign;
    }
  }
}
