package org.radbudget.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.radbudget.api.Message;
import org.radbudget.api.Refusal;
import org.radbudget.report.Printable;
import org.radbudget.validation.Difference;
import org.radbudget.validation.Recheck;
import org.radbudget.validation.SavedResult;

/** {@code recheck}. */
final class RecheckCommand {
  private RecheckCommand() {}

  static int run(Invocation call) {
    Path file = call.arguments().path(0);
    SavedResult saved = SavedResult.read(file);
    Path folder = call.arguments().path(Option.FOLDER).orElseGet(saved::findFolder);
    if (!Files.isDirectory(folder)) {
      throw Texts.refusal("recheck.no-folder").inFile(folder.toString());
    }
    Recheck recheck;
    try (ProgressLine progress = new ProgressLine(call, "progress.trials")) {
      recheck = Recheck.of(saved, folder, call.engine(), progress);
    }
    StringBuilder text = new StringBuilder();
    for (Difference difference : recheck.differences()) {
      text.append(Printable.line(call.text(describe(difference)))).append('\n');
    }
    call.print(text);
    Refusal refusal = recheck.refusal();
    if (refusal != null) {
      call.say("recheck.refused", refusal.message());
    }
    if (!saved.files().isEmpty()) {
      call.say("recheck.folder", folder.toString());
    }
    if (!recheck.agrees()) {
      call.say("recheck.differs", file.toString());
      return Exit.DIFFERS;
    }
    call.say(
        "recheck.agrees",
        file.toString(),
        recheck.numbers(),
        saved.files().size(),
        recheck.method().id(),
        recheck.method().version());
    return Exit.DONE;
  }

  private static Message describe(Difference difference) {
    if (difference.kind() == Difference.Kind.FILE && difference.now().isEmpty()) {
      return Texts.message("recheck.file-missing", difference.place());
    }
    String key =
        switch (difference.kind()) {
          case FILE -> "recheck.file";
          case METHOD_VERSION -> "recheck.method-version";
          case METHOD_DIGEST -> "recheck.method-digest";
          case VALUE -> "recheck.value";
        };
    return Texts.message(
        key, difference.place(), orAbsent(difference.saved()), orAbsent(difference.now()));
  }

  private static Message orAbsent(String text) {
    return text.isEmpty() ? Texts.message("recheck.absent") : Message.literal(text);
  }
}
