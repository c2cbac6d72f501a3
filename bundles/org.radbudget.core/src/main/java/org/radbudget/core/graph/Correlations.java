package org.radbudget.core.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.radbudget.core.wording.Texts;

/** The correlation coefficients among the inputs of one graph. */
public final class Correlations {
  /** The most inputs that may be linked to each other. */
  public static final int MAX_CLUSTER = 300;

  /**
   * Two linked inputs.
   *
   * @param joint whether their uncertainties were estimated from the same data, so that they share
   *     their degrees of freedom, even if r is 0
   */
  public record Pair(Input a, Input b, double r, boolean joint) {}

  private final List<Input> inputs;
  private final List<Pair> pairs = new ArrayList<>();
  private final Set<Integer> linked = new HashSet<>();

  Correlations(List<Input> inputs) {
    this.inputs = inputs;
  }

  /** Links two inputs. */
  public void add(Input a, Input b, double r, boolean joint) {
    if (a.equals(b)) {
      throw Texts.refusal("correlation.self", a.symbol());
    }
    if (!(Math.abs(r) <= 1)) {
      throw Texts.refusal("correlation.range", r);
    }
    int key = Math.min(a.index(), b.index()) * Graph.MAX_INPUTS + Math.max(a.index(), b.index());
    if (!linked.add(key)) {
      throw Texts.refusal("correlation.twice", a.symbol(), b.symbol());
    }
    if (pairs.size() >= MAX_CLUSTER * MAX_CLUSTER) {
      throw Texts.refusal("correlation.too-many", MAX_CLUSTER);
    }
    if (r != 0 || joint) {
      pairs.add(new Pair(a, b, r, joint));
    }
  }

  /** All links. */
  public List<Pair> pairs() {
    return pairs;
  }

  /** xᵀ·R·y, for vectors over all inputs. With contributions for both, that is a covariance. */
  public double product(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    for (Pair pair : pairs) {
      int a = pair.a().index();
      int b = pair.b().index();
      sum += pair.r() * (x[a] * y[b] + x[b] * y[a]);
    }
    return sum;
  }

  /** The given inputs in sets that are independent of each other. Most sets have one member. */
  public List<Cluster> clusters(List<Input> among) {
    int[] leader = new int[inputs.size()];
    Arrays.fill(leader, -1);
    for (Input input : among) {
      leader[input.index()] = input.index();
    }
    List<Pair> within = new ArrayList<>();
    for (Pair pair : pairs) {
      if (leader[pair.a().index()] >= 0 && leader[pair.b().index()] >= 0) {
        leader[root(leader, pair.b().index())] = root(leader, pair.a().index());
        within.add(pair);
      }
    }
    Map<Integer, Cluster> clusters = new LinkedHashMap<>();
    for (Input input : among) {
      Cluster cluster = clusterOf(clusters, root(leader, input.index()));
      cluster.members().add(input);
      if (cluster.members().size() > MAX_CLUSTER) {
        throw Texts.refusal("correlation.too-many", MAX_CLUSTER);
      }
    }
    for (Pair pair : within) {
      clusterOf(clusters, root(leader, pair.a().index())).pairs().add(pair);
    }
    return new ArrayList<>(clusters.values());
  }

  private static Cluster clusterOf(Map<Integer, Cluster> clusters, int leader) {
    Cluster cluster = clusters.get(leader);
    if (cluster == null) {
      cluster = new Cluster(new ArrayList<>(), new ArrayList<>());
      clusters.put(leader, cluster);
    }
    return cluster;
  }

  private static int root(int[] leader, int index) {
    int at = index;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }
}
