package kappa.checker.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** No kernel method is left without a real call in the tests of this package. */
class ReachTest {
  @Test
  void theTestsReachEveryKernelMethod() {
    Set<String> unreached = new TreeSet<>();
    Set<String> reached = new TreeSet<>();
    for (JavaClass type : new ClassFileImporter().importPackages("kappa.checker.kernel")) {
      if (type.getSimpleName().endsWith("Test")) {
        type.getCodeUnits().forEach(unit -> follow(unit, reached));
      } else if (!type.getName().matches(".*(Properties|Integers)")) {
        type.getMethods().forEach(method -> unreached.add(method.getFullName()));
      }
    }
    assertFalse(unreached.isEmpty());
    unreached.removeAll(reached);
    assertEquals(Set.of(), unreached);
  }

  private static void follow(JavaCodeUnit unit, Set<String> reached) {
    if (reached.add(unit.getFullName())) {
      unit.getMethodCallsFromSelf()
          .forEach(call -> call.getTarget().resolveMember().ifPresent(m -> follow(m, reached)));
    }
  }
}
