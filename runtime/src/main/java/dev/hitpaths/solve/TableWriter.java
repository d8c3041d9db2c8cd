package dev.hitpaths.solve;

import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Term;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Writes the tables that generated classes carry. Numbers are zigzag varints. */
public final class TableWriter {
  static final int WORD = 0;
  static final int PRODUCT = 1;
  static final int INVERSE = 2;
  static final int POWER = 3;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  public void number(int value) {
    int rest = (value << 1) ^ (value >> 31);
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      out.write((rest & 0x7F) | 0x80);
    }
    out.write(rest);
  }

  public void numbers(int[] values) {
    number(values.length);
    for (int value : values) {
      number(value);
    }
  }

  public void arrays(List<int[]> arrays) {
    number(arrays.size());
    arrays.forEach(this::numbers);
  }

  public void bytes(byte[] bytes) {
    number(bytes.length);
    out.writeBytes(bytes);
  }

  public void big(BigInteger value) {
    bytes(value.toByteArray());
  }

  public void text(String text) {
    bytes(text.getBytes(StandardCharsets.UTF_8));
  }

  public void presentation(Presentation presentation) {
    number(presentation.generators());
    arrays(presentation.relators());
  }

  /** Writes terms with their sharing. */
  public void terms(List<Term> terms) {
    List<Term> nodes = Term.product(terms).nodes();
    IdentityHashMap<Term, Integer> positions = new IdentityHashMap<>();
    number(nodes.size());
    for (Term node : nodes) {
      if (node instanceof Term.Word word) {
        number(WORD);
        numbers(word.letters());
      } else {
        number(
            node instanceof Term.Power ? POWER : node instanceof Term.Inverse ? INVERSE : PRODUCT);
        references(node.children(), positions);
        if (node instanceof Term.Power power) {
          big(power.exponent());
        }
      }
      positions.put(node, positions.size());
    }
    references(terms, positions);
  }

  private void references(List<Term> terms, IdentityHashMap<Term, Integer> positions) {
    number(terms.size());
    terms.forEach(term -> number(Objects.requireNonNull(positions.get(term))));
  }

  public void solution(Solution<?> solution) {
    text(solution.tableKind());
    solution.write(this);
  }

  public byte[] toByteArray() {
    return out.toByteArray();
  }
}
