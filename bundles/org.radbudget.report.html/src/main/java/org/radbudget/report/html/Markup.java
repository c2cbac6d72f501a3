package org.radbudget.report.html;

import java.util.Locale;

/** Builds HTML. Text can enter only through methods that escape it. */
final class Markup {
  private final StringBuilder html = new StringBuilder(1 << 16);

  /** Adds markup that we wrote ourselves. */
  Markup raw(String markup) {
    html.append(markup);
    return this;
  }

  /** Adds text, to an element or to an attribute in double quotes. */
  Markup text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '"' -> html.append("&quot;");
        default -> html.append(c);
      }
    }
    return this;
  }

  /** Opens an element whose class is the name of a constant. */
  Markup open(String tag, Enum<?> kind) {
    return raw("<" + tag + " class=\"" + kind.name().toLowerCase(Locale.ROOT) + "\">");
  }

  Markup element(String tag, String text) {
    return raw("<" + tag + ">").text(text).raw("</" + tag + ">");
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
