package kappa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kappa.io.write.Fields;
import kappa.search.hunt.Target;
import kappa.search.hunt.Variant;
import kappa.search.store.Store;
import kappa.search.store.Totals;

/** What a search has found so far: in words, in JSON and as a progress line. */
final class SearchText {
  private static final int SHOWN_FINDS = 10;

  private SearchText() {}

  /** Rates count from its making. */
  static final class Progress {
    private final long start = System.nanoTime();
    private final Store store;
    private final long spaces;
    private final long vectors;

    Progress(Store store) {
      this.store = store;
      spaces = store.totals.spaces;
      vectors = store.totals.vectors;
    }

    String line() {
      Totals totals = store.totals;
      double seconds = (System.nanoTime() - start + 1) / 1e9;
      return "%,d of %,d units; %,.1f spaces/s, %,.0f vectors/s; %,d finds"
          .formatted(
              totals.units(),
              store.header.units(),
              (totals.spaces - spaces) / seconds,
              (totals.vectors - vectors) / seconds,
              totals.finds.size());
    }
  }

  static Map<String, Object> fields(Store store) {
    Totals totals = store.totals;
    Map<String, Object> fields =
        Fields.of(
            "plan",
            store.header.plan().options(),
            "units",
            store.header.units(),
            "done",
            totals.units(),
            "spaces",
            totals.spaces,
            "settled",
            totals.settled,
            "vectors",
            totals.vectors,
            "failures",
            totals.failures,
            "undefined",
            totals.undefined,
            "undecided",
            totals.undecided,
            "finds",
            List.copyOf(totals.finds));
    if (store.header.plan().target().countsTerms()) {
      fields.putAll(Fields.of("excess", totals.excess(), "witness", totals.witness()));
    }
    return fields;
  }

  static List<String> lines(Store store) {
    Totals totals = store.totals;
    Target target = store.header.plan().target();
    List<String> lines = new ArrayList<>();
    lines.add("Target: " + target.statement());
    lines.add(
        "%,d of %,d units: %,d spaces"
                .formatted(totals.units(), store.header.units(), totals.spaces)
            + (totals.vectors == 0 ? "" : ", %,d drawn vectors".formatted(totals.vectors)));
    if (totals.settled > 0) {
      lines.add(
          "It holds "
              + (target instanceof Variant ? "for all z " : "")
              + "in %,d of the spaces".formatted(totals.settled));
    }
    if (totals.undefined > 0) {
      lines.add("It has no value in %,d of the spaces".formatted(totals.undefined));
    }
    if (totals.undecided > 0) {
      lines.add("%,d cases are undecided, and kept in undecided/".formatted(totals.undecided));
    }
    if (target.countsTerms() && totals.vectors > 0) {
      lines.add(
          "Largest excess found: "
              + totals.excess()
              + totals.witness().map(name -> ", in " + name).orElse(""));
    }
    lines.add(
        totals.failures == 0
            ? "No counterexample"
            : "It fails in %,d cases. Shrunk and checked:".formatted(totals.failures));
    totals.finds.stream().limit(SHOWN_FINDS).forEach(name -> lines.add("    " + name));
    if (totals.finds.size() > SHOWN_FINDS) {
      lines.add("    and %,d more".formatted(totals.finds.size() - SHOWN_FINDS));
    }
    return lines;
  }
}
