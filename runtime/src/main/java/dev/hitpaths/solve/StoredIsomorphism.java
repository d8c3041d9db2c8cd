package dev.hitpaths.solve;

import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Term;
import java.util.List;
import java.util.stream.IntStream;

/** An isomorphism given by its two lists of images alone. */
public record StoredIsomorphism(
    Presentation outer, Presentation inner, List<Term> forth, List<Term> back)
    implements Isomorphism {

  @Override
  public Term forth(int outerGenerator) {
    return forth.get(outerGenerator);
  }

  @Override
  public Term back(int innerGenerator) {
    return back.get(innerGenerator);
  }

  public static void write(Isomorphism map, TableWriter out) {
    out.presentation(map.inner());
    out.terms(IntStream.range(0, map.outer().generators()).mapToObj(map::forth).toList());
    out.terms(IntStream.range(0, map.inner().generators()).mapToObj(map::back).toList());
  }

  public static StoredIsomorphism read(Presentation outer, TableReader in) {
    return new StoredIsomorphism(outer, in.presentation(), in.terms(), in.terms());
  }
}
