package org.radbudget.report.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Finds a font for each character. A file is opened only when those before it lack one. */
final class Fonts implements Closeable {
  /** Open files are few on some systems, and the known fonts come first. */
  private static final int MOST_OPEN = 150;

  private final PDDocument pdf;
  private final List<Face> regular = new ArrayList<>();
  private final List<Face> bold = new ArrayList<>();
  private final Iterator<Path> unopened;
  private final Map<Face, Optional<PDType0Font>> embedded = new HashMap<>();

  Fonts(PDDocument pdf, FontFiles files) throws IOException {
    this.pdf = pdf;
    regular.add(Face.builtIn());
    for (Path file : files.bold()) {
      if (bold.isEmpty()) {
        Face.open(file).ifPresent(bold::add);
      }
    }
    unopened = files.fallbacks().iterator();
  }

  /** A bold font that has the character. */
  Optional<PDType0Font> bold(int codePoint) {
    return bold.stream().filter(face -> face.has(codePoint)).findFirst().flatMap(this::embed);
  }

  /** The first font that has the character. */
  Optional<PDType0Font> regular(int codePoint) throws IOException {
    for (int i = 0; i < regular.size() || openAnother(); i++) {
      Face face = regular.get(i);
      if (face.has(codePoint) && embed(face).isPresent()) {
        return embed(face);
      }
    }
    return Optional.empty();
  }

  private boolean openAnother() throws IOException {
    int open = regular.size();
    while (regular.size() == open && open < MOST_OPEN && unopened.hasNext()) {
      Face.open(unopened.next()).ifPresent(regular::add);
    }
    return regular.size() > open;
  }

  private Optional<PDType0Font> embed(Face face) {
    return embedded.computeIfAbsent(face, key -> key.embedIn(pdf));
  }

  @Override
  public void close() throws IOException {
    for (Face face : regular) {
      face.close();
    }
    for (Face face : bold) {
      face.close();
    }
  }
}
