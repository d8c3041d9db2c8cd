package dev.hitpaths.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.hitpaths.Path;
import dev.hitpaths.Space;
import dev.hitpaths.Vertex;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Normalising random terms, against Maude with the ten groupoid rules. Neither side parses. */
@State(Scope.Benchmark)
@Warmup(iterations = 3, time = 500, timeUnit = MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = MILLISECONDS)
public class Normalizing {
  private static final int TERMS = 8;
  private static final int LEAVES = 10_000;
  private static final String RULES =
      """
      fmod GROUPOID is
        sort Path .
        ops a b c refl : -> Path .
        op symm : Path -> Path .
        op trans : Path Path -> Path .
        vars P Q R : Path .
        eq symm(refl) = refl .
        eq symm(symm(P)) = P .
        eq trans(refl, P) = P .
        eq trans(P, refl) = P .
        eq trans(P, symm(P)) = refl .
        eq trans(symm(P), P) = refl .
        eq trans(P, trans(symm(P), Q)) = Q .
        eq trans(symm(P), trans(P, Q)) = Q .
        eq symm(trans(P, Q)) = trans(symm(Q), symm(P)) .
        eq trans(trans(P, Q), R) = trans(P, trans(Q, R)) .
      endfm
      set show command off .
      """;

  /** The generators. */
  @Param("a, b, c")
  public String input;

  private List<Path<Vertex, Vertex>> paths;
  private int next;

  @Setup
  public void prepare() {
    paths = terms().stream().map(Space.parse("<" + input + " | >")::path).toList();
  }

  @Benchmark
  public Path<Vertex, Vertex> normalize() {
    next = (next + 1) % TERMS;
    return paths.get(next).normalize();
  }

  private static List<String> terms() {
    Random random = new Random(1);
    List<String> terms = new ArrayList<>();
    while (terms.size() < TERMS) {
      terms.add(term(LEAVES, random));
    }
    return terms;
  }

  private static String term(int leaves, Random random) {
    int left = leaves == 1 ? 0 : 1 + random.nextInt(leaves - 1);
    String term =
        leaves == 1
            ? List.of("a", "b", "c", "refl").get(random.nextInt(4))
            : "trans(" + term(left, random) + ", " + term(leaves - left, random) + ")";
    return random.nextInt(3) == 0 ? "symm(" + term + ")" : term;
  }

  static void report(java.nio.file.Path folder) throws IOException {
    double peer = Program.isOnPath("maude") ? maude(folder) : Double.NaN;
    double ours = Jmh.seconds(Normalizing.class, "normalize", "a, b, c");
    Table.head("Leaves", "normalize, ms", "Maude, ms", "Maude / normalize");
    Table.row(LEAVES, 1e3 * ours, 1e3 * peer, peer / ours);
  }

  private static double maude(java.nio.file.Path folder) throws IOException {
    List<String> terms = terms();
    StringBuilder script = new StringBuilder(RULES);
    terms.forEach(term -> script.append("reduce ").append(term).append(" .\n"));
    String file = Files.writeString(folder.resolve("terms.maude"), script + "quit .\n").toString();
    Program run = Program.succeed(folder, List.of("maude", "-no-banner", "-no-wrap", file));
    Space free = Space.parse("<a, b, c | >");
    List<Path<Vertex, Vertex>> ours = terms.stream().map(t -> free.path(t).normalize()).toList();
    List<Path<Vertex, Vertex>> theirs =
        run.all("result Path: (.*)").stream().map(free::path).toList();
    Bench.agree(true, ours.equals(theirs), "Whether Maude's normal forms are ours");
    return run.all("\\((\\d+)ms real\\)").stream().mapToInt(Integer::parseInt).sum() / 1e3 / TERMS;
  }
}
