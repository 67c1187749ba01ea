/** Circuits and circuit imbalance measures of rational subspaces, in exact arithmetic. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module kappa {
  requires transitive org.apfloat;
  requires transitive org.jspecify;
  requires static net.jqwik.api;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires org.apache.commons.csv;

  exports kappa.exact;
  exports kappa.lattice;
  exports kappa.lp;
  exports kappa.measure;
  exports kappa.scaling;
  exports kappa.scaling.tu;
  exports kappa.space;
  exports kappa.testing;

  opens kappa.cli to
      info.picocli;
}
