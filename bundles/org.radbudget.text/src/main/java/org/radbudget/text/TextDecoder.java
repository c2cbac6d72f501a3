package org.radbudget.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Refusal;

/** Turns the bytes of a file into text: UTF-8, UTF-16, Shift_JIS, GB18030, Big5 or Windows-1252. */
public final class TextDecoder {
  /** Bytes that can be read more than once. */
  interface Source {
    InputStream open() throws IOException;
  }

  private static final int HEAD = 512;
  private static final char MARK = 0xFEFF;

  private TextDecoder() {}

  /**
   * Decodes a whole file. A byte-order mark settles the encoding, and so does valid UTF-8; the
   * {@code encoding} is for the files that remain, and null detects it.
   *
   * @throws Refusal if the bytes are not text, or fit two encodings equally well
   */
  public static String decode(byte[] bytes, @Nullable String encoding) {
    if (encoding == null && isAscii(bytes)) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
    try {
      String text = new String(bytes, charsetOf(new Bytes(bytes), encoding));
      return !text.isEmpty() && text.charAt(0) == MARK ? text.substring(1) : text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Decodes a file whose words do not matter, only its ASCII, and so refuses nothing. */
  public static String decodeLeniently(byte[] bytes) {
    try {
      return decode(bytes, null);
    } catch (Refusal unknown) {
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }

  /** The character set in which all of the source is valid. */
  static Charset charsetOf(Source source, @Nullable String encoding) throws IOException {
    Charset stated = encoding == null ? null : named(encoding);
    byte[] head;
    try (InputStream in = source.open()) {
      head = in.readNBytes(HEAD);
    }
    Charset marked = marked(head);
    if (marked != null) {
      return checked(source, marked);
    }
    if (firstBadLine(source, StandardCharsets.UTF_8) == 0) {
      return StandardCharsets.UTF_8;
    }
    return stated != null ? checked(source, stated) : LegacyEncodings.detect(source);
  }

  /** Opens the text, past its byte-order mark. */
  static Reader open(Source source, Charset charset) throws IOException {
    InputStream in = source.open();
    PushbackReader reader = new PushbackReader(new InputStreamReader(in, charset));
    int first = reader.read();
    if (first >= 0 && first != MARK) {
      reader.unread(first);
    }
    return reader;
  }

  /** The first line that is not text in the character set, or 0 if all are. */
  static int firstBadLine(Source source, Charset charset) throws IOException {
    char[] block = new char[8192];
    int line = 1;
    try (Reader reader = new InputStreamReader(source.open(), charset)) {
      for (int count = reader.read(block); count >= 0; count = reader.read(block)) {
        for (int i = 0; i < count; i++) {
          if (block[i] == '\n') {
            line++;
          } else if (block[i] == 0 || (block[i] == 0xFFFD && !isValid(source, charset))) {
            return line;
          } else if (block[i] == 0xFFFD) {
            return 0;
          }
        }
      }
    }
    return 0;
  }

  /** Tells a replacement character that the file really holds from one that decoding made. */
  private static boolean isValid(Source source, Charset charset) throws IOException {
    try (Reader strict = new InputStreamReader(source.open(), charset.newDecoder())) {
      return strict.skip(Long.MAX_VALUE) >= 0;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static Charset checked(Source source, Charset charset) throws IOException {
    int line = firstBadLine(source, charset);
    if (line > 0) {
      throw Refusals.of("encoding.wrong", charset.name()).atLine(line);
    }
    return charset;
  }

  private static @Nullable Charset marked(byte[] head) {
    if (head.length < 2) {
      return null;
    }
    int first = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
    if (first == 0xEFBB) {
      return StandardCharsets.UTF_8;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int many = head.length / 8;
    if (first == 0xFFFE || (zeros[1] > many && zeros[0] < zeros[1] / 8 + 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (first == 0xFEFF || (zeros[0] > many && zeros[1] < zeros[0] / 8 + 1)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  /** Windows writes supersets of Shift_JIS, GB2312 and Big5 under those names. */
  private static Charset named(String encoding) {
    String name = Typing.normalise(encoding).toLowerCase(Locale.ROOT);
    try {
      return Charset.forName(
          switch (Typing.key(name)) {
            case "shiftjis", "sjis", "cp932" -> "windows-31j";
            case "gb2312", "gbk", "cp936" -> "GB18030";
            case "big5", "cp950" -> "x-windows-950";
            default -> name;
          });
    } catch (IllegalArgumentException e) {
      throw Refusals.of("encoding.unknown", Typing.excerpt(encoding));
    }
  }

  private static boolean isAscii(byte[] bytes) {
    for (byte b : bytes) {
      if (b <= 0) {
        return false;
      }
    }
    return true;
  }

  private static final class Bytes implements Source {
    private final byte[] bytes;

    Bytes(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public InputStream open() {
      return new ByteArrayInputStream(bytes);
    }
  }
}
