package dev.hitpaths.bench;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark in a JVM of its own. Its class says how long to warm up and measure. */
final class Jmh {
  private Jmh() {}

  /** Every benchmark has a parameter called {@code input}. */
  static ChainedOptionsBuilder options(Class<?> owner, String method, String input) {
    return new OptionsBuilder()
        .include(Pattern.quote(owner.getName() + "." + method) + "$")
        .param("input", input)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.SECONDS)
        .forks(1)
        .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  static RunResult run(ChainedOptionsBuilder options) throws IOException {
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IOException(e);
    }
  }

  /** The wall time of one operation: the median over the iterations. */
  static double seconds(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  static double seconds(Class<?> owner, String method, String input) throws IOException {
    return seconds(run(options(owner, method, input)));
  }
}
