package dev.hitpaths.words;

import org.jspecify.annotations.Nullable;

/** A relation of a complex as it was written: two paths from {@code source} to {@code target}. */
public record Cell(@Nullable String name, Term left, Term right, int source, int target) {}
