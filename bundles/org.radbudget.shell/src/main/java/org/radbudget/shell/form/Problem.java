package org.radbudget.shell.form;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Refusal;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.document.Node;
import org.radbudget.shell.document.CaseDocument;
import org.radbudget.shell.document.Nodes;
import org.radbudget.shell.document.Shapes;
import org.radbudget.shell.ui.Theme;
import org.radbudget.shell.ui.Words;

/**
 * A refusal in the words of the form.
 *
 * @param path its field; empty if it has none
 * @param place the labels along that path, such as "Points › 2 › Reading"
 * @param missing whether the entry has merely not been made yet
 */
public record Problem(String path, String place, String text, boolean missing) {
  /** Words a refusal of a document whose method has the given fields. */
  public static Problem of(Refusal refusal, CaseDocument document, List<FieldInfo> fields) {
    String path = refusal.field().orElse("");
    boolean elsewhere = refusal.file().filter(file -> !file.equals(document.name())).isPresent();
    Walk walk = new Walk(document.source().<Node>map(CaseFile::root).orElse(Nodes.BLANK), fields);
    if (!path.isEmpty()) {
      Stream.of(path.split("\\.", -1)).forEach(walk::step);
    }
    boolean missing = Inputs.isUnfinished(walk.node) || (!elsewhere && walk.isLeftOut());
    Message why = elsewhere || document.source().isEmpty() ? refusal.message() : refusal.reason();
    String text = missing ? Words.get("form.required") : Words.of(why);
    return new Problem(path, walk.labels.toString(), text, missing);
  }

  /** An entry that is still to be made is no cause for alarm. */
  public Theme.Tone tone() {
    return missing ? Theme.Tone.WARNING : Theme.Tone.ERROR;
  }

  /** Follows a path through the fields and the case together. */
  private static final class Walk {
    private final StringJoiner labels = new StringJoiner(" › ");
    private List<FieldInfo> members;
    private @Nullable FieldInfo field;
    private Node node;

    Walk(Node root, List<FieldInfo> fields) {
      node = root;
      members = fields;
    }

    boolean isLeftOut() {
      return field != null && field.isRequired() && node.isBlank();
    }

    void step(String name) {
      FieldInfo at = field;
      Field.Kind kind = at == null ? Field.Kind.GROUP : at.field().kind();
      if (at != null && kind == Field.Kind.LIST) {
        boolean numbered = name.matches("[1-9]\\d{0,8}");
        List<Node> items = Shapes.items(at.field(), node);
        int index = numbered ? Integer.parseInt(name) - 1 : 0;
        enter(
            Editors.element(at),
            numbered ? name : "",
            index < items.size() ? items.get(index) : node);
        if (!numbered) {
          step(name);
        }
      } else if (at != null && kind == Field.Kind.MAP) {
        enter(Editors.element(at), name, Shapes.entries(node).getOrDefault(name, node));
      } else {
        Map<String, Node> written =
            at == null || kind != Field.Kind.GROUP
                ? Nodes.entries(node)
                : Shapes.members(at.field(), node);
        FieldInfo member =
            members.stream().filter(one -> one.name().equals(name)).findFirst().orElse(null);
        String label =
            member != null
                ? Words.of(member.label())
                : members.isEmpty() || kind != Field.Kind.GROUP ? "" : name;
        enter(member, label, written.getOrDefault(Shapes.keyIn(written, name), Nodes.BLANK));
      }
    }

    private void enter(@Nullable FieldInfo next, String label, Node value) {
      field = next;
      members = next == null ? List.of() : next.members();
      node = value;
      if (!label.isEmpty()) {
        labels.add(label);
      }
    }
  }
}
