package org.radbudget.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.radbudget.host.Feature;

/** The product's own files: its bundles for this machine, and the features that group them. */
final class Distribution {
  private final Path root;
  private final SortedMap<String, BundleFile> methods = new TreeMap<>();
  private final List<Feature> allFeatures = new ArrayList<>();
  private final BundleGraph graph;

  Distribution(Path root) throws IOException {
    this.root = root;
    List<BundleFile> bundles = new ArrayList<>();
    for (BundleFile bundle : BundleIndex.read(root)) {
      if (Platform.runs(bundle)) {
        bundles.add(bundle);
        for (String id : bundle.offered(BundleFile.METHOD)) {
          methods.put(id, bundle);
        }
      }
    }
    for (String line : Clause.split(Files.readString(root.resolve(BundleIndex.FEATURES)), '\n')) {
      List<String> cells = Clause.split(line, '\t');
      allFeatures.add(new Feature(cells.get(0), cells.subList(1, cells.size())));
    }
    graph = new BundleGraph(bundles);
  }

  Path root() {
    return root;
  }

  BundleGraph graph() {
    return graph;
  }

  /** The shipped methods by id. */
  SortedMap<String, BundleFile> methods() {
    return methods;
  }

  Optional<BundleFile> bundle(String name) {
    List<BundleFile> found = graph.offering(BundleFile.BUNDLE + name);
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  /** The features that this distribution has. */
  List<Feature> features() {
    return allFeatures.stream().filter(f -> methods.keySet().containsAll(f.methods())).toList();
  }

  /** The feature of this name or with this method, even if this distribution lacks it. */
  Optional<Feature> featureOf(String name) {
    return allFeatures.stream()
        .filter(f -> f.name().equals(name) || f.methods().contains(name))
        .findFirst();
  }

  /** The shipped methods that a method id or a feature's name stands for. */
  List<String> methodsNamed(String name) {
    if (methods.containsKey(name)) {
      return List.of(name);
    }
    return featureOf(name).stream()
        .flatMap(f -> f.methods().stream())
        .filter(methods::containsKey)
        .toList();
  }
}
