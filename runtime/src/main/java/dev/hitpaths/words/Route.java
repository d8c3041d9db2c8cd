package dev.hitpaths.words;

/** A term whose edges join up in a complex, with the points at its two ends. */
public record Route(Term term, int source, int target) {}
