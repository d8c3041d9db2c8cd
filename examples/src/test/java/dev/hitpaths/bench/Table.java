package dev.hitpaths.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;

/** Prints a Markdown table, a row at a time. NaN stands for what could not be measured. */
final class Table {
  private Table() {}

  static void head(String... titles) {
    row((Object[]) titles);
    System.out.println("|" + "---|".repeat(titles.length));
  }

  static void row(Object... cells) {
    StringJoiner line = new StringJoiner(" | ", "| ", " |");
    for (Object cell : cells) {
      line.add(cell instanceof Double number ? digits(number) : cell.toString());
    }
    System.out.println(line);
  }

  static String digits(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).round(new MathContext(3)).toPlainString()
        : "-";
  }
}
