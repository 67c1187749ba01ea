package kappa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files beyond a limit are refused by name, in a heap of 256 MB. bench/reading times that. */
class LimitsTest {
  @TempDir static Path folder;

  /** Refuses each file in turn, so that one process serves all. */
  public static void main(String[] files) {
    for (String file : files) {
      Run run = Run.of("", file.contains("certificate") ? "check" : "tu", file);
      System.out.println(run.status() + " " + (run.err() + run.out()).strip());
    }
  }

  @Test
  void eachLimitIsNamed() throws Exception {
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(write("header.mat", "100000 250\n1 2 3"), "2 .*too few entries.*");
    files.put(
        write(
            "header.mtx",
            "%%MatrixMarket matrix coordinate real general\n5000 5000 999999999999\n1 1 1"),
        "2 .*promises.*");
    files.put(
        write("rows.mat", "100001 40\n" + ("1 ".repeat(40) + "\n").repeat(100_001)),
        "2 .*limit of 100000 rows.*");
    files.put(
        write("rows.csv", ("1,".repeat(39) + "1\n").repeat(100_001)), "2 .*limit of 100000 rows.*");
    files.put(
        write("columns.txt", "[" + "1 ".repeat(100_001) + "]"),
        "2 .*limit of 100000 rows or columns.*");
    files.put(
        write("words.mat", "4000 4000\n" + "1 ".repeat(16_000_000)),
        "2 .*limit of 5000000 numbers.*");
    files.put(
        write("words.lp", "min\n" + "+ x ".repeat(1_000_001) + "\nend"),
        "2 .*limit of 1000000 numbers.*");
    files.put(
        write("rows.lp", "min\n x\nst\n" + "x >= 1\n".repeat(100_001) + "end"),
        "2 .*limit of 100000 rows");
    files.put(write("digits.txt", "[1 " + "9".repeat(20_000_000) + "]"), "2 .*over 100000 digits");
    files.put(write("exponent.txt", "[1 1e999999999]"), "2 .*exponent beyond 100000");
    files.put(
        write("exponents.txt", "[" + "1e100000 ".repeat(10_000) + "]"),
        "2 .*exponents up to here.*");
    files.put(write("nesting.txt", "[".repeat(1_000_000) + "1"), "2 .*within a row");
    files.put(write("blanks.txt", "[1 2]" + " ".repeat(1_000_000) + "x"), "2 .*after the matrix");
    files.put(zip("bomb.mat.gz", "1 1\n1", " "), "2 .*limit of 32 MiB");
    files.put(
        write("certificate-nesting.json", "{\"claim\": " + "[".repeat(1_000_000)),
        "1 .*nesting depth.*");
    files.put(zip("certificate.json.gz", "{\"claim\": [", "\"1\","), "2 .*limit of 64 MiB.*");
    files.put(
        zip("certificate-list.json.gz", "{\"evidence\": {\"circuits\": [[", "\"1\","),
        "2 .*limit of 64 MiB.*");
    files.put(zip("certificate.vipr.gz", "VER 1.0 VAR ", "1"), "2 .*limit of 64 MiB.*");
    List<String> command =
        new ArrayList<>(
            List.of(
                Child.java(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName()));
    files.keySet().forEach(file -> command.add(file.toString()));
    try (Child child = new Child(folder, Map.of(), command)) {
      assertLinesMatch(List.copyOf(files.values()), child.finish().out().lines().toList());
    }
  }

  /** The limit is on what must be held, and a list of circuits is not. */
  @Test
  void aZippedListMayBeLonger() throws IOException {
    String honest =
        Files.readString(Path.of("src/test/resources/released/1/certificates/circuits.json"));
    int list = honest.lastIndexOf("\"circuits\": [");
    Path file = folder.resolve("long.json.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(honest.substring(0, list).getBytes(StandardCharsets.UTF_8));
      out.write(
          honest
              .substring(list)
              .replace("],\n", "]," + " ".repeat(25 << 20))
              .getBytes(StandardCharsets.UTF_8));
    }
    assertEquals(0, Run.of("", "check", file).status());
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** A gigabyte, as gzip members one after another. */
  private static Path zip(String name, String start, String filling) throws IOException {
    Path file = Files.write(folder.resolve(name), member(start));
    byte[] megabyte = member(filling.repeat((1 << 20) / filling.length()));
    for (int k = 0; k < 1024; k++) {
      Files.write(file, megabyte, StandardOpenOption.APPEND);
    }
    return file;
  }

  private static byte[] member(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
