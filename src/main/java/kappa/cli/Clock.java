package kappa.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import kappa.space.Effort;

/** A command's time limit and its progress lines, both counted from the command's start. */
final class Clock {
  private static final long SECOND = 1_000_000_000;

  /** A step that cannot be stopped gets this long at least, so that tiny limits give results. */
  private static final long GRACE = SECOND;

  private final Console console;
  private final long start = System.nanoTime();
  private final long limit;
  private long nextReport = 2 * SECOND;
  private volatile String reason = "the time limit came first";

  /** The limit is in nanoseconds, or Long.MAX_VALUE. */
  Clock(Console console, long limit) {
    this.console = console;
    this.limit = limit;
  }

  /** Why the last step gave up. */
  String reason() {
    return reason;
  }

  boolean isLimited() {
    return limit < Long.MAX_VALUE;
  }

  boolean isUp() {
    return elapsed() >= limit;
  }

  /** The time that is left, with progress in circuits. */
  Effort effort(int threads) {
    return effort(threads, "searching");
  }

  /** Runs a step that throws when its effort is spent; empty if it is. */
  <T> Optional<T> within(int threads, String activity, Function<Effort, T> step) {
    try {
      return Optional.of(step.apply(effort(threads, activity)));
    } catch (CancellationException e) {
      reason = isUp() || e.getMessage() == null ? reason : e.getMessage();
      return Optional.empty();
    }
  }

  /** The same for a step that also has stretches in which it does not watch the clock. */
  <T> Optional<T> abandoning(int threads, String activity, Function<Effort, T> step) {
    return isUp()
        ? Optional.empty()
        : attempt(activity, () -> within(threads, activity, step)).flatMap(result -> result);
  }

  private Effort effort(int threads, String activity) {
    LongConsumer progress =
        found -> report(() -> found == 0 ? activity : String.format("%,d circuits so far", found));
    Effort effort = Effort.unlimited().withThreads(threads).withProgress(progress);
    return limit == Long.MAX_VALUE ? effort : effort.withTimeLimit(Duration.ofNanos(left()));
  }

  /** Shows a progress line if one is due: each half second on a terminal, else ever more seldom. */
  synchronized void report(Supplier<String> state) {
    long elapsed = elapsed();
    if (elapsed >= nextReport) {
      nextReport = elapsed + (console.isTerminal() ? SECOND / 2 : Math.min(elapsed, 60 * SECOND));
      console.progress(elapsed / SECOND + " s: " + state.get());
    }
  }

  /** Runs a step that does not watch the clock itself, and abandons it when time is up. */
  <T> Optional<T> attempt(String activity, Supplier<T> step) {
    return await(new FutureTask<>(step::get), activity, Math.max(limit, elapsed() + GRACE));
  }

  /** Runs a step that ends when it is interrupted, for at most its share of the time. */
  <T> Optional<T> interrupting(Duration share, String activity, Supplier<T> step) {
    FutureTask<T> task = new FutureTask<>(step::get);
    try {
      return isUp()
          ? Optional.empty()
          : await(task, activity, Math.min(limit, elapsed() + share.toNanos()));
    } catch (CancellationException e) {
      return Optional.empty();
    } finally {
      task.cancel(true);
    }
  }

  private <T> Optional<T> await(FutureTask<T> task, String activity, long deadline) {
    Thread thread = new Thread(task, "kappa-step");
    thread.setDaemon(true);
    thread.start();
    while (elapsed() < deadline) {
      try {
        return Optional.of(task.get(100, TimeUnit.MILLISECONDS));
      } catch (TimeoutException e) {
        report(() -> activity);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
    return Optional.empty();
  }

  private long left() {
    return Math.max(0, limit - elapsed());
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }
}
