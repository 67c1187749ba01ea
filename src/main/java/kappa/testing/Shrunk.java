package kappa.testing;

import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A generated case that shrinks as kappa's own do. */
record Shrunk<T>(T value, Function<T, Stream<T>> smaller, Function<T, long[]> size)
    implements Shrinkable<T> {
  @Override
  public Stream<Shrinkable<T>> shrink() {
    return smaller.apply(value).map(next -> new Shrunk<>(next, smaller, size));
  }

  @Override
  public ShrinkingDistance distance() {
    return ShrinkingDistance.of(size.apply(value));
  }
}
