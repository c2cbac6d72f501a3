package org.radbudget.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.radbudget.api.Message;
import org.radbudget.api.Refusal;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.document.Node;
import org.radbudget.core.document.Trees;
import org.radbudget.text.DecimalMark;
import org.radbudget.text.Numbers;
import org.radbudget.text.Table;
import org.radbudget.text.Typing;

/** A case with the places that a table's columns fill. It makes the case of each row. */
final class Template {
  private static final String ID = "id";
  private static final String IGNORED = "#";

  private final CaseFile source;
  private final List<FieldInfo> fields;
  private final List<Column> columns = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();
  private Node.Mapping prepared;
  private int idColumn = -1;

  Template(CaseFile source, List<FieldInfo> fields) {
    this.source = source;
    this.fields = fields;
    this.prepared = source.root();
  }

  /** Whether a heading is meant for this case. One that is only mistyped further on is too. */
  boolean knows(String heading) {
    if (isId(heading)) {
      return true;
    }
    int dot = heading.indexOf('.');
    if (dot > 0) {
      return Trees.match(heading.substring(0, dot), fields.stream().map(FieldInfo::name).toList())
          != null;
    }
    try {
      return !PathWalk.resolve(heading, fields, source.root()).steps().isEmpty();
    } catch (Refusal unknown) {
      return false;
    }
  }

  /**
   * Gives each column its place.
   *
   * @throws Refusal if a column has none, for then the case's own value would be used unnoticed
   */
  void bind(List<Table.Column> headings, Column.Setting setting) {
    List<Column> found = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      String name = headings.get(i).name();
      if (isId(name) && idColumn < 0) {
        idColumn = i;
      } else if (name.isEmpty()) {
        notes.add(Texts.message("note.unnamed"));
      } else if (!name.startsWith(IGNORED)) {
        Target target = resolve(name, source.root());
        String caseUnit = target.kind() == Target.Kind.MEASURE ? unitOf(target) : "";
        found.add(new Column(i, name, target, headings.get(i).unit(), caseUnit, setting));
      }
    }
    if (found.isEmpty()) {
      throw Texts.refusal("table.no-columns");
    }
    // A file replaces its settings, so it must come before the columns that give new ones.
    found.sort(Comparator.comparing(column -> column.target().kind() != Target.Kind.FILE));
    for (Column column : found) {
      String unitPath = column.target().parentPath() + ".unit";
      boolean hasUnitColumn =
          found.stream().anyMatch(other -> other.target().path().equals(unitPath));
      add(hasUnitColumn ? column.with(column.target(), "") : column);
    }
  }

  CaseFile source() {
    return source;
  }

  /** What the user should know about how the columns were understood. */
  List<Message> notes() {
    return notes.stream().distinct().toList();
  }

  /** The row's own id, or else its number. */
  String id(Table.Row row, int number) {
    return idColumn < 0 ? Integer.toString(number) : row.uncheckedCell(idColumn);
  }

  /**
   * The case with a row's values in it.
   *
   * @throws Refusal at the column of a cell that cannot be read
   */
  CaseFile fill(Table.Row row) {
    List<String> cells = row.cells();
    Node.Mapping root = prepared;
    for (Column column : columns) {
      try {
        root = column.target().fill(root, column.read(cells.get(column.index())));
      } catch (Refusal e) {
        throw e.inField(column.heading());
      }
    }
    return new CaseFile(source.name(), source.folder(), root);
  }

  /** Whether a column fills the field or a part of it. */
  boolean fills(Optional<String> field) {
    return field.isPresent()
        && columns.stream().anyMatch(column -> overlap(column.target().path(), field.get()));
  }

  private void add(Column found) {
    Target target = resolve(found.heading(), prepared);
    for (Column other : columns) {
      if (overlap(other.target().path(), target.path())) {
        throw Texts.refusal("column.twice", other.heading()).inField(found.heading());
      }
    }
    if (target.dropsSettings()) {
      notes.add(Texts.message("note.settings", found.heading(), target.path()));
    }
    if (found.headingUnit().isEmpty()
        && !found.caseUnit().isEmpty()
        && !found.caseUnit().startsWith("%")) {
      notes.add(Texts.message("note.unit", found.heading(), found.caseUnit()));
    }
    prepared = target.prepare(prepared);
    columns.add(found.with(target, found.caseUnit()));
    if (target.path().endsWith(".value") && !found.headingUnit().isEmpty()) {
      keepUnitOfBareNumbers(target.parentPath() + ".unit", found);
    }
  }

  /** In {@code {value: 500 g, u: 0.1}} the 0.1 must stay in grams under a column in kilograms. */
  private void keepUnitOfBareNumbers(String path, Column value) {
    boolean differs = !value.caseUnit().isEmpty() && !value.caseUnit().equals(value.headingUnit());
    if (differs && Trees.find(prepared, path) == null) {
      prepared = Trees.with(prepared, path, new Node.Scalar(value.caseUnit(), 0));
    }
  }

  private Target resolve(String heading, Node.Mapping root) {
    try {
      if (isId(heading)) {
        throw Texts.refusal("column.twice", ID);
      }
      return PathWalk.resolve(heading, fields, root);
    } catch (Refusal e) {
      throw e.inField(Typing.excerpt(heading));
    }
  }

  private static String unitOf(Target target) {
    Node current = target.current();
    if (current instanceof Node.Sequence list && !list.items().isEmpty()) {
      current = list.items().get(0);
    }
    if (current instanceof Node.Scalar scalar) {
      String first = Typing.normalise(scalar.text()).split(";", -1)[0];
      return Numbers.startsWithNumber(first) ? Numbers.split(first, DecimalMark.COMMA).unit() : "";
    }
    return "";
  }

  private static boolean overlap(String a, String b) {
    return a.equals(b) || a.startsWith(b + ".") || b.startsWith(a + ".");
  }

  private static boolean isId(String heading) {
    return Typing.key(heading).equals(ID);
  }
}
