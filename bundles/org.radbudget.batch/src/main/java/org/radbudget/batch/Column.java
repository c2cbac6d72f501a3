package org.radbudget.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.radbudget.api.Refusal;
import org.radbudget.core.document.Node;
import org.radbudget.text.Conventions;
import org.radbudget.text.Dates;
import org.radbudget.text.Numbers;
import org.radbudget.text.Typing;

/**
 * Turns the cells of one column into values of the case. Numbers and dates are written again in a
 * form that means the same whatever conventions the case has.
 *
 * @param index its place among the table's columns
 * @param headingUnit the unit in its heading, or empty
 * @param caseUnit the unit of the value that it replaces, or empty
 */
record Column(
    int index,
    String heading,
    Target target,
    String headingUnit,
    String caseUnit,
    Column.Setting setting) {
  /** What all columns of a table share. */
  record Setting(Conventions conventions, Path tableFolder, Path caseFolder) {}

  Column with(Target place, String unitOfBareNumbers) {
    return new Column(index, heading, place, headingUnit, unitOfBareNumbers, setting);
  }

  /**
   * The value of a cell.
   *
   * @throws Refusal if it is empty or malformed
   */
  Node read(String cell) {
    if (cell.isEmpty() && target.kind() != Target.Kind.TEXT) {
      throw Texts.refusal("cell.empty");
    }
    if (!target.isList()) {
      return new Node.Scalar(one(cell), 0);
    }
    List<Node> items = new ArrayList<>();
    String separators = target.kind() == Target.Kind.TEXT ? "[;,、\n]" : "[;\n]";
    for (String item : Typing.normalise(cell).split(separators, -1)) {
      if (!item.isBlank()) {
        items.add(new Node.Scalar(one(item.trim()), 0));
      }
    }
    return new Node.Sequence(items, 0);
  }

  private String one(String cell) {
    return switch (target.kind()) {
      case MEASURE -> measure(cell);
      case DATE -> Dates.parse(cell, setting.conventions().dateOrder()).toString();
      case FILE -> file(cell);
      case TEXT -> cell;
    };
  }

  private String measure(String cell) {
    Numbers.Measure measure = Numbers.split(cell, setting.conventions().decimalMark());
    String unit = measure.unit().isEmpty() ? headingUnit : measure.unit();
    if (unit.isEmpty() && caseUnit.startsWith("%")) {
      throw Texts.refusal("cell.percent", Typing.excerpt(cell), heading);
    }
    unit = unit.isEmpty() ? caseUnit : unit;
    return unit.isEmpty() ? plain(measure.value()) : plain(measure.value()) + " " + unit;
  }

  private static String plain(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.toString(value);
  }

  /** A path is relative to the table, or else to the case. */
  private String file(String cell) {
    try {
      String name =
          cell.contains("\\") && !Files.exists(setting.tableFolder().resolve(cell))
              ? cell.replace('\\', '/')
              : cell;
      Path besideTable = setting.tableFolder().resolve(name).normalize();
      Path besideCase = setting.caseFolder().resolve(name).normalize();
      if (besideTable.equals(besideCase)) {
        return name;
      }
      if (!Files.exists(besideCase)) {
        return besideTable.toString();
      }
      if (Files.exists(besideTable) && !Files.isSameFile(besideTable, besideCase)) {
        throw Texts.refusal("cell.two-files", besideTable.toString(), besideCase.toString());
      }
      return name;
    } catch (InvalidPathException | IOException e) {
      throw Texts.refusal("cell.path", Typing.excerpt(cell));
    }
  }
}
