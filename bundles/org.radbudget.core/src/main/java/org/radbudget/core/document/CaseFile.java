package org.radbudget.core.document;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.radbudget.api.Refusal;
import org.radbudget.core.wording.Texts;
import org.radbudget.text.TextDecoder;
import org.radbudget.text.Typing;

/**
 * A case as a tree.
 *
 * @param name how refusals name it
 * @param folder what its paths are relative to
 */
public record CaseFile(String name, Path folder, Node.Mapping root) {
  /** The largest case file, in bytes. */
  public static final int MAX_BYTES = 2 << 20;

  /** Reads a file in any of the usual encodings. */
  public static CaseFile read(Path file) {
    try {
      String text = decode(LimitedFiles.read(file, MAX_BYTES));
      Path folder = file.toAbsolutePath().getParent();
      return parse(text, file.toString(), folder == null ? file : folder);
    } catch (Refusal refusal) {
      throw refusal.inFile(file.toString());
    }
  }

  /** Decodes the bytes of a case file, in the encoding that it declares if it declares one. */
  public static String decode(byte[] bytes) {
    return TextDecoder.decode(bytes, TypedYaml.declaredEncoding(bytes));
  }

  /** Parses the text of a case. */
  public static CaseFile parse(String text, String name, Path folder) {
    try {
      Node root = YamlReader.read(text);
      if (root instanceof Node.Mapping mapping) {
        return new CaseFile(name, folder, mapping);
      }
      throw Texts.refusal("case.not-a-map").atLine(1);
    } catch (Refusal refusal) {
      throw refusal.inFile(name);
    }
  }

  /** Parses one value as a case file would hold it, such as {@code {value: 1, u: 2 %}}. */
  public static Node parseValue(String yaml) {
    return YamlReader.read(yaml);
  }

  /** The id of its method. */
  public String methodId() {
    if (find("method").orElse(null) instanceof Node.Scalar id && !id.isBlank()) {
      return Typing.normalise(id.text()).toLowerCase(Locale.ROOT);
    }
    throw locate(Texts.refusal("case.no-method").inField("method"));
  }

  /** The value at a dotted path, in which rows count from 1. */
  public Optional<Node> find(String path) {
    return Optional.ofNullable(Trees.find(root, path));
  }

  /** This case with the value at a dotted path replaced or added. */
  public CaseFile with(String path, Node value) {
    try {
      return new CaseFile(name, folder, Trees.with(root, path, value));
    } catch (Refusal refusal) {
      throw locate(refusal.inField(path));
    }
  }

  /** Places a refusal that names no file in this one, at the line of its field. */
  public Refusal locate(Refusal refusal) {
    if (refusal.file().isPresent()) {
      return refusal;
    }
    Optional<String> field = refusal.field();
    return refusal.inFile(name).atLine(field.isPresent() ? Trees.line(root, field.get()) : 0);
  }
}
