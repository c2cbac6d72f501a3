package org.radbudget.shell.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.document.Node;
import org.radbudget.shell.document.Outline.Entry;
import org.radbudget.shell.document.Outline.Span;
import org.radbudget.shell.document.Outline.Style;

/**
 * Changes a YAML text so that it says something else, touching only what differs. No comment is
 * ever dropped: one whose value goes stays on a line of its own.
 */
final class YamlPatch {
  private static final int MOST_PASSES = 40;

  private record Edit(int from, int to, String text) {}

  private final String text;
  private final Outline outline;
  private final YamlWriter writer;
  private final List<Edit> edits = new ArrayList<>();

  private YamlPatch(String text) {
    this.text = text;
    outline = new Outline(text);
    writer = new YamlWriter(text.stripLeading().startsWith("{"));
  }

  /** The text, changed to hold the wanted tree. */
  static String apply(String text, Node.Mapping wanted) {
    String patched = converge(text, wanted);
    if (patched == null) {
      patched = converge(new YamlPatch(text).withoutAliases(), wanted);
    }
    return patched != null ? patched : rewrite(text, wanted);
  }

  /** The last resort: the comments, and then the tree written afresh. */
  static String rewrite(String text, Node.Mapping wanted) {
    String comments = lines(new Outline(text).comments(0, text.length()), 0);
    return comments + new YamlWriter(false).block(wanted, 0).stripLeading() + "\n";
  }

