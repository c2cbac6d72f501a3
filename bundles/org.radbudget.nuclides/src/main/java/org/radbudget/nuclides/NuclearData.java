package org.radbudget.nuclides;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.radbudget.api.Field;
import org.radbudget.api.Labels;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Values;

/**
 * The nuclides of one model: those of the library, with the changes and additions that the case
 * makes under {@code nuclear-data}.
 *
 * <pre>{@code
 * Nuclide nuclide = NuclearData.of(in, model).nuclide(in, NUCLIDE);
 * Quantity today = activity.times(nuclide.remaining(certified, measured, "standard"));
 * }</pre>
 */
public final class NuclearData {
  static final Labels LABELS = Labels.of(NuclearData.class);

  private final Model model;
  private final Map<String, Values> changes = new HashMap<>();

  private NuclearData(Values in, Model model) {
    this.model = model;
    for (Map.Entry<String, Values> entry : in.get(Changes.FIELD).entrySet()) {
      String written = entry.getKey();
      Optional<String> name = NuclideNames.parse(written);
      if (name.isEmpty()) {
        throw in.refusalAt(Changes.FIELD, written, LABELS.message("nuclide.unreadable", written));
      }
      if (changes.put(name.get(), entry.getValue()) != null) {
        throw in.refusalAt(Changes.FIELD, written, LABELS.message("nuclide.twice", name.get()));
      }
    }
  }

  /**
   * The optional field {@code nuclear-data}, to be listed among a method's fields.
   *
   * @param group the budget group of the values that a case writes there
   */
  public static Field<Map<String, Values>> field(String group) {
    return Changes.FIELD.inGroup(group);
  }

  /**
   * The data for a model.
   *
   * @param in the values that hold {@link #field}
   */
  public static NuclearData of(Values in, Model model) {
    return new NuclearData(in, model);
  }

  /**
   * The nuclide that a text or choice field names.
   *
   * @throws org.radbudget.api.Refusal at the field, if neither the library nor the case knows it
   */
  public Nuclide nuclide(Values values, Field<String> field) {
    String written = values.get(field);
    return find(written).orElseThrow(() -> values.refusal(field, unknown(written)));
  }

  /**
   * The nuclide that a key of a map names.
   *
   * @throws org.radbudget.api.Refusal at the entry, if neither the library nor the case knows it
   */
  public Nuclide nuclideAt(Values values, Field<?> map, String key) {
    return find(key).orElseThrow(() -> values.refusalAt(map, key, unknown(key)));
  }

  /** The nuclide of a name in any spelling, if the library or the case knows it. */
  public Optional<Nuclide> find(String written) {
    Optional<String> name = NuclideNames.parse(written);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Library.Entry entry = Library.find(name.get());
    Values changed = changes.get(name.get());
    return entry == null && changed == null
        ? Optional.empty()
        : Optional.of(new Nuclide(model, name.get(), entry, new Changes(changed)));
  }

  /** The names of the library's nuclides, by rising mass number. */
  public static List<String> libraryNames() {
    return Library.names();
  }

  /** The library's lines of one of {@link #libraryNames}, whatever a case says; else none. */
  public static List<Line> libraryLines(String name) {
    Library.Entry entry = Library.find(name);
    return entry == null ? List.of() : List.copyOf(entry.lines());
  }

  private static Message unknown(String written) {
    Optional<String> name = NuclideNames.parse(written);
    return name.isPresent()
        ? LABELS.message("nuclide.unknown", name.get(), Library.names())
        : LABELS.message("nuclide.unreadable", written);
  }
}
