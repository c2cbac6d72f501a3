package org.radbudget.core.binding;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.core.document.Node;

/** Remembers the quantities of a case, most of which are the same in every row of a batch. */
public final class ParsedQuantities {
  private static final int MAX_REMEMBERED = 10_000;

  private record Known(FieldInfo info, Node node, Place place, ParsedQuantity parsed) {}

  private final Map<String, Known> byPath = new ConcurrentHashMap<>();

  /** The rows of a batch share the very nodes that no column fills, so identity is the test. */
  @SuppressWarnings("ReferenceEquality")
  ParsedQuantity read(Workspace work, FieldInfo info, Node node, Place place) {
    Known known = byPath.get(place.path());
    if (known != null
        && known.node() == node
        && known.info() == info
        && known.place().isSameAs(place)) {
      return known.parsed();
    }
    int filesBefore = work.files().reads();
    ParsedQuantity parsed = new QuantityReader(work, info, place).read(node);
    // Readings from a file are read each time, so that each record has the file's digest.
    if (known == null && work.files().reads() == filesBefore && byPath.size() < MAX_REMEMBERED) {
      byPath.put(place.path(), new Known(info, node, place, parsed));
    }
    return parsed;
  }
}
