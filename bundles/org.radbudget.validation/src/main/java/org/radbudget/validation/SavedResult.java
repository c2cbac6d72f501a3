package org.radbudget.validation;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.radbudget.api.Refusal;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.document.LimitedFiles;
import org.radbudget.core.document.Node;
import org.radbudget.core.result.InputFile;

/** A JSON result that was saved earlier. */
public final class SavedResult {
  /** The largest result that is read, in bytes. */
  public static final int MAX_BYTES = 32 << 20;

  private static final int MAX_FOLDER_DEPTH = 64;

  final Json root;
  private final Path file;

  private SavedResult(Path file, Json root) {
    this.file = file;
    this.root = root;
  }

  /**
   * Reads one.
   *
   * @throws Refusal if the file is not a result of format 1
   */
  public static SavedResult read(Path file) {
    try {
      Json root = Json.parse(LimitedFiles.read(file, MAX_BYTES));
      if (root.get("case").kind() != Json.Kind.OBJECT
          || root.get("results").kind() != Json.Kind.ARRAY
          || root.get("method").get("id").text().isEmpty()) {
        throw Texts.refusal("result.not-a-result");
      }
      if (root.get("format").number() != 1) {
        throw Texts.refusal("result.format", root.get("format").brief()).inField("format");
      }
      return new SavedResult(file, root);
    } catch (Refusal refusal) {
      throw refusal.inFile(file.toString());
    }
  }

  /** The files that the evaluation read, with their digests at the time. */
  public List<InputFile> files() {
    return root.get("files").items().stream()
        .map(item -> new InputFile(item.get("path").text(), item.get("sha256").text()))
        .toList();
  }

  /** The case that it holds, with its paths relative to the given folder. */
  CaseFile source(Path folder) {
    return new CaseFile(file.toString(), folder, (Node.Mapping) root.get("case").toNode());
  }

  /**
   * Where the case's files are now: the first of the likely folders that has the most of them.
   * Digests play no part in the choice, or a changed file beside the result would go unnoticed for
   * as long as its original exists.
   */
  public Path findFolder() {
    List<Path> candidates = likelyFolders();
    Path best = candidates.get(0);
    long most = 0;
    for (Path folder : candidates) {
      long count =
          files().stream().filter(input -> locate(folder, input.path()).isPresent()).count();
      if (count > most) {
        most = count;
        best = folder;
      }
    }
    return best;
  }

  /**
   * Each ending of the recorded folder, under the result's folder and then under each above it.
   * That finds a tree that was moved as a whole, and lastly the recorded folder itself.
   */
  private List<Path> likelyFolders() {
    String recorded = root.get("caseFile").get("folder").text();
    List<String> parts =
        new ArrayList<>(List.of(recorded.replace('\\', '/').split("/", MAX_FOLDER_DEPTH)));
    parts.removeIf(String::isEmpty);
    List<Path> folders = new ArrayList<>();
    for (Path above = file.toAbsolutePath().normalize().getParent();
        above != null;
        above = above.getParent()) {
      for (int from = 0; from <= parts.size(); from++) {
        resolve(above, String.join(File.separator, parts.subList(from, parts.size())))
            .filter(Files::isDirectory)
            .ifPresent(folders::add);
      }
    }
    return folders;
  }

  /** The file that a case means by a path, if it is there. */
  static Optional<Path> locate(Path folder, String path) {
    return resolve(folder, path.replace('\\', '/')).filter(Files::isRegularFile);
  }

  private static Optional<Path> resolve(Path folder, String path) {
    try {
      return Optional.of(folder.resolve(path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
