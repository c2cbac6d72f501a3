package org.radbudget.report.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** An open TrueType font. */
final class Face implements Closeable {
  private static final String BUILT_IN =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static final int FIRST_OFFSET = 12;
  private static final int OTTO = 0x4F54544F;

  /** FontBox warns of every table that it skips. The reference keeps the level from being lost. */
  private static final Logger FONTBOX = Logger.getLogger("org.apache.fontbox");

  static {
    FONTBOX.setLevel(Level.OFF);
  }

  private final TrueTypeFont font;
  private final Closeable source;
  private final CmapLookup characters;

  private Face(TrueTypeFont font, Closeable source) throws IOException {
    if (!font.getTableMap().containsKey(GlyphTable.TAG)) {
      throw new IOException("no TrueType outlines");
    }
    // Ligatures would change widths, and what a reader copies.
    font.setEnableGsub(false);
    this.font = font;
    this.source = source;
    characters = font.getUnicodeCmapLookup();
  }

  /** The font inside PDFBox, so that a report in English needs none from the computer. */
  static Face builtIn() throws IOException {
    try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(BUILT_IN))) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      return new Face(font, font);
    }
  }

  /**
   * The first font in a file; empty if the file is damaged or of a kind that cannot be embedded.
   */
  static Optional<Face> open(Path file) throws IOException {
    Closeable source = () -> {};
    try {
      if (hasPostScriptOutlines(file)) {
        return Optional.empty();
      }
      if (!FontFiles.isCollection(file)) {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBufferedFile(file));
        source = font;
        return Optional.of(new Face(font, font));
      }
      TrueTypeCollection collection = new TrueTypeCollection(file.toFile());
      source = collection;
      List<TrueTypeFont> fonts = new ArrayList<>();
      collection.processAllFonts(fonts::add);
      return Optional.of(new Face(fonts.get(0), collection));
    } catch (IOException | RuntimeException e) {
      source.close();
      return Optional.empty();
    }
  }

  /** Looks at the tag of the first font alone: parsing a large collection takes seconds. */
  private static boolean hasPostScriptOutlines(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      if (FontFiles.isCollection(file)) {
        in.seek(FIRST_OFFSET);
        in.seek(in.readInt());
      }
      return in.readInt() == OTTO;
    }
  }

  boolean has(int codePoint) {
    return characters.getGlyphId(codePoint) != 0;
  }

  /** Adds it to a document; empty if its licence forbids that. */
  Optional<PDType0Font> embedIn(PDDocument pdf) {
    try {
      return Optional.of(PDType0Font.load(pdf, font, true));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
