package dev.hitpaths.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.hitpaths.LoopQuot;
import dev.hitpaths.Vertex;
import dev.hitpaths.examples.KleinBottleSpace;
import dev.hitpaths.examples.TorusSpace;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** {@link LoopQuot#comp} against a record of two longs. Each product is kept, so both allocate. */
@State(Scope.Benchmark)
@Warmup(iterations = 3, time = 400, timeUnit = MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = MILLISECONDS)
public class Composing {
  private static final int FACTORS = 256;

  private record Pair(long m, long n) {
    Pair onTorus(Pair next) {
      return new Pair(m + next.m, n + next.n);
    }

    Pair onKleinBottle(Pair next) {
      return new Pair(m + next.m, ((next.m & 1) == 0 ? n : -n) + next.n);
    }
  }

  @Param({"torus", "Klein bottle"})
  public String input;

  private boolean torus;
  private final List<Pair> pairs = new ArrayList<>();
  private Factors<?> loops;

  private record Factors<A extends Vertex>(List<LoopQuot<A>> all) {
    LoopQuot<A> product(Blackhole sink) {
      LoopQuot<A> product = all.get(0);
      for (int i = 1; i <= FACTORS; i++) {
        product = product.comp(all.get(i));
        sink.consume(product);
      }
      return product;
    }
  }

  @Setup
  public void prepare(Blackhole sink) {
    torus = input.equals("torus");
    Random random = new Random(1);
    while (pairs.size() <= FACTORS) {
      pairs.add(new Pair(random.nextInt(201) - 100, random.nextInt(201) - 100));
    }
    loops =
        torus
            ? new Factors<>(new ArrayList<>(pairs.stream().map(Composing::ofTorus).toList()))
            : new Factors<>(new ArrayList<>(pairs.stream().map(Composing::ofKleinBottle).toList()));
    Pair product = (Pair) byHand(sink);
    Bench.agree(torus ? ofTorus(product) : ofKleinBottle(product), comp(sink), "The product");
  }

  private static LoopQuot<TorusSpace.Base> ofTorus(Pair pair) {
    return TorusSpace.decode(
        new TorusSpace.Code(BigInteger.valueOf(pair.m), BigInteger.valueOf(pair.n)));
  }

  private static LoopQuot<KleinBottleSpace.Base> ofKleinBottle(Pair pair) {
    return KleinBottleSpace.decode(
        new KleinBottleSpace.Code(BigInteger.valueOf(pair.m), BigInteger.valueOf(pair.n)));
  }

  @Benchmark
  @OperationsPerInvocation(FACTORS)
  public Object comp(Blackhole sink) {
    return loops.product(sink);
  }

  @Benchmark
  @OperationsPerInvocation(FACTORS)
  public Object byHand(Blackhole sink) {
    Pair product = pairs.get(0);
    for (int i = 1; i <= FACTORS; i++) {
      product = torus ? product.onTorus(pairs.get(i)) : product.onKleinBottle(pairs.get(i));
      sink.consume(product);
    }
    return product;
  }

  static void report(Path folder) throws IOException {
    Table.head("Space", "comp, ns", "Record, ns", "comp / record");
    for (String space : List.of("torus", "Klein bottle")) {
      double ours = Jmh.seconds(Composing.class, "comp", space);
      double byHand = Jmh.seconds(Composing.class, "byHand", space);
      Table.row(space, 1e9 * ours, 1e9 * byHand, ours / byHand);
    }
  }
}
