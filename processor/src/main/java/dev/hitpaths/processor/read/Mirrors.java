package dev.hitpaths.processor.read;

import dev.hitpaths.processor.model.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads annotations as mirrors, because their proxies throw when a value is unresolved. */
public final class Mirrors {
  private Mirrors() {}

  public static Name nameOf(TypeElement type, Elements elements) {
    Deque<String> nesting = new ArrayDeque<>();
    for (Element at = type; at instanceof TypeElement; at = at.getEnclosingElement()) {
      nesting.addFirst(at.getSimpleName().toString());
    }
    ModuleElement module = elements.getModuleOf(type);
    return new Name(
        module == null ? "" : module.getQualifiedName().toString(),
        elements.getPackageOf(type).getQualifiedName().toString(),
        List.copyOf(nesting));
  }

  /** The type of that name in the current round, if there is one. */
  public static @Nullable TypeElement find(Name name, Elements elements) {
    ModuleElement module =
        name.module().isEmpty() ? null : elements.getModuleElement(name.module());
    TypeElement type = module == null ? null : elements.getTypeElement(module, name.qualified());
    return type != null ? type : elements.getTypeElement(name.qualified());
  }

  /** The annotations of one type on an element, in source order and out of their container. */
  static List<AnnotationMirror> all(Element element, Class<?> annotation) {
    List<AnnotationMirror> found = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (isNamed(mirror, annotation.getName())) {
        found.add(mirror);
      } else if (isNamed(mirror, annotation.getName() + ".List")) {
        Object value = value(mirror, "value");
        if (value instanceof AnnotationMirror only) {
          found.add(only);
        } else if (value instanceof List<?> items) {
          for (Object item : items) {
            if (((AnnotationValue) item).getValue() instanceof AnnotationMirror repeated) {
              found.add(repeated);
            }
          }
        }
      }
    }
    return found;
  }

  /** The value written for an attribute, or null if it was left out. */
  static @Nullable Object value(AnnotationMirror mirror, String attribute) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(attribute)) {
        return entry.getValue().getValue();
      }
    }
    return null;
  }

  private static boolean isNamed(AnnotationMirror mirror, String name) {
    return mirror.getAnnotationType().asElement() instanceof TypeElement type
        && type.getQualifiedName().contentEquals(name);
  }
}