  /** Each pass makes one change to each collection, and reads the outcome back. */
  private static @Nullable String converge(String text, Node.Mapping wanted) {
    String current = text;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      YamlPatch patch = new YamlPatch(current);
      Span root = patch.outline.root();
      if (root == null) {
        return null;
      }
      if (Nodes.same(root.node(), wanted)) {
        return current;
      }
      if (!patch.changeMembers(root, wanted)) {
        return null;
      }
      current = patch.edited();
    }
    return null;
  }

  private String withoutAliases() {
    Span root = outline.root();
    if (root != null) {
      expand(root);
    }
    return edited();
  }

  private void expand(Span span) {
    if (span.style() == Style.ALIAS) {
      edits.add(new Edit(span.start(), span.end(), writer.flow(span.node())));
    }
    span.entries().forEach(entry -> expand(entry.value()));
  }

  private String edited() {
    edits.sort(Comparator.comparingInt(Edit::from));
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (Edit edit : edits) {
      if (edit.from() >= at) {
        out.append(text, at, edit.from()).append(edit.text());
        at = edit.to();
      }
    }
    return out.append(text, at, text.length()).toString();
  }

  private void change(Span parent, Entry entry, Node wanted) {
    Span old = entry.value();
    if (Nodes.same(old.node(), wanted)) {
      return;
    }
    boolean outgrown =
        parent.style() == Style.BLOCK
            && old.style() == Style.FLOW
            && outline.lineEnd(old.start()) >= old.end()
            && writer.fitsLine(old.node())
            && !writer.fitsLine(wanted);
    if (!outgrown && changeMembers(old, wanted)) {
      return;
    }
    boolean item = parent.node() instanceof Node.Sequence;
    if (parent.style() == Style.BLOCK) {
      String value = (item ? "" : ":") + writer.value(wanted, column(entry), item);
      replace(entry.keyEnd(), old.end(), value, entry);
    } else {
      replace(entry.keyEnd(), old.end(), (item ? "" : ": ") + writer.flow(wanted), entry);
    }
  }

  /** Returns false if the collection has to be replaced as a whole. */
  private boolean changeMembers(Span old, Node wanted) {
    if (old.entries().isEmpty()) {
      return false;
    }
    if (old.node() instanceof Node.Mapping && wanted instanceof Node.Mapping map) {
      return changeMap(old, map);
    }
    return old.node() instanceof Node.Sequence
        && wanted instanceof Node.Sequence list
        && changeList(old, list.items());
  }

  private boolean changeMap(Span old, Node.Mapping wanted) {
    if (wanted.entries().isEmpty()) {
      return false;
    }
    List<Entry> entries = old.entries();
    List<String> keys = List.copyOf(wanted.entries().keySet());
    Map<String, Node> added = Nodes.entries(wanted);
    entries.forEach(entry -> added.remove(entry.key()));
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (wanted.get(entry.key()) == null) {
        if (i < keys.size() && added.containsKey(keys.get(i))) {
          edits.add(new Edit(entry.start(), entry.keyEnd(), writer.key(keys.get(i))));
        } else {
          remove(old, i, i + 1);
        }
        return true;
      }
    }
    if (added.isEmpty()) {
      entries.forEach(entry -> change(old, entry, Objects.requireNonNull(wanted.get(entry.key()))));
    } else {
      insert(old, entries.size(), Nodes.mapping(added));
    }
    return true;
  }

  private boolean changeList(Span old, List<Node> wanted) {
    List<Entry> entries = old.entries();
    int common = Math.min(entries.size(), wanted.size());
    int tail = 0;
    while (tail < common
        && Nodes.same(
            entries.get(entries.size() - 1 - tail).value().node(),
            wanted.get(wanted.size() - 1 - tail))) {
      tail++;
    }
    if (wanted.size() > common) {
      insert(
          old, common - tail, Nodes.sequence(wanted.subList(common - tail, wanted.size() - tail)));
    } else if (entries.size() == common) {
      for (int i = 0; i < common; i++) {
        change(old, entries.get(i), wanted.get(i));
      }
    } else if (common > 0) {
      remove(old, common - tail, entries.size() - tail);
    }
    return common > 0;
  }

  private void insert(Span parent, int index, Node members) {
    Entry first = parent.entries().get(0);
    int after = index == 0 ? first.start() : parent.entries().get(index - 1).value().end();
    if (parent.style() == Style.FLOW) {
      String written = writer.flow(members);
      written = written.substring(1, written.length() - 1);
      edits.add(new Edit(after, after, index == 0 ? written + ", " : ", " + written));
    } else if (index == 0) {
      String lines = writer.block(members, column(first)).stripLeading();
      edits.add(new Edit(after, after, lines + "\n" + " ".repeat(column(first))));
    } else {
      int end = outline.lineEnd(after);
      edits.add(new Edit(end, end, writer.block(members, column(first))));
    }
  }

  /** Removes some, but not all, of the members. */
  private void remove(Span parent, int from, int to) {
    List<Entry> entries = parent.entries();
    Entry first = entries.get(from);
    int end = entries.get(to - 1).value().end();
    int lineStart = outline.lineStart(first.start());
    if (parent.style() == Style.BLOCK && text.substring(lineStart, first.start()).isBlank()) {
      int lineEnd = outline.lineEnd(end);
      String kept = lines(outline.comments(first.start(), lineEnd), column(first));
      edits.add(new Edit(lineStart, Math.min(text.length(), lineEnd + 1), kept));
    } else if (to < entries.size()) {
      replace(first.start(), entries.get(to).start(), "", first);
    } else {
      replace(entries.get(from - 1).value().end(), end, "", entries.get(from - 1));
    }
  }

  /** Replaces a stretch, and moves the comments in it to above the line of the given entry. */
  private void replace(int from, int to, String replacement, Entry entry) {
    List<String> comments = outline.comments(from, to);
    int start = comments.isEmpty() ? from : outline.lineStart(entry.start());
    String head = text.substring(start, from);
    String kept = lines(comments, head.length() - head.stripLeading().length());
    edits.add(new Edit(start, to, kept + head + replacement));
  }

  private int column(Entry entry) {
    return entry.start() - outline.lineStart(entry.start());
  }

  private static String lines(List<String> comments, int column) {
    return comments.stream()
        .map(line -> " ".repeat(column) + line + "\n")
        .collect(Collectors.joining());
  }
}
