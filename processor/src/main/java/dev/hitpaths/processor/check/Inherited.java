package dev.hitpaths.processor.check;

import dev.hitpaths.processor.model.Message;
import dev.hitpaths.processor.model.Place;
import dev.hitpaths.processor.model.Problem;
import dev.hitpaths.processor.model.Shape;
import dev.hitpaths.processor.model.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A space that a declaration extends.
 *
 * @param arguments for each of its type parameters, the child's type parameter that fills it
 */
record Inherited(Shape shape, List<Integer> arguments) {
  /** The child's type parameter for a point of the parent. */
  int parameterOf(int point) {
    return arguments.get(shape.parameterPoints().indexOf(point));
  }

  /** The nearest spaces above a declaration, looking through interfaces that declare nothing. */
  static List<Inherited> parentsOf(Source child, Checker checker, List<Problem> problems) {
    List<Inherited> found = new ArrayList<>();
    List<Source.Parent> open = new ArrayList<>(child.parents());
    for (int next = 0; next < open.size(); next++) {
      Source parent = open.get(next).source();
      List<Integer> arguments = open.get(next).arguments();
      if (parent.declaresSpace()) {
        Shape shape = checker.check(parent);
        if (arguments.size() != parent.parameters().size()
            || arguments.contains(Source.NO_PARAMETER)) {
          arguments = Collections.nCopies(parent.parameters().size(), 0);
          problems.add(badArguments(child, parent));
        }
        found.add(new Inherited(shape, arguments));
      } else {
        checkDeclaresNothing(child, parent, problems);
        for (Source.Parent above : parent.parents()) {
          Source.Parent seen = new Source.Parent(above.source(), substituted(above, arguments));
          if (open.stream()
              .noneMatch(known -> known.source().name().equals(seen.source().name()))) {
            open.add(seen);
          }
        }
      }
    }
    return found;
  }

  private static List<Integer> substituted(Source.Parent above, List<Integer> arguments) {
    return above.arguments().stream()
        .map(at -> at >= 0 && at < arguments.size() ? arguments.get(at) : Source.NO_PARAMETER)
        .toList();
  }

  private static Problem badArguments(Source child, Source parent) {
    String own = child.parameters().isEmpty() ? "P" : child.parameters().get(0).name();
    String arguments = String.join(", ", Collections.nCopies(parent.parameters().size(), own));
    String name = parent.name().simple();
    return Message.PARENT_ARGUMENTS.at(
        Place.of(child.name()), child.name().simple(), name, name + "<" + arguments + ">");
  }

  private static void checkDeclaresNothing(Source child, Source parent, List<Problem> problems) {
    parent.methods().stream()
        .filter(method -> method.isAbstract() && !isObjectMethod(method))
        .filter(method -> !isProvided(method, child))
        .map(Source.Method::name)
        .sorted()
        .findFirst()
        .ifPresent(
            method ->
                problems.add(
                    Message.PARENT_NOT_A_SPACE.at(
                        Place.of(child.name()),
                        child.name().simple(),
                        method,
                        parent.name().simple())));
  }

  /** Whether some interface in the hierarchy makes the method a cell or gives it a body. */
  private static boolean isProvided(Source.Method wanted, Source source) {
    return source.methods().stream()
            .filter(method -> source.declaresSpace() || !method.isAbstract())
            .anyMatch(
                method ->
                    method.name().equals(wanted.name())
                        && method.hasParameters() == wanted.hasParameters())
        || source.parents().stream().anyMatch(parent -> isProvided(wanted, parent.source()));
  }

  /** An interface may repeat these to document them, and every class implements them. */
  static boolean isObjectMethod(Source.Method method) {
    return method.hasParameters()
        ? method.name().equals("equals")
        : method.name().equals("toString") || method.name().equals("hashCode");
  }
}
