package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Mapped;
import dev.hitpaths.solve.Size;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.free.FreeProduct;
import dev.hitpaths.solve.race.Analysis.Answer;
import java.math.BigInteger;
import java.util.function.Predicate;

/** Orders of elements in solved groups, also where the method that solved them cannot tell. */
final class ElementOrders {
  private ElementOrders() {}

  static <E> Size of(Solution<E> group, E element, int effort) {
    Size known = group.orderOf(element);
    if (known.isKnown()) {
      return known;
    }
    Predicate<BigInteger> kills = n -> group.equal(group.power(element, n), group.identity());
    if (kills.test(BigInteger.ONE)) {
      return Size.of(1);
    }
    Torsion torsion = new Torsion(n -> kills.test(n) ? Answer.YES : Answer.NO);
    if (group.order().isFinite()) {
      return torsion.dividing(group.order().value());
    }
    Size order = torsion.byOneRelator(group.presentation());
    if (order.isKnown()) {
      return order;
    }
    if (group instanceof Mapped<E> mapped) {
      return of(mapped.inner(), element, effort);
    }
    if (group instanceof FreeProduct product) {
      FreeProduct.Piece<?> core = product.core(group.spell(element).evaluate(product));
      return core == null ? Size.INFINITE : of(core, effort);
    }
    return torsion.search(group.presentation(), group.spell(element), effort, kills);
  }

  private static <E> Size of(FreeProduct.Piece<E> piece, int effort) {
    return of(piece.group(), piece.value(), effort);
  }
}
