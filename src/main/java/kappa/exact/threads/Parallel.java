package kappa.exact.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs numbered jobs on the calling thread and a few others. */
public final class Parallel {
  private Parallel() {}

  /** Runs each job from 0 to jobs − 1 once, and throws what any of them threw. */
  /*@ requires jobs >= 0 && threads >= 1; @*/
  public static void forEach(int jobs, int threads, IntConsumer job) {
    if (threads == 1) {
      for (int k = 0; k < jobs; k++) {
        job.accept(k);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          for (int k = next.getAndIncrement(); k < jobs; k = next.getAndIncrement()) {
            job.accept(k);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, jobs); t++) {
      others.add(CompletableFuture.runAsync(drain));
    }
    drain.run();
    try {
      for (CompletableFuture<Void> other : others) {
        other.join();
      }
    } catch (CompletionException e) {
      Throwable cause = e.getCause();
      if (cause instanceof Error) {
        throw (Error) cause;
      }
      if (cause instanceof RuntimeException) {
        throw (RuntimeException) cause;
      }
      throw e;
    }
  }
}
