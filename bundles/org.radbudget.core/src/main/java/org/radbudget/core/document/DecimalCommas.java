package org.radbudget.core.document;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Refusal;
import org.radbudget.core.wording.Texts;
import org.radbudget.text.Numbers;
import org.radbudget.text.Typing;

/**
 * Finds the numbers that YAML has cut in two at a decimal comma, as in {@code [1,5, 2,5]} or {@code
 * {value: 1,5 kg}}.
 */
final class DecimalCommas {
  /** An unquoted scalar inside brackets or braces, with its extent in the text. */
  record Piece(String text, int start, int end, int line) {}

  private DecimalCommas() {}

  /** Whether only a comma parts a whole number from digits that could be its decimals. */
  static boolean isCut(@Nullable Piece left, @Nullable Piece right) {
    if (left == null || right == null || right.start() != left.end() + 1) {
      return false;
    }
    String first = Typing.normalise(left.text());
    String second = Typing.normalise(right.text());
    return !first.isEmpty()
        && !second.isEmpty()
        && Character.isDigit(first.charAt(first.length() - 1))
        && Character.isDigit(second.charAt(0))
        && Numbers.startsWithNumber(first);
  }

  /**
   * The refusal for a list that may hold decimal commas, or null. A list with no space after any
   * comma is clear if one of its numbers has a decimal point.
   */
  static @Nullable Refusal inList(List<@Nullable Piece> items) {
    Refusal doubt = null;
    boolean allTight = true;
    boolean anyPoint = false;
    for (int i = 0; i < items.size(); i++) {
      Piece right = items.get(i);
      Piece left = i == 0 ? null : items.get(i - 1);
      anyPoint |= right != null && right.text().indexOf('.') >= 0;
      if (left == null || right == null) {
        continue;
      }
      allTight &= right.start() == left.end() + 1;
      if (doubt == null
          && isCut(left, right)
          && right.text().indexOf('.') < 0
          && left.text().indexOf('.') < 0) {
        doubt = refusal("yaml.comma-in-list", left, right);
      }
    }
    return allTight && anyPoint ? null : doubt;
  }

  static Refusal refusal(String key, Piece left, Piece right) {
    return Texts.refusal(key, Typing.excerpt(left.text()), Typing.excerpt(right.text()))
        .atLine(left.line());
  }
}
