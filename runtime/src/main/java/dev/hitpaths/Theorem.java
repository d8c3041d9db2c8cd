package dev.hitpaths;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A claim about the paths of a {@link HIT} interface, which the compiler proves. A claim that is
 * false, or that cannot be settled, is a compile error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Theorem.List.class)
public @interface Theorem {
  /**
   * The claim: two paths with the same ends, joined by {@code =} or {@code !=}.
   *
   * @return the text of the claim
   */
  String value();

  /**
   * The name of the generated method that returns the proof.
   *
   * @return a Java identifier, or nothing for no method
   */
  String name() default "";

  /** Holds repeated annotations. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return them in the order written
     */
    Theorem[] value();
  }
}
