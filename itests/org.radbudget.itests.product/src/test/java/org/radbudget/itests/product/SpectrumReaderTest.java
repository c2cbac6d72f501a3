package org.radbudget.itests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SpectrumReaderTest extends LabTest {
  @Test
  void aShippedMethodReadsThroughAThirdPartysReader() throws Exception {
    Path examples = folder.resolve("gamma");
    assertThat(lab.run("examples", "efficiency-curve", examples.toString()).code()).isZero();
    Files.writeString(examples.resolve("simulated-sample.Spe"), "!");
    String file = examples.resolve("simulated.yaml").toString();
    assertThat(lab.run("run", file).err()).contains("known format");

    lab.install(new PluginJar("reader").reader().build(folder));
    lab.restart();

    // The reader gives counts alone, so the method now asks for what else it needs.
    assertThat(lab.run("run", file).err()).contains("live-time").doesNotContain("known format");
  }
}
