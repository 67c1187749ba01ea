package kappa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.io.write.Fields;
import kappa.lp.Outcome;
import kappa.lp.Solution;
import kappa.measure.Imbalances;
import kappa.scaling.RatioCycle;
import kappa.scaling.RatioDigraph;
import kappa.scaling.Rescaling;

/** A page that loads nothing and runs nothing. Sections are added in order. */
public final class Report {
  private static final int MAX_HEAT = 120;
  private static final String STYLE =
      """
      body { font: 15px/1.5 system-ui, sans-serif; color: #1c1c1c; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
      h2 { margin-top: 2rem; border-bottom: 1px solid #ccc }
      table { border-collapse: collapse }
      th, td { padding: .2rem .7rem; text-align: left; vertical-align: top; max-width: 40rem }
      th + td { min-width: 10rem }
      figure { display: inline-block; vertical-align: top; margin: .8rem 1rem .8rem 0; max-width: 100%; overflow-x: auto }
      figcaption { font-weight: 600 }
      .heat th, .heat td { text-align: center; min-width: 2rem; max-width: 7rem }
      .heat td { white-space: nowrap }
      .fine td { padding: 0; min-width: 10px; height: 10px }
      .arc { outline: 2px solid #1c1c1c; outline-offset: -2px }
      polyline { fill: none; stroke: #b3361c; stroke-width: 2; stroke-linecap: round }
      .axis { fill: none; stroke: #888 }
      text { font-size: 11px }
      """;

  private final String title;
  private final List<String> names;
  private final List<Html> body = new ArrayList<>();

  /** The names are those of the coordinates. */
  public Report(String title, List<String> names) {
    this.title = title;
    this.names = names;
    body.add(Html.tag("h1", title));
  }

  public void paragraph(String text) {
    body.add(Html.tag("p", text));
  }

  public void measures(Imbalances found) {
    String sign = found.isExact() ? "= " : "≥ ";
    Function<List<Vector>, Html> circuits =
        list -> Html.join(list.stream().map(g -> Html.tag("div", Figures.circuit(g, names))));
    body.add(Html.tag("h2", "Circuit imbalances"));
    body.add(
        Html.tag(
            "table",
            Html.row("Measure", Html.tag("b", "Value"), Html.tag("b", "Witness")),
            Html.row(
                "κ",
                sign + Figures.exact(found.kappaAtLeast()),
                circuits.apply(found.kappaWitness().stream().toList())),
            Html.row(
                "κ̄",
                sign + Figures.exact(found.kappaMaxAtLeast()),
                circuits.apply(found.kappaMaxWitness().stream().toList())),
            Html.row(
                "κ̇",
                (found.hasKappaLcm() ? "= " : "a multiple of ")
                    + Figures.exact(found.kappaLcmMultipleOf()),
                circuits.apply(found.kappaLcmWitnesses().stream().limit(12).toList())),
            Html.row(
                "Anchored",
                found.unanchoredWitness().isPresent() ? "no" : found.isExact() ? "yes" : "unknown",
                circuits.apply(found.unanchoredWitness().stream().toList()))));
    paragraph(
        found.isExact()
            ? "Circuits: " + found.circuitCount().orElseThrow() + "."
            : "The time limit came first, so these are bounds.");
  }

  public void rescaling(RatioDigraph ratios, Rescaling rescaling) {
    Vector d = rescaling.scaling(Rational.of(1, 1000));
    RatioCycle cycle = rescaling.cycle();
    List<Integer> nodes = cycle.coordinates();
    List<List<Integer>> arcs =
        IntStream.range(0, nodes.size())
            .mapToObj(k -> List.of(nodes.get(k), nodes.get((k + 1) % nodes.size())))
            .toList();
    body.add(Html.tag("h2", "Rescaling"));
    paragraph(
        "κ* "
            + (rescaling.isExact() ? "= " : "≥ ")
            + Figures.exact(rescaling.kappaStarAtLeast())
            + ". The scaling "
            + Figures.circuit(d, names)
            + " brings κ within 0.1% of κ*"
            + (rescaling.isExact() ? "." : "³, or below."));
    if (names.size() <= MAX_HEAT) {
      String what = ratios.isExact() ? "κ_ij" : "Lower bounds on κ_ij";
      int n = names.size();
      double scale =
          IntStream.range(0, n * n)
              .boxed()
              .flatMap(k -> ratios.weight(k / n, k % n).stream())
              .mapToDouble(x -> Math.abs(Figures.log2(x)))
              .reduce(1, Math::max);
      body.add(
          HeatMap.of(what + ", before rescaling", names, ratios::weight, scale, Set.copyOf(arcs)));
      body.add(
          HeatMap.of(
              what + ", after rescaling",
              names,
              (i, j) -> ratios.weight(i, j).map(x -> x.multiply(d.get(j)).divide(d.get(i))),
              scale,
              Set.copyOf(arcs)));
      paragraph(
          "Red is above 1 and blue below, on one logarithmic scale. Numbers in cells are rounded; point at a cell for its exact value. The cycle's arcs are framed.");
    } else {
      paragraph("Heat maps are left out beyond " + MAX_HEAT + " columns.");
    }
    body.add(Html.tag("h2", rescaling.isExact() ? "Critical cycle" : "The cycle behind the bound"));
    paragraph(
        arcs.isEmpty()
            ? "There is none, since κ* = 1."
            : "No scaling changes the product of these ratios.");
    List<Html> rows = new ArrayList<>();
    for (int k = 0; k < arcs.size(); k++) {
      Vector g = cycle.circuits().get(k);
      int i = arcs.get(k).get(0);
      int j = arcs.get(k).get(1);
      rows.add(
          Html.row(
              names.get(i) + " → " + names.get(j),
              Figures.exact(g.get(j).divide(g.get(i)).abs()),
              Figures.circuit(g, names)));
    }
    body.add(Html.tag("table", Html.join(rows.stream())));
  }

  /** By method; a solution is empty if a limit came first. */
  public void methods(Map<String, Optional<Solution>> solutions) {
    List<Html> rows = new ArrayList<>();
    List<Html> charts = new ArrayList<>();
    solutions.forEach(
        (method, found) -> {
          rows.add(
              Html.row(
                  method,
                  found.map(Report::result).orElse("undecided within the limits"),
                  found.map(solution -> Fields.inWords(solution.counts())).orElse("")));
          found.ifPresent(
              solution ->
                  solution
                      .progress()
                      .forEach(
                          (name, values) -> charts.add(Chart.of(method + ": " + name, values))));
        });
    body.add(Html.tag("h2", "Linear program"));
    body.add(Html.tag("table", Html.join(rows.stream())));
    paragraph(
        "Progress by iteration. The drawings are approximate, and the results above are exact.");
    body.addAll(charts);
  }

  public String page() {
    return "<!DOCTYPE html>\n<html lang=en><meta charset=utf-8><meta name=viewport content='width=device-width'>\n"
        + "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
        + Html.tag("title", title).markup()
        + "\n<style>\n"
        + STYLE
        + "</style>\n"
        + body.stream().map(Html::markup).collect(Collectors.joining("\n"))
        + "\n</html>\n";
  }

  private static String result(Solution solution) {
    return solution.outcome() instanceof Outcome.Optimal optimum
        ? "optimal: " + Figures.exact(optimum.objective())
        : solution.outcome() instanceof Outcome.Infeasible ? "infeasible" : "unbounded";
  }
}
