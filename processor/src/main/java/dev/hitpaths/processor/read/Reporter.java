package dev.hitpaths.processor.read;

import dev.hitpaths.HIT;
import dev.hitpaths.Relation;
import dev.hitpaths.Theorem;
import dev.hitpaths.processor.model.Place;
import dev.hitpaths.processor.model.Problem;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic.Kind;

/** Finds a place again in the compiler's model, and prints a message there. */
public final class Reporter {
  private final ProcessingEnvironment environment;
  private final Messager messager;

  public Reporter(ProcessingEnvironment environment) {
    this.environment = environment;
    this.messager = environment.getMessager();
  }

  public void note(String text) {
    messager.printMessage(Kind.NOTE, text);
  }

  public void print(Kind kind, Problem problem) {
    Place place = problem.place();
    String text = problem.text();
    TypeElement type = Mirrors.find(place.type(), environment.getElementUtils());
    if (type == null) {
      messager.printMessage(kind, text);
      return;
    }
    switch (place.part()) {
      // ECJ gives a type parameter no position.
      case TYPE, TYPE_PARAMETER -> messager.printMessage(kind, text, type);
      case METHOD ->
          onMember(kind, problem, type, ElementFilter.methodsIn(type.getEnclosedElements()));
      case HIT -> onAnnotation(kind, problem, type, HIT.class);
      case RELATION -> onAnnotation(kind, problem, type, Relation.class);
      case THEOREM -> onAnnotation(kind, problem, type, Theorem.class);
    }
  }

  private void onMember(Kind kind, Problem problem, Element type, List<? extends Element> members) {
    int index = problem.place().index();
    messager.printMessage(kind, problem.text(), index < members.size() ? members.get(index) : type);
  }

  private void onAnnotation(Kind kind, Problem problem, TypeElement type, Class<?> annotation) {
    List<AnnotationMirror> mirrors = Mirrors.all(type, annotation);
    int index = problem.place().index();
    if (index >= mirrors.size()) {
      messager.printMessage(kind, problem.text(), type);
    } else if (!printedByJavac(kind, problem, type, annotation)) {
      messager.printMessage(kind, problem.text(), type, mirrors.get(index));
    }
  }

  private boolean printedByJavac(
      Kind kind, Problem problem, TypeElement type, Class<?> annotation) {
    try {
      return JavacTrees.print(environment, kind, problem, type, annotation.getSimpleName());
    } catch (IllegalArgumentException | LinkageError notJavac) {
      return false;
    }
  }
}
