package kappa.cli;

/** The exit statuses, on which scripts depend. */
final class Exit {
  static final int ANSWERED = 0;
  static final int INVALID = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;
  static final int BUG = 70;

  /** What a shell reports for a program that SIGPIPE ended. */
  static final int CLOSED_PIPE = 141;

  private Exit() {}
}
