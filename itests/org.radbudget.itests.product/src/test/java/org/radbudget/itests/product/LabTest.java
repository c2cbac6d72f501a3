package org.radbudget.itests.product;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh lab. */
abstract class LabTest {
  /** What a {@link PluginJar}'s method states for 21.0 ± 0.5: twice both, and k = 2. */
  static final String DOUBLED = "42.0 ± 2.0";

  @TempDir Path folder;
  Lab lab;

  @BeforeEach
  void open() throws Exception {
    lab = new Lab(folder);
  }

  @AfterEach
  void close() throws Exception {
    lab.close();
  }
}
