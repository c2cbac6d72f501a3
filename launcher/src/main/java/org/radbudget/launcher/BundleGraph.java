package org.radbudget.launcher;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the bundles that one bundle needs, directly or through others. */
public final class BundleGraph {
  private final Map<String, List<BundleFile>> providers = new HashMap<>();

  public BundleGraph(Collection<BundleFile> bundles) {
    for (BundleFile bundle : bundles) {
      for (String offer : bundle.offers()) {
        List<BundleFile> known = providers.get(offer);
        if (known == null) {
          known = new ArrayList<>(1);
          providers.put(offer, known);
        }
        known.add(bundle);
      }
    }
  }

  /** The bundles that offer a key. */
  public List<BundleFile> offering(String key) {
    return providers.getOrDefault(key, List.of());
  }

  /** The bundle and all that it needs, each after its own needs. */
  public List<BundleFile> closure(BundleFile root) {
    List<BundleFile> ordered = new ArrayList<>();
    visit(root, new HashSet<>(), ordered);
    return ordered;
  }

  private void visit(BundleFile bundle, Set<String> seen, List<BundleFile> ordered) {
    if (!seen.add(bundle.name())) {
      return;
    }
    for (String need : bundle.needs()) {
      if (!bundle.offers().contains(need)) {
        for (BundleFile provider : offering(need)) {
          // A method is loaded only when it is asked for by id, since a lab may have removed it.
          if (provider.offered(BundleFile.METHOD).isEmpty()) {
            visit(provider, seen, ordered);
          }
        }
      }
    }
    ordered.add(bundle);
  }
}
