package dev.hitpaths.processor.model;

/** One mistake, to be reported as one compile error. */
public record Problem(Place place, String text) {}
