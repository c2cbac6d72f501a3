package org.radbudget.report.document;

import java.util.List;
import java.util.Locale;
import org.radbudget.core.result.Evaluation;
import org.radbudget.report.ReportOptions;

/**
 * A report. Its texts hold no control characters other than {@code \n}.
 *
 * @param title names it in a window or a file's properties
 * @param identity stands at the foot of every page
 * @param author the laboratory, or empty
 */
public record Document(
    Locale language, String title, String identity, String author, List<Block> blocks) {
  /** The report of an evaluation. */
  public static Document of(Evaluation evaluation, ReportOptions options) {
    Draft draft = new Draft(options.locale());
    Cover cover = new Cover(evaluation, options.notation(), draft);
    cover.write();
    new BudgetSections(evaluation, draft).write();
    new Evidence(evaluation, draft).write();
    draft.paragraph(Block.Tone.END, draft.say("end"));
    return new Document(
        Locale.forLanguageTag(draft.say("language")),
        cover.title(),
        cover.identity(),
        cover.laboratory(),
        draft.blocks());
  }

  /** "Page 1 of 3". */
  public String page(String number, String count) {
    return new Draft(language).say("page", number, count);
  }

  /** What stands in for a figure where the computer cannot draw one. */
  public String missingFigure(Block.Figure figure) {
    return new Draft(language).say("figure.missing", figure.caption());
  }
}
