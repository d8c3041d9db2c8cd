package dev.hitpaths.pictures;

import static dev.hitpaths.export.Markup.escape;

/** A page that loads nothing else. Every method takes plain text and escapes it. */
final class Html {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff;
        max-width: 60rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
      h2 { margin-top: 2rem; border-bottom: 1px solid #d8dce2 }
      pre { background: #f4f6f9; padding: .7rem 1rem; white-space: pre-wrap }
      figure { display: inline-block; vertical-align: top; max-width: 100%; margin: 0 1.5rem 1rem 0;
        text-align: center }
      figcaption { font-family: monospace; font-size: 14px; width: 0; min-width: max(100%, 12rem) }
      svg { max-width: 100%; height: auto }
      dl { display: grid; grid-template-columns: max-content 1fr; gap: .2rem 1.5rem }
      dt { color: #5a6270 }
      dd { margin: 0 }
      summary { cursor: pointer }
      </style>
      """;

  private static final int LONGEST_TEXT = 4000;

  private final StringBuilder page = new StringBuilder(HEAD);

  Html(String title) {
    element("title", title);
    element("h1", title);
  }

  /** At most about this many characters of a text, and a mark if there are more. */
  static String cut(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most) + "…";
  }

  void element(String tag, String text) {
    page.append("<" + tag + ">" + escape(cut(text, LONGEST_TEXT)) + "</" + tag + ">\n");
  }

  /** Alternating terms and their descriptions. */
  void facts(Iterable<String> termsAndDescriptions) {
    page.append("<dl>\n");
    int index = 0;
    for (String text : termsAndDescriptions) {
      element(index++ % 2 == 0 ? "dt" : "dd", text);
    }
    page.append("</dl>\n");
  }

  void figure(Svg drawing, String caption) {
    String brief = cut(caption, 240);
    page.append("<figure>\n").append(drawing.element(brief));
    element("figcaption", brief);
    page.append("</figure>\n");
  }

  /** Text in full, folded away if it is long. */
  void listing(String summary, String text) {
    page.append(text.length() < LONGEST_TEXT / 2 ? "<details open>\n" : "<details>\n");
    element("summary", summary);
    page.append("<pre>").append(escape(text)).append("</pre>\n</details>\n");
  }

  @Override
  public String toString() {
    return page + "</html>\n";
  }
}
