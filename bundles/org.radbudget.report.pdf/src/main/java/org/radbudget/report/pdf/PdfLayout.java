package org.radbudget.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.radbudget.report.document.Block;
import org.radbudget.report.document.Document;

/** Pours the blocks of a document over pages, and then numbers the pages. */
final class PdfLayout {
  private static final float FOOT = Flow.BOTTOM + 18;

  private final Document document;
  private final PDDocument pdf;
  private final Typesetter typesetter;

  PdfLayout(Document document, PDDocument pdf, Typesetter typesetter) {
    this.document = document;
    this.pdf = pdf;
    this.typesetter = typesetter;
  }

  void write() throws IOException {
    Pieces pieces = new Pieces(document, pdf, typesetter);
    List<Piece> together = new ArrayList<>();
    try (Flow flow = new Flow(pdf)) {
      for (Block block : document.blocks()) {
        together.add(pieces.of(block));
        if (!leadsIn(block)) {
          flow.need((float) together.stream().mapToDouble(each -> each.gap() + each.lead()).sum());
          for (Piece piece : together) {
            flow.skip(piece.gap());
            piece.painter().paint(flow);
          }
          together.clear();
        }
      }
    }
    for (int page = 0; page < pdf.getNumberOfPages(); page++) {
      footer(page);
    }
  }

  private static boolean leadsIn(Block block) {
    return block instanceof Block.Heading
        || (block instanceof Block.Paragraph paragraph && paragraph.tone() == Block.Tone.EQUATION);
  }

  private void footer(int page) throws IOException {
    String count = Integer.toString(pdf.getNumberOfPages());
    String text = document.page(Integer.toString(page + 1), count);
    Line number = typesetter.wrap(text, Style.SMALL, Flow.WIDTH).get(0);
    List<Line> identity = typesetter.wrap(document.identity(), Style.SMALL, 0.78f * Flow.WIDTH);
    try (Pen pen = new Pen(pdf, pdf.getPage(page))) {
      pen.fill(Flow.LEFT, FOOT - 4, Flow.WIDTH, 0.4f, Style.RULE);
      pen.line(number, Flow.LEFT + Flow.WIDTH - number.width(), FOOT);
      for (int i = 0; i < Math.min(2, identity.size()); i++) {
        pen.line(identity.get(i), Flow.LEFT, FOOT + i * Style.SMALL.leading());
      }
    }
  }
}
