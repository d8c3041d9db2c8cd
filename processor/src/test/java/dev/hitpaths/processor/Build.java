package dev.hitpaths.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic.Kind;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;

/** The outcome of compiling a project. */
record Build(Project project, boolean succeeded, List<Note> notes, List<Path> classPath) {
  /** One diagnostic, with the simple name of its file. */
  record Note(Kind kind, String file, long line, String text) {}

  static List<Note> notesOf(DiagnosticCollector<JavaFileObject> diagnostics) {
    return diagnostics.getDiagnostics().stream()
        .map(
            each ->
                new Note(
                    each.getKind(),
                    each.getSource() == null
                        ? ""
                        : each.getSource().getName().replaceAll(".*[/\\\\]", ""),
                    each.getLineNumber(),
                    each.getMessage(Locale.ROOT)))
        .distinct()
        .toList();
  }

  List<Note> errors() {
    return notes.stream().filter(note -> note.kind() == Kind.ERROR).toList();
  }

  /** No error anywhere, and no warning in generated code. */
  Build assertClean() {
    assertEquals(
        List.of(),
        notes.stream()
            .filter(
                note ->
                    note.kind() == Kind.ERROR
                        || (note.kind() != Kind.NOTE && note.file().endsWith("Space.java")))
            .toList());
    assertTrue(succeeded);
    return this;
  }

  /** The build failed with one error, which has this text. */
  Note assertOnlyError(String text) {
    assertFalse(succeeded);
    assertEquals(1, errors().size(), errors()::toString);
    assertTrue(errors().get(0).text().contains(text), errors()::toString);
    return errors().get(0);
  }

  String generated(String className) {
    try {
      return Files.readString(project.generated().resolve(className.replace('.', '/') + ".java"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  URLClassLoader loader() throws IOException {
    List<URL> urls = new ArrayList<>(List.of(project.classes().toUri().toURL()));
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]), Build.class.getClassLoader());
  }

  /** Checks that the build is clean, and runs a main class. */
  void run(String className) {
    assertClean();
    try (URLClassLoader loader = loader()) {
      loader
          .loadClass(className)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } catch (InvocationTargetException e) {
      throw new AssertionError(className + " failed", e.getCause());
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
