package org.radbudget.itests.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.osgi.framework.BundleException;
import org.radbudget.host.Plugin;
import org.radbudget.launcher.Product;

/** A lab's folder and home, with the assembled product running on them in a Felix of its own. */
final class Lab implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("radbudget.root"));
  static final Path DISTRIBUTION = ROOT.resolve("target/radbudget");

  record Outcome(int code, String out, String err) {}

  final Path folder;
  final Path home;
  Product product;

  Lab(Path folder) throws IOException, BundleException {
    Locale.setDefault(Locale.ENGLISH);
    this.folder = folder;
    home = folder.resolve("home 研究所");
    product = Product.start(DISTRIBUTION, home);
  }

  /** Goes on in a new framework, as after a restart. */
  void restart() throws IOException, BundleException {
    product.close();
    product = Product.start(DISTRIBUTION, home);
  }

  Outcome run(String... arguments) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ByteArrayOutputStream complained = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(printed, true, UTF_8));
      System.setErr(new PrintStream(complained, true, UTF_8));
      int code = product.run(List.of(arguments));
      return new Outcome(code, printed.toString(UTF_8), complained.toString(UTF_8));
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }

  Outcome runTemplate(String id) throws IOException {
    Path file = Files.writeString(folder.resolve(id + ".yaml"), run("new", id).out());
    return run("run", file.toString(), "--format", "json");
  }

  /** Runs a {@link PluginJar}'s method on 21.0 ± 0.5. */
  Outcome runPlugin(String id) throws IOException {
    String text = "format: 1\nmethod: " + id + "\nx: {value: 21, u: 0.5}\n";
    return run("run", Files.writeString(folder.resolve("plugin.yaml"), text).toString());
  }

  Plugin install(Path jar) {
    return product.install(jar, product.inspect(jar).sha256());
  }

  Plugin listed(String name) {
    return product.plugins().stream().filter(p -> p.name().equals(name)).findFirst().orElseThrow();
  }

  List<Plugin> jars() {
    return product.plugins().stream().filter(p -> !p.shipped()).toList();
  }

  List<Path> storedJars() throws IOException {
    try (var files = Files.list(home.resolve("plugins/jars"))) {
      return files.toList();
    }
  }

  /** The start script as a process of its own, on this home. */
  ProcessBuilder process(String... arguments) {
    List<String> command = new ArrayList<>(List.of(ROOT.resolve("launcher/radbudget").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("RADBUDGET_HOME", home.toString());
    builder.environment().put("RADBUDGET_BUILD", "never");
    return builder;
  }

  static Outcome finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  static String reason(Plugin plugin) {
    return plugin.reason().map(reason -> reason.in(Locale.ENGLISH)).orElse("");
  }

  @Override
  public void close() throws BundleException {
    product.close();
  }
}
