package org.radbudget.api;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/**
 * A date or a time as it was written: the wall clock, and the offset from UTC if one was stated.
 *
 * <p>Two times that both state an offset are compared as instants. Otherwise their wall clocks are
 * compared, as if read from one clock that has no summer time. The computer's own zone is never
 * used. A date alone means the midnight that begins it.
 *
 * @param wallClock the date and time as written
 * @param offset the stated offset from UTC, or null
 * @param hasTime whether a time of day was written
 */
public record Timestamp(LocalDateTime wallClock, @Nullable ZoneOffset offset, boolean hasTime) {
  /** A date with no time of day. */
  public static Timestamp of(LocalDate date) {
    return new Timestamp(date.atStartOfDay(), null, false);
  }

  /** A time with no zone. */
  public static Timestamp of(LocalDateTime wallClock) {
    return new Timestamp(wallClock, null, true);
  }

  /** The date on the wall clock. */
  public LocalDate date() {
    return wallClock.toLocalDate();
  }

  /** The seconds from this time to another; negative if the other is earlier. */
  public double secondsUntil(Timestamp other) {
    Duration elapsed = Duration.between(wallClock, other.wallClock);
    if (offset != null && other.offset != null) {
      elapsed =
          elapsed.plusSeconds((long) offset.getTotalSeconds() - other.offset.getTotalSeconds());
    }
    return elapsed.getSeconds() + elapsed.getNano() / 1e9;
  }

  /** The ISO 8601 form of what was written. */
  @Override
  public String toString() {
    if (!hasTime) {
      return date().toString();
    }
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(wallClock) + (offset == null ? "" : offset);
  }
}
