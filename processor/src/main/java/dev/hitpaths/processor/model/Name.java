package dev.hitpaths.processor.model;

import java.util.List;

/** The name of a type: its package, then the simple names from the outermost type inwards. */
public record Name(String module, String packageName, List<String> nesting) {
  public String simple() {
    return nesting.get(nesting.size() - 1);
  }

  public String qualified() {
    return (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", nesting);
  }

  /** The class generated for the interface of this name. */
  public Name generated() {
    return new Name(module, packageName, List.of(simple() + "Space"));
  }
}
