package org.radbudget.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Refusal;
import org.radbudget.core.Engine;
import org.radbudget.core.Progress;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.InputFile;
import org.radbudget.core.result.MethodInfo;

/**
 * What came of recomputing a saved result.
 *
 * @param method the method as it is installed now
 * @param differences those of the files first, then the method's, then the values'
 * @param numbers how many numbers were compared
 * @param refusal why the case no longer gives a result, or null if it does
 */
public record Recheck(
    MethodInfo method, List<Difference> differences, int numbers, @Nullable Refusal refusal) {
  /**
   * Recomputes a result.
   *
   * @param folder what the case's paths are relative to now
   * @throws Refusal if its method is not installed
   */
  public static Recheck of(SavedResult saved, Path folder, Engine engine, Progress progress) {
    MethodInfo method = engine.catalog().method(saved.root.get("method").get("id").text()).info();
    Evaluation evaluation;
    try {
      evaluation = engine.evaluate(saved.source(folder), progress);
    } catch (Refusal refusal) {
      List<InputFile> files =
          saved.files().stream().map(file -> digest(folder, file.path())).toList();
      return new Recheck(method, origins(saved, files, method), 0, refusal);
    }
    List<Difference> differences = origins(saved, evaluation.files(), method);
    JsonComparison values = new JsonComparison(saved.root, ResultJson.of(evaluation).root);
    differences.addAll(values.differences());
    return new Recheck(method, List.copyOf(differences), values.numbers(), null);
  }

  /** Whether everything is as it was. */
  public boolean agrees() {
    return differences.isEmpty() && refusal == null;
  }

  private static List<Difference> origins(
      SavedResult saved, List<InputFile> files, MethodInfo method) {
    List<Difference> differences = new ArrayList<>();
    Map<String, String> digests = new LinkedHashMap<>();
    files.forEach(file -> digests.put(file.path(), file.sha256()));
    for (InputFile file : saved.files()) {
      String now = digests.remove(file.path());
      if (!file.sha256().equals(now)) {
        differences.add(
            new Difference(
                Difference.Kind.FILE, file.path(), file.sha256(), now == null ? "" : now));
      }
    }
    digests.forEach(
        (path, now) -> differences.add(new Difference(Difference.Kind.FILE, path, "", now)));
    String version = saved.root.get("method").get("version").text();
    String digest = saved.root.get("method").get("sha256").text();
    if (!version.equals(method.version())) {
      differences.add(
          new Difference(Difference.Kind.METHOD_VERSION, method.id(), version, method.version()));
    } else if (!digest.equals(method.sha256())) {
      differences.add(
          new Difference(Difference.Kind.METHOD_DIGEST, method.id(), digest, method.sha256()));
    }
    return differences;
  }

  /** The digest is empty if the file cannot be read. */
  private static InputFile digest(Path folder, String path) {
    return new InputFile(
        path, SavedResult.locate(folder, path).flatMap(Digests::sha256).orElse(""));
  }
}
