package org.radbudget.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Tells Shift_JIS, GB18030, Big5 and Windows-1252 apart.
 *
 * <p>A lab's file often holds just a few characters outside ASCII, which is too few for detectors
 * that compare frequencies. So each encoding in which the whole file is valid is scored by how
 * usual the characters are that it gives, and a close contest is refused.
 */
final class LegacyEncodings {
  private static final int SAMPLE = 4000;
  private static final double CLEAR_LEAD = 0.08;
  private static final double PLAUSIBLE = 0.35;

  private static final double EVERYDAY = 1;
  private static final double USUAL = 0.6;
  private static final double RARE = 0.1;

  private static final String WESTERN =
      "µ°±²³¹×·§©®€£‰½¼–—‘’“”„«»…\u00a0äöüßÄÖÜéèêëàâáãåçîïíìôóòõøùúûñæœÉÅØÇ";

  private static final String NOT_BEFORE_WORDS = "±²³¹§©®‰½¼’”»…·";

  /** Everyday characters and those of a laboratory, in their Japanese and both Chinese forms. */
  private static final String HAN =
      "的一是不了在人有我他中大上下前后後左右年月日时時分秒号號名称稱第次回值値数數量质質重体體积積高低长長度温溫"
          + "湿濕压壓气氣気水土壤米大豆茶叶葉奶乳牛肉鱼魚菜果粉食品物海河井雨空灰草样樣试試料本底背景标標准準源校正"
          + "测測定计計率效効能核素种種活放射线線剂劑检檢検查査出器仪儀表读讀示指平均差误誤确確结結单單位编編备備注"
          + "註考说說明期间間距离離点點面容实實験验驗室所员員者记記录錄録报報告书書证證証参參基净淨正味峰谱譜道铯銫"
          + "钴鈷钾鉀碘氚碳批组組类類型式方法产產地区區市县縣省国國北南东東西台臺京福島岛山川田新小白黑和与與及为為"
          + "用于於对對合格限界番甲乙二三四五六七八九十个個件项項目序采採取集送来來自公司厂廠站心学學化工业業原子力"
          + "　、。，（）：％℃μ±×～・";

  private record Reading(String name, Charset charset, double score) {}

  private LegacyEncodings() {}

  static Charset detect(TextDecoder.Source source) throws IOException {
    List<Reading> readings = new ArrayList<>();
    add(readings, source, "Windows-1252", "windows-1252");
    add(readings, source, "Shift_JIS", "windows-31j");
    add(readings, source, "GB18030", "GB18030");
    add(readings, source, "Big5", "x-windows-950");
    readings.sort(Comparator.comparingDouble(Reading::score).reversed());
    int line = TextDecoder.firstBadLine(source, StandardCharsets.UTF_8);
    if (readings.isEmpty() || readings.get(0).score() < PLAUSIBLE) {
      throw Refusals.of("encoding.none").atLine(line);
    }
    Reading best = readings.get(0);
    if (readings.size() > 1 && best.score() - readings.get(1).score() < CLEAR_LEAD) {
      throw Refusals.of("encoding.ambiguous", best.name(), readings.get(1).name()).atLine(line);
    }
    return best.charset();
  }

  private static void add(List<Reading> to, TextDecoder.Source source, String name, String javaName)
      throws IOException {
    if (Charset.isSupported(javaName)) {
      Charset charset = Charset.forName(javaName);
      if (TextDecoder.firstBadLine(source, charset) == 0) {
        to.add(new Reading(name, charset, score(sample(source, charset), name, charset)));
      }
    }
  }

  /** The characters outside ASCII with their neighbours, from the start of the text. */
  private static String sample(TextDecoder.Source source, Charset charset) throws IOException {
    StringBuilder sample = new StringBuilder(" ");
    char[] block = new char[8192];
    char previous = ' ';
    try (Reader reader = TextDecoder.open(source, charset)) {
      int count;
      while (sample.length() < SAMPLE && (count = reader.read(block)) >= 0) {
        for (int i = 0; i < count; i++) {
          if (block[i] > 0x7F && previous <= 0x7F) {
            sample.append(previous);
          }
          if (block[i] > 0x7F || previous > 0x7F) {
            sample.append(block[i]);
          }
          previous = block[i];
        }
      }
    }
    return sample.append(' ').toString();
  }

  private static double score(String sample, String name, Charset charset) {
    double sum = 0;
    int count = 0;
    for (int i = 1; i < sample.length() - 1; i++) {
      if (sample.charAt(i) > 0x7F) {
        sum += name.equals("Windows-1252") ? western(sample, i) : eastern(sample, i, name, charset);
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  /** Western text has its accents and signs one or two at a time, among ASCII. */
  private static double western(String text, int i) {
    char c = text.charAt(i);
    int start = i;
    int end = i;
    while (text.charAt(start - 1) > 0x7F && i - start < 3) {
      start--;
    }
    while (text.charAt(end + 1) > 0x7F && end - i < 3) {
      end++;
    }
    boolean inWord = isAsciiLetter(text.charAt(start - 1)) || isAsciiLetter(text.charAt(end + 1));
    if (end - start >= 2 || (end > start && !inWord)) {
      return RARE;
    }
    char next = text.charAt(i + 1);
    boolean startsWord = isAsciiLetter(next) && !isAsciiLetter(text.charAt(i - 1));
    boolean misplaced =
        (startsWord && NOT_BEFORE_WORDS.indexOf(c) >= 0)
            || (c == '°' && isAsciiLetter(next) && "CFKNESW".indexOf(next) < 0)
            || "@[\\^_`{|~".indexOf(next) >= 0;
    if (misplaced) {
      return RARE;
    }
    if (startsWord && "‘“„«".indexOf(c) >= 0) {
      return USUAL;
    }
    if (WESTERN.indexOf(c) >= 0) {
      return end == start ? EVERYDAY : USUAL;
    }
    return Character.isLetter(c) && c >= 'À' && c <= 'ÿ' && inWord ? USUAL : RARE;
  }

  private static double eastern(String text, int i, String name, Charset charset) {
    char c = text.charAt(i);
    boolean alone = text.charAt(i - 1) <= 0x7F && text.charAt(i + 1) <= 0x7F;
    boolean kana = c >= 'ぁ' && c <= 'ヿ';
    if (c >= '｡' && c <= 'ﾟ') {
      return alone ? RARE : 0.4;
    }
    if (HAN.indexOf(c) >= 0 || (c >= '！' && c <= '～') || (kana && name.equals("Shift_JIS"))) {
      return EVERYDAY;
    }
    byte[] bytes = String.valueOf(c).getBytes(charset);
    if (bytes.length != 2 || !isFirstLevel(name, bytes[0] & 0xFF, bytes[1] & 0xFF)) {
      return RARE;
    }
    return alone ? 0.4 : USUAL;
  }

  /** Each standard keeps its signs and its frequently used characters in rows of their own. */
  private static boolean isFirstLevel(String name, int lead, int trail) {
    return switch (name) {
      case "Shift_JIS" -> lead <= 0x83 || (lead >= 0x87 && lead <= 0x98);
      case "GB18030" -> trail >= 0xA1 && ((lead >= 0xB0 && lead <= 0xD7) || lead == 0xA1);
      default -> lead >= 0xA1 && lead <= 0xC6;
    };
  }

  private static boolean isAsciiLetter(char c) {
    return c <= 0x7F && Character.isLetter(c);
  }
}
