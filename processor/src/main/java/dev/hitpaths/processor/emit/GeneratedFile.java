package dev.hitpaths.processor.emit;

/** The source of a generated class, in ASCII, and a hash that changes whenever it does. */
public record GeneratedFile(String text, String fingerprint) {}
