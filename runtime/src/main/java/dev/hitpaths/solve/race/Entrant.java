package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Attempt;

/**
 * An attempt on one view of the group.
 *
 * @param handicap how many times its share of each round is halved
 * @param rank the place of its method in the order of preference
 */
record Entrant(Attempt attempt, View view, int handicap, int rank) {}
