package dev.hitpaths;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a 2-cell of a {@link HIT} interface: two paths with the same ends become equal. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Relation.List.class)
public @interface Relation {
  /**
   * The relation, as in {@code "a * b = b * a"}. A loop alone, as in {@code "a^2"}, is equal to
   * {@code refl}. Products read from left to right.
   *
   * @return the text of the relation
   */
  String value();

  /**
   * The name of the generated method that returns the 2-cell.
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
    Relation[] value();
  }
}
