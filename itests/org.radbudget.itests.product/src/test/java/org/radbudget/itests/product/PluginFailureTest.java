package org.radbudget.itests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.radbudget.host.Plugin;
import org.radbudget.host.Plugin.State;

/** A plugin that fails stays listed with its reason, can be removed, and harms no other. */
class PluginFailureTest extends LabTest {
  private static final String BAD = "org.example.bad";
  private static final String ACTIVATOR =
      """
      public static class Boot implements org.osgi.framework.BundleActivator {
        public void start(org.osgi.framework.BundleContext c) { throw new Error("no licence"); }
        public void stop(org.osgi.framework.BundleContext c) {}
      }
      """;

  static Stream<Arguments> faults() {
    String thrower = "public Doubling() { throw new IllegalStateException(\"no detector\"); }";
    return Stream.of(
        arguments(
            "needs org.absent 2.0.0", bad().header("Import-Package", "org.absent;version=2,*")),
        arguments("newer method API, [9.0,10)", api("[9.0,10)")),
        arguments("older method API", api("[0.1,0.2)")),
        arguments(
            "newer Java",
            bad()
                .header("-noee", "true")
                .header(
                    "Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")),
        arguments("repeats the method id 'formula'", bad().id("formula")),
        arguments("'good', which org.example.good already has", bad().id("good")),
        arguments("@MethodId", bad().id("")),
        arguments(
            "would replace org.radbudget.api", bad().header("Export-Package", "org.radbudget.api")),
        arguments("at start (IllegalStateException: no detector)", bad().members(thrower)),
        arguments(
            "at start (ArithmeticException", bad().members("static int z = 1 / \"\".length();")),
        arguments(
            "at start (Error: no licence)",
            bad().members(ACTIVATOR).header("Bundle-Activator", BAD + ".Doubling$Boot")),
        arguments("service java.lang.Runnable", bad().members("@Reference Runnable missing;")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultyPlugin(String reason, PluginJar faulty) throws Exception {
    lab.install(new PluginJar("good").build(folder));

    Plugin installed = lab.install(faulty.build(folder));

    assertThat(Lab.reason(installed)).contains(reason);
    assertListedHarmlessAndRemovable(reason);
  }

  @Test
  void aJarThatChangedAfterwardsIsNotStarted() throws Exception {
    Path stored = installBesideGood();
    Files.write(stored, Files.readAllBytes(bad().factor("3").build(folder)));
    lab.restart();

    Lab.Outcome outcome = lab.runPlugin("bad");

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(BAD, "has changed").doesNotContain("\tat ");
    assertThat(lab.product.loadedBundles()).doesNotContain(BAD);
    assertListedHarmlessAndRemovable("has changed");
  }

  @Test
  void aJarThatWasCutShort() throws Exception {
    Files.write(installBesideGood(), new byte[] {'P', 'K'});
    assertListedHarmlessAndRemovable("corrupt");
  }

  @Test
  void aJarThatWasDeleted() throws Exception {
    Files.delete(installBesideGood());
    assertListedHarmlessAndRemovable("is missing");
  }

  @Test
  void installingTheSameJarAgainMendsIt() throws Exception {
    Path jar = bad().build(folder);
    lab.install(jar);
    Files.write(lab.storedJars().get(0), new byte[1], StandardOpenOption.APPEND);
    lab.restart();
    assertThat(lab.listed(BAD).state()).isEqualTo(State.FAILED);

    assertThat(lab.install(jar).state()).isEqualTo(State.INSTALLED);
  }

  @Test
  void aJarCopiedIntoTheFolderIsListedButNotStarted() throws Exception {
    Path plugins = Files.createDirectories(lab.home.resolve("plugins"));
    Files.copy(bad().build(folder), plugins.resolve("copied.jar"));

    assertThat(Lab.reason(lab.listed("copied.jar"))).contains("plugin install");
    assertThat(lab.runPlugin("bad").code()).isEqualTo(2);
    lab.product.remove("copied.jar");
    assertThat(lab.jars()).isEmpty();
  }

  @Test
  void aPluginThatNeverFinishesStartingIsGivenUp() throws Exception {
    String waiting =
        "public Doubling() { new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); }";
    String jar = bad().members(waiting).build(folder).toString();
    ProcessBuilder install = lab.process("plugin", "install", jar, "--trust");
    install.environment().put("RADBUDGET_JAVA_OPTIONS", "-Dradbudget.plugin.seconds=1");

    Lab.Outcome outcome = Lab.finish(install.start());

    assertThat(outcome.out() + outcome.err()).contains("did not finish starting");
    lab.product.remove(BAD);
    assertThat(lab.storedJars()).isEmpty();
  }

  @Test
  void aPluginThatLacksALibraryWorksOnceTheLibraryIsInstalled() throws Exception {
    lab.install(bad().header("Import-Package", "org.example.good,*").build(folder));
    assertThat(lab.listed(BAD).state()).isEqualTo(State.FAILED);

    lab.install(new PluginJar("good").header("Export-Package", "org.example.good").build(folder));
    assertThat(lab.runPlugin("bad").out()).contains(DOUBLED);
    lab.restart();
    assertThat(lab.runPlugin("bad").out()).contains(DOUBLED);

    lab.product.remove("good");
    assertThat(Lab.reason(lab.listed(BAD))).contains("org.example.good");
  }

  private Path installBesideGood() throws Exception {
    lab.install(bad().build(folder));
    Path stored = lab.storedJars().get(0);
    lab.install(new PluginJar("good").build(folder));
    return stored;
  }

  private void assertListedHarmlessAndRemovable(String reason) throws Exception {
    lab.restart();
    assertThat(lab.listed(BAD).state()).isEqualTo(State.FAILED);
    assertThat(Lab.reason(lab.listed(BAD))).contains(reason);
    assertThat(lab.runPlugin("good").out()).contains(DOUBLED);
    assertThat(lab.runTemplate("formula").code()).isZero();

    lab.product.remove(BAD);
    assertThat(lab.jars()).extracting(Plugin::name).containsExactly("org.example.good");
    assertThat(lab.storedJars()).hasSize(1);
  }

  private static PluginJar bad() {
    return new PluginJar("bad");
  }

  private static PluginJar api(String range) {
    return bad().header("Import-Package", "org.radbudget.api;version=\"" + range + "\",*");
  }
}
