package org.radbudget.method.drumassay;

import java.nio.file.Path;
import java.util.List;
import org.radbudget.core.Engine;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.result.CheckOutcome;
import org.radbudget.core.result.Evaluation;
import org.radbudget.spectrum.Spectra;

/** Runs the examples with changes. */
final class Cases {
  static final String CEMENTED = "cemented-drum.yaml";
  static final String DRUMS = "calibration-drums.yaml";
  static final String POINT_SOURCE = "point-source-curve.yaml";

  private static final Engine ENGINE = Engine.of(new DrumAssay(new Spectra()));

  private Cases() {}

  /** Evaluates an example with some of its values replaced, given as pairs of path and YAML. */
  static Evaluation run(String example, String... changes) {
    String root = System.getProperty("radbudget.root");
    CaseFile file = CaseFile.read(Path.of(root, "examples", "drum-assay", example));
    for (int i = 0; i < changes.length; i += 2) {
      file = file.with(changes[i], CaseFile.parseValue(changes[i + 1]));
    }
    return ENGINE.evaluate(file);
  }

  static List<String> failed(Evaluation evaluation) {
    return evaluation.checks().stream().filter(c -> !c.passed()).map(CheckOutcome::name).toList();
  }
}
