package kappa.io.read;

/** A piece of a file's text, and its line from 1. */
record Token(String text, int line) {
  private static final int SHOWN = 40;

  /** The text for a message, cut short if it is long. */
  String quoted() {
    return "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "…" : text) + "'";
  }

  /** The value if this is a plain count, as in a header; otherwise −1. */
  long count() {
    boolean digits = !text.isEmpty() && text.length() <= 18;
    for (int k = 0; k < text.length() && digits; k++) {
      digits = text.charAt(k) >= '0' && text.charAt(k) <= '9';
    }
    return digits ? Long.parseLong(text) : -1;
  }
}
