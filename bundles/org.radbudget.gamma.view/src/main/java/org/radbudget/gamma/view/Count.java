package org.radbudget.gamma.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Refusal;
import org.radbudget.core.Engine;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.document.Node;
import org.radbudget.core.document.Trees;
import org.radbudget.core.lab.Resolver;
import org.radbudget.desktop.OpenCase;
import org.radbudget.spectrum.Spectrum;

/**
 * A spectrum as an open case counts it. The case may name it through its procedure or a lab file.
 *
 * @param written the case as it stands
 * @param resolved the case with its procedure and its lab files taken in
 * @param path of the field that names the spectrum
 */
record Count(OpenCase owner, CaseFile written, CaseFile resolved, String path) {
  private static final String SPECTRUM = "spectrum";
  private static final String BACKGROUND = "background";

  /** The symbol of a budget row for the counts of a line: its letter, nuclide and energy. */
  private static final Pattern ROW = Pattern.compile("[^(]+\\((\\S+) (\\d+\\.?\\d*).*");

  /** A line that the result uses, whether or not it shows a peak. */
  record Line(String nuclide, double energy) {}

  /**
   * That of the case that was in front last, among the cases that count one of a file's spectra.
   */
  static Optional<Count> find(
      Engine engine, List<OpenCase> cases, Path file, List<Spectrum> spectra, int index) {
    return cases.stream()
        .flatMap(open -> in(open, engine))
        .filter(count -> count.names(file) && count.takes(spectra, index))
        .findFirst();
  }

  /** The path of the table that fixes its regions. */
  String table() {
    return path.equals(BACKGROUND)
        ? "background-peaks"
        : path.replaceFirst(SPECTRUM + "$", "peaks");
  }

  /** Whether the spectrum is named in a file that other cases use too. */
  boolean isShared() {
    return resolved.fileOf(path).isPresent();
  }

  boolean isProcedure() {
    return written.find(Resolver.PER_SAMPLE).isPresent();
  }

  /**
   * The list that the count is a row of, if the case takes that list from another file. A list is
   * only ever replaced as a whole.
   */
  Optional<String> inheritedList() {
    return Optional.of(path.replaceFirst("\\.\\d+\\..*", ""))
        .filter(list -> !list.equals(path))
        .filter(list -> !(written.find(list).orElse(null) instanceof Node.Sequence));
  }

  /** The lines of this count in the case's budgets; nothing while the case has no result. */
  Optional<List<Line>> lines() {
    return owner
        .report()
        .map(
            report ->
                report.results().stream()
                    .flatMap(result -> result.budget().stream())
                    .filter(row -> row.field().equals(path))
                    .map(row -> ROW.matcher(row.symbol()))
                    .filter(Matcher::matches)
                    .map(symbol -> new Line(symbol.group(1), Double.parseDouble(symbol.group(2))))
                    .distinct()
                    .toList());
  }

  static String text(@Nullable Node node) {
    return node instanceof Node.Scalar scalar ? scalar.text() : "";
  }

  private static Stream<Count> in(OpenCase open, Engine engine) {
    try {
      CaseFile written = CaseFile.parse(open.text(), open.name(), open.folder());
      CaseFile resolved = engine.resolve(written);
      return Stream.concat(spectra(resolved.root(), ""), Stream.of(BACKGROUND))
          .map(path -> new Count(open, written, resolved, path));
    } catch (Refusal broken) {
      return Stream.empty();
    }
  }

  private static Stream<String> spectra(Node node, String prefix) {
    if (node instanceof Node.Sequence list) {
      return IntStream.range(0, list.items().size())
          .boxed()
          .flatMap(i -> spectra(list.items().get(i), prefix + (i + 1) + "."));
    }
    if (!(node instanceof Node.Mapping map)) {
      return Stream.empty();
    }
    return Trees.find(map, SPECTRUM) != null
        ? Stream.of(prefix + SPECTRUM)
        : map.entries().entrySet().stream()
            .flatMap(entry -> spectra(entry.getValue(), prefix + entry.getKey() + "."));
  }

  private boolean names(Path file) {
    Node field = resolved.find(path).orElse(null);
    String name = text(field instanceof Node.Mapping ? Trees.find(field, "file") : field);
    try {
      return Files.isSameFile(resolved.locationOf(name), file);
    } catch (IOException | Refusal absent) {
      return false;
    }
  }

  /** A case that gives no number takes the spectrum that its file marks for the purpose. */
  private boolean takes(List<Spectrum> spectra, int index) {
    String number = text(resolved.find(path + ".index").orElse(null));
    Spectrum.Role role =
        path.equals(BACKGROUND) ? Spectrum.Role.BACKGROUND : Spectrum.Role.FOREGROUND;
    return number.isEmpty()
        ? spectra.size() == 1 || spectra.get(index).role() == role
        : number.equals(Integer.toString(index + 1));
  }
}
