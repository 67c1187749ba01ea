/** A contract that no call can meet, which the feasibility check must report. */
final class Vacuous {
  private Vacuous() {}

  /*@ requires x < 0 && x > 0; ensures false; @*/
  static void impossible(int x) {}
}
