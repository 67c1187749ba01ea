/** A false contract, which static and runtime checking must both report. */
final class Wrong {
  private Wrong() {}

  /*@ ensures \result > x; @*/
  static int successor(int x) {
    return x;
  }
}
