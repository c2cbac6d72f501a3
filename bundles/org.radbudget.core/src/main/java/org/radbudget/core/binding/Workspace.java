package org.radbudget.core.binding;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.radbudget.api.Message;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.core.catalog.InstalledMethod;
import org.radbudget.core.document.Node;
import org.radbudget.core.graph.Description;
import org.radbudget.core.graph.Formulas;
import org.radbudget.core.graph.Graph;
import org.radbudget.core.result.Certificate;
import org.radbudget.core.result.ExactInput;
import org.radbudget.core.wording.Texts;
import org.radbudget.text.Tables;

/** What one evaluation builds up while its case is read and its model written. */
public final class Workspace {
  /** A certificate and the field that cites it. */
  public record Cited(String field, Certificate certificate) {}

  private final InstalledMethod method;
  private final Cache cache;
  private final ParsedQuantities quantities;
  private final Tables tables;
  private final NamedFiles files;
  private final Graph graph = new Graph();
  private final Formulas formulas = new Formulas(graph);
  private final Set<Message> warnings = new LinkedHashSet<>();
  private final List<Cited> certificates = new ArrayList<>();
  private final List<ExactInput> exactInputs = new ArrayList<>();

  /** For a case in the given folder. */
  public Workspace(
      InstalledMethod method,
      Path folder,
      Cache cache,
      ParsedQuantities quantities,
      Tables tables) {
    this.quantities = quantities;
    this.method = method;
    this.cache = cache;
    this.tables = tables;
    files = new NamedFiles(folder, cache);
  }

  /** The case's method. */
  public InstalledMethod method() {
    return method;
  }

  /** What is kept between evaluations. */
  public Cache cache() {
    return cache;
  }

  StatedQuantity read(FieldInfo info, Node node, Place place) {
    return quantities.read(this, info, node, place).placeIn(this);
  }

  void cite(Description input) {
    if (input.certificate() != null) {
      certificates.add(new Cited(input.field(), input.certificate()));
    }
  }

  Tables tables() {
    return tables;
  }

  /** The files that the case names. */
  public NamedFiles files() {
    return files;
  }

  /** The model's graph. */
  public Graph graph() {
    return graph;
  }

  /** The parser for the model's formulas. */
  public Formulas formulas() {
    return formulas;
  }

  /** The warnings so far, each once. Add to it. */
  public Set<Message> warnings() {
    return warnings;
  }

  /** Adds one of the core's warnings. */
  public void warn(String key, Object... arguments) {
    warnings.add(Texts.message(key, arguments));
  }

  /** The certificates that the case cites. */
  public List<Cited> certificates() {
    return certificates;
  }

  /** The quantities that the case states without uncertainty. */
  public List<ExactInput> exactInputs() {
    return exactInputs;
  }
}
