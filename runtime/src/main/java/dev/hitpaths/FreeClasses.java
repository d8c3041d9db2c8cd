package dev.hitpaths;

import dev.hitpaths.calculus.Alphabet;
import dev.hitpaths.calculus.Node;
import dev.hitpaths.calculus.Reading;
import dev.hitpaths.words.Term;
import java.math.BigInteger;

/** Classes of paths between ordinary values, where no relation holds: reduced terms. */
enum FreeClasses implements Classes {
  INSTANCE;

  @Override
  public Node classOf(Node path) {
    Alphabet alphabet = new Alphabet();
    Term reduced = alphabet.spell(path).syllables().toTerm();
    return Reading.of(reduced, path.source(), alphabet.atoms()::get);
  }

  @Override
  public Node multiply(Object left, Object right) {
    return classOf(((Node) left).trans((Node) right));
  }

  @Override
  public Node inverse(Object value) {
    return classOf(((Node) value).symm());
  }

  @Override
  public Node power(Object value, BigInteger exponent) {
    return classOf(((Node) value).power(exponent));
  }

  @Override
  public boolean equal(Object left, Object right) {
    return left.equals(right);
  }

  @Override
  public int hash(Object value) {
    return value.hashCode();
  }

  @Override
  public Node representative(Object value, Object source, Object target) {
    return (Node) value;
  }
}
