package org.radbudget.api;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Input that cannot give a trustworthy result, with the place and the cause.
 *
 * <p>The command line prints it and exits with 2; the desktop marks its field. Each layer that it
 * passes adds what it knows of the place. A part that is set already stays, so the innermost layer
 * wins.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;
  private final @Nullable String file;
  private final int line;
  private final @Nullable String field;

  /** A refusal with no place yet. The reason should say what to write instead. */
  public Refusal(Message reason) {
    this(reason, null, null, 0, null);
  }

  /** Only the first of a chain has a stack trace, which shows an author the line that refused. */
  private Refusal(
      Message reason,
      @Nullable Refusal unplaced,
      @Nullable String file,
      int line,
      @Nullable String field) {
    super(null, unplaced, false, unplaced == null);
    this.reason = reason;
    this.file = file;
    this.line = line;
    this.field = field;
  }

  /** This refusal in the named file, unless it has a file already. */
  public Refusal inFile(String name) {
    return file != null ? this : new Refusal(reason, this, name, line, field);
  }

  /** This refusal at a line counted from 1, unless it has a line already. */
  public Refusal atLine(int number) {
    return line > 0 ? this : new Refusal(reason, this, file, number, field);
  }

  /** This refusal in a field or cell, unless it has one already. */
  public Refusal inField(String path) {
    return field != null || path.isEmpty() ? this : new Refusal(reason, this, file, line, path);
  }

  /** The cause, without the place. */
  public Message reason() {
    return reason;
  }

  /** The cause after its place: {@code case.yaml:12: sample.mass: …}. */
  public Message message() {
    StringBuilder place = new StringBuilder();
    if (file != null) {
      place.append(file).append(line > 0 ? ":" + line : "").append(": ");
    }
    if (field != null) {
      place.append(field).append(": ");
    }
    if (file == null && line > 0) {
      return Labels.of(Refusal.class).message("refusal.line", line, place.toString(), reason);
    }
    return Labels.of(Refusal.class).message("refusal", place.toString(), reason);
  }

  /** The file as the user named it. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** The line, counted from 1. */
  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }

  /** The dotted path of the field, with rows counted from 1: {@code points.2.distance}. */
  public Optional<String> field() {
    return Optional.ofNullable(field);
  }

  /** The place and cause in English. */
  @Override
  public String getMessage() {
    return message().text(Locale.ENGLISH);
  }
}
