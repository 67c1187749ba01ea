import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Passes as a test, so that only the runtime check of the contract can fail it. */
final class WrongProperties {
  @Property(tries = 1)
  void calls(@ForAll int x) {
    Wrong.successor(x);
  }
}
