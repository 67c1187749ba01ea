package kappa.statements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An entry's source with one bound tightened, or one index flipped, must be refuted. */
class SharpnessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          basics       | OrderOfMeasures      | s.kappa(),s.kappaMax(),                | s.kappaMax(),s.kappa(),
          basics       | EdmondsJohnson       | Rational.of(2)                         | Rational.of(1)
          basics       | SubdeterminantBounds | atMost(s.kappaMax(),                   | atMost(s.kappaMax().add(Rational.ONE),
          basics       | SubmatrixInverses    | x.multiply(s.kappaLcm())               | x.multiply(s.kappaMax())
          basics       | FractionalShifts     | s.kappaLcm()                           | s.kappaMax()
          duality      | DualRatios           | ratios(s.w.dual(),j,i)));              | ratios(s.w.dual(),i,j)));
          duality      | TriangleInequality   | pairs.kappa(k,j)                       | pairs.kappa(j,k)
          duality      | MeasuresOfMinors     | atMost(minor.kappa(),s.kappa())        | atMost(s.kappa(),minor.kappa())
          duality      | IntegerRepresentation | s.kappaLcm().pow(2)                   | s.kappaLcm()
          condition    | ChiBarAndKappa       | ONE.add(                               | Rational.of(1001,1000).add(
          condition    | LiftingRatios        | oneNorm(p)                             | oneNorm(p).add(oneNorm(p))
          scaling      | RescaledRatios       | ratio(s.u,i,j)                         | ratio(s.u,j,i)
          scaling      | OddPrimePowers       | kappaLcm())>2                          | kappaLcm())>1
          proximity    | NearFeasible         | multiply(negative)                     | multiply(negative).multiply(Rational.of(99,100))
          proximity    | NearOptimal          | s.kappa()                              | s.kappa().multiply(Rational.of(99,100))
          augmentation | LeastEntry           | holds(s,s.m);                          | holds(s,s.m-1);
          augmentation | ShrinkingSlope       | holds(s,s.m);                          | holds(s,s.m-1);
          augmentation | MonotoneSlope        | values.get(t+1),values.get(t))         | values.get(t),values.get(t+1))
          integer      | GraverEntries        | multiply(Rational.of(s.n))             | subtract(Rational.of(1,2))
          integer      | BalancedDecompositions | terms,s.kappaLcm()                   | terms,Rational.ONE
          """)
  void aMutantIsRefuted(
      String section, String name, String text, String change, @TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    String source =
        Files.readString(Path.of("src/main/java/kappa/statements", section, name + ".java"));
    String loose =
        text.chars()
            .mapToObj(c -> Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining("\\s*"));
    String mutant = source.replaceFirst(loose, Matcher.quoteReplacement(change));
    assertNotEquals(source, mutant);
    Path file =
        Files.writeString(
            folder.resolve("Mutant.java"),
            mutant
                .replaceFirst("\nimport", "\nimport kappa.exact.Rational;\nimport")
                .replaceAll("\\b" + name + "\\b", name + "Mutant"));
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString()));

    Class<?> original = Class.forName("kappa.statements." + section + "." + name);
    Class<?> type =
        MethodHandles.privateLookupIn(original, MethodHandles.lookup())
            .defineClass(Files.readAllBytes(folder.resolve(name + "Mutant.class")));
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    Trial trial = Trial.generated((Statement) constructor.newInstance(), 60, 1);
    assertEquals("refuted", trial.corrected.orElse(trial.printed).verdict());
  }
}
