package kappa.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import kappa.exact.Matrix;
import kappa.io.read.Project;
import kappa.io.write.VectorLines;
import kappa.space.Effort;
import kappa.space.listing.SortedVectors;
import kappa.space.search.Budget;
import kappa.space.search.Enumeration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The three phases of {@code circuits}, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class CircuitLoops {
  @Param({"dense-8x22", "transport-6x7"})
  public String instance;

  private Matrix form;
  private SortedVectors.Builder found;
  private SortedVectors sorted;

  @Setup
  public void read() {
    String file = System.getProperty("kappa.matrices") + "/" + instance + ".mat";
    form =
        new Project(file, InputStream.nullInputStream(), warning -> {})
            .readSpace(null, false)
            .space()
            .basisForm()
            .matrix();
    found = new SortedVectors.Builder(form.columns());
    Enumeration.run(form, alone(), found::newPart);
    sorted = found.build(1);
  }

  @Benchmark
  public boolean enumerate(Blackhole sink) {
    return Enumeration.run(form, alone(), () -> sink::consume);
  }

  @Benchmark
  public SortedVectors sort() {
    return found.build(1);
  }

  @Benchmark
  public void format() throws IOException {
    VectorLines.write(sorted, form.columns(), 1, OutputStream.nullOutputStream());
  }

  private static Budget alone() {
    return new Budget(Effort.unlimited().withThreads(1));
  }
}
