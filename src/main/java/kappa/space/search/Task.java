package kappa.space.search;

/** A share of the enumeration that any worker can do. */
interface Task {
  void runOn(Worker worker);

  /** The circuits through the given nodes of the forest, which have the values 1 and −1. */
  final class Through implements Task {
    private final int[] nodes;

    Through(int... nodes) {
      this.nodes = nodes;
    }

    @Override
    public void runOn(Worker worker) {
      worker.emitThrough(nodes);
    }
  }

  /** A subtree of a core's search, named by the number of exclusions at each depth on its way. */
  final class Subtree implements Task {
    private final Core core;
    private final int[] path;

    Subtree(Core core, int... path) {
      this.core = core;
      this.path = path;
    }

    @Override
    public void runOn(Worker worker) {
      worker.searchOf(core).run(path);
    }
  }
}
