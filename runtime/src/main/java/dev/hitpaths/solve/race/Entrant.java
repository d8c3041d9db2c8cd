package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Attempt;

/** An attempt on one view of the group. */
record Entrant(Attempt attempt, View view, Pace pace) {
  /**
   * How the budget of an attempt follows the share of a round.
   *
   * @param handicap how many times the share is halved
   * @param least a smaller budget would only go on setting up, so the attempt waits
   * @param knee beyond this the attempt seldom succeeds, and its budget grows as a square root
   */
  record Pace(int handicap, long least, long knee) {
    long budget(long share) {
      long budget = share >> handicap;
      if (budget < least) {
        return 0;
      }
      return budget <= knee ? budget : (long) Math.sqrt((double) budget * knee);
    }

    Pace slowed(int halvings) {
      return new Pace(handicap + halvings, least, knee >> halvings);
    }
  }
}
