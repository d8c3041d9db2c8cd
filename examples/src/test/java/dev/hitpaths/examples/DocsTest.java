package dev.hitpaths.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README and the pages under docs say what the product does. */
class DocsTest {
  private static final Path ROOT = Path.of("..");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  static List<Path> pagesWithJava() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : pages()) {
      if (!Snippets.of(Files.readString(page)).isEmpty()) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void javaCompilesAndPrintsWhatIsShown(Path page, @TempDir Path folder) throws Exception {
    Path source = folder.resolve("Page.java");
    Files.writeString(source, Snippets.of(Files.readString(page)).source());
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String classPath = System.getProperty("java.class.path");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-encoding",
                "UTF-8",
                "-cp",
                classPath,
                "-processorpath",
                classPath,
                "-d",
                folder.toString(),
                source.toString());
    assertEquals(0, status, () -> errors.toString(UTF_8));
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      loader.loadClass("page.Page").getMethod("run").invoke(null);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    for (MatchResult link : find("\\]\\((?!https?:)([\\w./-]+)(#[\\w-]*)?\\)", page)) {
      assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group());
    }
  }

  @Test
  void theTestsNamedForThePaperExist() throws IOException {
    List<MatchResult> named = find("`(\\w+Test)\\.(\\w+)`", ROOT.resolve("docs/paper.md"));
    assertTrue(named.size() > 20);
    for (MatchResult test : named) {
      List<Path> files;
      try (Stream<Path> runtime = Files.walk(ROOT.resolve("runtime/src/test"));
          Stream<Path> examples = Files.walk(ROOT.resolve("examples/src/test"))) {
        files =
            Stream.concat(runtime, examples)
                .filter(file -> file.endsWith(test.group(1) + ".java"))
                .toList();
      }
      assertEquals(1, files.size(), test.group());
      assertTrue(Files.readString(files.get(0)).contains(" " + test.group(2) + "("), test.group());
    }
  }

  private static List<MatchResult> find(String pattern, Path page) throws IOException {
    return Pattern.compile(pattern).matcher(Files.readString(page)).results().toList();
  }
}
