package org.radbudget.shell.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.document.Node;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Where each value and each comment stands in a YAML text. */
final class Outline {
  /** How a value is written. */
  enum Style {
    SCALAR,
    ALIAS,
    FLOW,
    BLOCK
  }

  /** A value and the characters that it takes up. */
  record Span(Node node, Style style, int start, int end, List<Entry> entries) {}

  /**
   * A member of a map or list.
   *
   * @param key empty in a list
   * @param start where its key or dash begins
   * @param keyEnd where its key or dash ends
   */
  record Entry(String key, int start, int keyEnd, Span value) {}

  private static final Set<String> NULLS = Set.of("~", "null");

  private final String text;
  private final int[] offsets;
  private final BitSet scalars = new BitSet();
  private final Map<String, Node> anchors = new HashMap<>();
  private final Iterator<Event> events;
  private @Nullable Span root;

  /** Reads as far as the text is valid. */
  Outline(String text) {
    this.text = text;
    offsets = new int[text.codePointCount(0, text.length()) + 1];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
    }
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1)
            .build();
    events = new Parse(settings).parseString(text).iterator();
    try {
      while (root == null && events.hasNext()) {
        if (events.next() instanceof NodeEvent first) {
          root = read(first);
        }
      }
    } catch (YamlEngineException e) {
      root = null;
    }
  }

  /** The outermost value, or null if the text is empty or not YAML. */
  @Nullable Span root() {
    return root;
  }

  /** The comments that begin in a stretch of the text, each with its sign. */
  List<String> comments(int from, int to) {
    List<String> found = new ArrayList<>();
    for (int at = from; at < to; at++) {
      if (startsComment(at)) {
        found.add(text.substring(at, lineEnd(at)));
        at = lineEnd(at);
      }
    }
    return found;
  }

  int lineStart(int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }

  int lineEnd(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private boolean startsComment(int at) {
    return text.charAt(at) == '#'
        && !scalars.get(at)
        && (at == 0 || Character.isWhitespace(text.charAt(at - 1)));
  }

  private Span read(Event event) {
    Span span;
    if (event instanceof AliasEvent alias) {
      Node node = anchors.get(alias.getAlias().getValue());
      if (node == null) {
        throw new YamlEngineException("an alias has no anchor");
      }
      return new Span(
          node, Style.ALIAS, at(event.getStartMark()), at(event.getEndMark()), List.of());
    } else if (event instanceof ScalarEvent scalar) {
      span = scalar(scalar);
    } else {
      span = collection((CollectionStartEvent) event);
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), span.node()));
    return span;
  }

  private Span scalar(ScalarEvent event) {
    int start = at(event.getStartMark());
    int end = at(event.getEndMark());
    while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    boolean headed = event.isLiteral() || event.isFolded();
    scalars.set(headed ? Math.min(end, lineEnd(start)) : start, end);
    boolean nothing = event.isPlain() && NULLS.contains(event.getValue());
    return new Span(
        Nodes.scalar(nothing ? "" : event.getValue()), Style.SCALAR, start, end, List.of());
  }

  private Span collection(CollectionStartEvent opening) {
    boolean map = opening instanceof MappingStartEvent;
    int start = at(opening.getStartMark());
    int end = start;
    List<Entry> entries = new ArrayList<>();
    Event event = events.next();
    for (; !(event instanceof CollectionEndEvent); event = events.next()) {
      Span first = read(event);
      Span value = map ? read(events.next()) : first;
      if (map) {
        entries.add(new Entry(Nodes.text(first.node()), first.start(), first.end(), value));
      } else if (opening.isFlow()) {
        entries.add(new Entry("", value.start(), value.start(), value));
      } else {
        int dash = dashAfter(end);
        entries.add(new Entry("", dash, dash + 1, value));
      }
      end = value.end();
    }
    Map<String, Node> byKey = new LinkedHashMap<>();
    entries.forEach(entry -> byKey.put(entry.key(), entry.value().node()));
    Node node =
        map
            ? Nodes.mapping(byKey)
            : Nodes.sequence(entries.stream().map(entry -> entry.value().node()).toList());
    return opening.isFlow()
        ? new Span(node, Style.FLOW, start, at(event.getEndMark()), entries)
        : new Span(node, Style.BLOCK, start, end, entries);
  }

  private int dashAfter(int from) {
    for (int at = from; at < text.length(); at++) {
      if (startsComment(at)) {
        at = lineEnd(at);
      } else if (text.charAt(at) == '-'
          && (at + 1 == text.length() || Character.isWhitespace(text.charAt(at + 1)))) {
        return at;
      }
    }
    throw new YamlEngineException("an item has no dash");
  }

  private int at(Optional<Mark> mark) {
    return offsets[mark.orElseThrow().getIndex()];
  }
}
