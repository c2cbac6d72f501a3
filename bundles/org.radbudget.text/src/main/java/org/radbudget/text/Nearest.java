package org.radbudget.text;

import java.util.Collection;
import java.util.Optional;

/** Finds what a mistyped name was meant to be. */
public final class Nearest {
  private static final int MAX_LENGTH = 200;

  private Nearest() {}

  /** The known name that is fewest slips away from the word, if any is near enough to suggest. */
  public static Optional<String> to(String word, Collection<String> known) {
    if (word.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String typed = Typing.key(word);
    String best = null;
    int fewest = Integer.MAX_VALUE;
    for (String name : known) {
      String key = Typing.key(name);
      int slips = key.length() > MAX_LENGTH ? Integer.MAX_VALUE : distance(typed, key);
      boolean near =
          slips <= (Math.max(typed.length(), key.length()) + 1) / 3
              || (Math.min(typed.length(), key.length()) >= 3
                  && (key.contains(typed) || typed.contains(key)));
      if (near && slips < fewest) {
        best = name;
        fewest = slips;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Insertions, deletions, replacements and swaps of neighbours (optimal string alignment). */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
