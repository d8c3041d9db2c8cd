package dev.hitpaths.solve.automatic;

import dev.hitpaths.solve.Attempt;
import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Definitions;
import dev.hitpaths.solve.Mapped;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.rewriting.Diagram;
import dev.hitpaths.words.Presentation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches on several generating sets at once. Each gets work in inverse proportion to the cost
 * that its word differences foretell, and half of all goes to looking for better sets.
 */
final class AutomaticAttempt implements Attempt {
  private static final int MAX_CONTENDERS = 4;
  private static final long WORK_ON_GIVEN_ALONE = 500_000;
  private static final long MAX_KEPT_BYTES = 24L << 20;

  private final GeneratorSearch generators;
  private final List<Contender> contenders = new ArrayList<>();
  private long structureWork;
  private long generatorWork;

  private static final class Contender {
    final Definitions extension;
    final StructureSearch search;
    long work;

    Contender(Definitions extension) {
      this.extension = extension;
      search = new StructureSearch(extension.inner());
    }

    double turn() {
      return work * search.cost();
    }
  }

  AutomaticAttempt(Presentation presentation) {
    generators = new GeneratorSearch(presentation);
    contenders.add(new Contender(Definitions.of(presentation, Diagram.order(presentation))));
  }

  @Override
  public String name() {
    return "shortlex automatic structure";
  }

  @Override
  public @Nullable Solution<?> run(Budget budget) {
    try {
      Solution<?> solution = null;
      while (solution == null) {
        solution = step(budget);
      }
      return solution;
    } catch (Budget.Exhausted e) {
      shrink(MAX_KEPT_BYTES);
      throw e;
    }
  }

  private @Nullable Solution<?> step(Budget budget) {
    long start = budget.spent();
    Contender next =
        contenders.stream().min(Comparator.comparingDouble(Contender::turn)).orElse(null);
    if (next == null || (next.turn() > 0 && generatorWork + WORK_ON_GIVEN_ALONE < structureWork)) {
      try {
        admit(generators.step(budget));
      } finally {
        generatorWork += budget.spent() - start;
      }
      return null;
    }
    try {
      Solution<?> solution = next.search.step(budget);
      if (next.search.isHopeless()) {
        contenders.remove(next);
      } else if (solution == null && next.search.isLarge()) {
        next.search.pack();
      }
      return solution == null || next.extension.changesNothing()
          ? solution
          : new Mapped<>(next.extension, solution);
    } finally {
      next.work += budget.spent() - start;
      structureWork += budget.spent() - start;
    }
  }

  private void admit(@Nullable Definitions extension) {
    if (extension == null || contenders.stream().anyMatch(old -> old.extension.isLike(extension))) {
      return;
    }
    if (contenders.size() == MAX_CONTENDERS) {
      dropWorst();
    }
    contenders.add(new Contender(extension));
  }

  private void shrink(long bytes) {
    while (contenders.stream().mapToLong(contender -> contender.search.pack()).sum() > bytes) {
      dropWorst();
    }
  }

  private void dropWorst() {
    contenders.remove(
        Collections.max(contenders, Comparator.comparingDouble(c -> c.search.cost())));
  }
}
