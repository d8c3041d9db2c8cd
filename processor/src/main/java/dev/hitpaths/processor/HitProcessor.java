package dev.hitpaths.processor;

import com.google.auto.service.AutoService;
import dev.hitpaths.processor.check.Checker;
import dev.hitpaths.processor.emit.GeneratedFile;
import dev.hitpaths.processor.emit.SpaceClass;
import dev.hitpaths.processor.model.Message;
import dev.hitpaths.processor.model.Name;
import dev.hitpaths.processor.model.Place;
import dev.hitpaths.processor.model.Problem;
import dev.hitpaths.processor.model.Shape;
import dev.hitpaths.processor.model.Solved;
import dev.hitpaths.processor.model.Source;
import dev.hitpaths.processor.read.Mirrors;
import dev.hitpaths.processor.read.Reporter;
import dev.hitpaths.processor.read.SourceReader;
import dev.hitpaths.processor.solve.Cache;
import dev.hitpaths.processor.solve.Solver;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic.Kind;

/** Generates a class for each {@code @HIT} interface. Compilers find it by themselves. */
@AutoService(Processor.class)
@SupportedAnnotationTypes({
  "dev.hitpaths.HIT",
  "dev.hitpaths.Point",
  "dev.hitpaths.Loop",
  "dev.hitpaths.Edge",
  "dev.hitpaths.Relation",
  "dev.hitpaths.Relation.List",
  "dev.hitpaths.Theorem",
  "dev.hitpaths.Theorem.List"
})
@SupportedOptions({HitProcessor.CACHE_OPTION, HitProcessor.REPORT_OPTION})
public final class HitProcessor extends AbstractProcessor {
  static final String CACHE_OPTION = "hitpaths.cache";
  static final String REPORT_OPTION = "hitpaths.report";

  /** By name, because some compilers make new elements in each round. */
  private final Set<Name> waiting = new TreeSet<>(Comparator.comparing(Name::qualified));

  private final Set<Name> promised = new HashSet<>();

  /**
   * Held until the last round. An earlier error would stop javac before it has seen the generated
   * classes, and it would then report every use of them.
   */
  private final Set<Problem> problems = new LinkedHashSet<>();

  private Elements elements;
  private Reporter reporter;
  private Output output;
  private Cache cache;

  /** Called by the compiler. */
  @SuppressWarnings("NullAway.Init") // The compiler calls init next.
  public HitProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    elements = environment.getElementUtils();
    reporter = new Reporter(environment);
    output = new Output(environment);
    cache = Cache.of(environment.getOptions().get(CACHE_OPTION));
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (Element element : round.getElementsAnnotatedWith(annotation)) {
        Element owner = element instanceof TypeElement ? element : element.getEnclosingElement();
        if (owner instanceof TypeElement type) {
          Name name = Mirrors.nameOf(type, elements);
          waiting.add(name);
          promised.add(name.generated());
        }
      }
    }
    waiting.removeIf(name -> attempt(name, round.processingOver()));
    if (round.processingOver()) {
      problems.forEach(problem -> reporter.print(Kind.ERROR, problem));
      // An IDE may use this instance again for its next build.
      problems.clear();
      promised.clear();
      output = new Output(processingEnv);
    }
    return false;
  }

  /** Returns false if the declaration must wait for a later round. */
  private boolean attempt(Name name, boolean lastRound) {
    try {
      return generate(name, lastRound);
    } catch (CancellationException e) {
      problems.add(Message.INTERRUPTED.at(Place.of(name), name.simple()));
    } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      problems.add(Message.INTERNAL.at(Place.of(name), name.simple(), trace));
    }
    return true;
  }

  private boolean generate(Name name, boolean lastRound) {
    TypeElement type = Mirrors.find(name, elements);
    if (type == null) {
      problems.add(Message.UNRESOLVED.at(Place.of(name), name.qualified()));
      return true;
    }
    SourceReader reader = new SourceReader(elements);
    Source source = reader.read(type);
    if (!reader.unresolved().isEmpty() && !lastRound) {
      return false;
    }
    Checker checker = new Checker();
    Shape shape = checker.check(source);
    List<Problem> found = reader.unresolved().isEmpty() ? checker.problems() : reader.unresolved();
    Solved solved = null;
    if (found.isEmpty()) {
      Solver solver = new Solver(shape, cache, reporter::note);
      solved = solver.solve();
      found = solver.problems();
      if (processingEnv.getOptions().containsKey(REPORT_OPTION)) {
        String folder = processingEnv.getOptions().get(REPORT_OPTION);
        Output.writeReport(name, folder, solver.report()).ifPresent(problems::add);
      }
    }
    if (!reader.unresolved().isEmpty() && found.stream().allMatch(this::isInSources)) {
      // The compiler has its own error for each. One more would make javac ignore the stub.
      found.forEach(problem -> reporter.print(Kind.NOTE, problem));
    } else {
      problems.addAll(found);
    }
    if (solved != null && found.isEmpty()) {
      GeneratedFile file = SpaceClass.of(shape, solved, this::exists);
      output.write(name, type, file).ifPresent(problems::add);
    } else {
      // The declaration's own error is the one to show, so a refusal of the stub is not.
      var unused = output.write(name, type, SpaceClass.stub(shape, solved, this::exists));
    }
    return true;
  }

  private boolean isInSources(Problem problem) {
    return promised.contains(problem.place().type().generated());
  }

  private boolean exists(Name name) {
    return promised.contains(name) || Mirrors.find(name, elements) != null;
  }
}
