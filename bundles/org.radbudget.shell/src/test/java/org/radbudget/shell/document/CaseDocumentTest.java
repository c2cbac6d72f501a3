package org.radbudget.shell.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.radbudget.api.Field;
import org.radbudget.api.Refusal;

class CaseDocumentTest {
  private static final Field<?> SPECTRUM =
      Field.group("spectrum", Field.file("file"), Field.integer("number").optional()).shorthand();
  private static final Field<?> ROOT = Field.group("", Field.text("title"), SPECTRUM);
  private static final Relocation PATHS = new Relocation(ROOT.members(), null);
  private static final String TEXT =
      "title: a.Spe\nspectrum: a.Spe # new\nx: {readings: {from-file: data/r.csv}}\n";

  @TempDir Path folder;

  @Test
  void aRunOfKeystrokesIsOneStep() {
    CaseDocument document = new CaseDocument("case", TEXT, folder);
    Slot title = Slot.of(document).member(ROOT, "title");
    title.type(Nodes.scalar("R"));
    title.type(Nodes.scalar("Rice"));
    title.set(Nodes.scalar("Tea"));
    document.undo();
    assertThat(document.text()).startsWith("title: Rice\n");
    document.undo();
    assertThat(document.isDirty()).isFalse();
    document.redo();
    document.redo();
    assertThat(document.text()).startsWith("title: Tea\n");
  }

  @Test
  void aShortGroupIsSpeltOutOnlyWhenItMustBe() {
    CaseDocument document = new CaseDocument("case", TEXT, folder);
    Slot spectrum = Slot.of(document).member(ROOT, "spectrum");
    spectrum.member(SPECTRUM, "file").set(Nodes.scalar("b.Spe"));
    assertThat(document.text()).contains("spectrum: b.Spe # new");
    spectrum.member(SPECTRUM, "number").set(Nodes.scalar("2"));
    assertThat(document.text()).contains("spectrum: {file: b.Spe, number: 2} # new");
  }

  @Test
  void pathsFollowSaveAsAndUndo() throws IOException {
    CaseDocument document = CaseDocument.open(Files.writeString(folder.resolve("case.yaml"), TEXT));
    Slot.of(document).member(ROOT, "spectrum").set(Nodes.scalar("b.Spe"));
    Path moved = Files.createDirectory(folder.resolve("sub")).resolve("case.yaml");
    document.saveAs(moved, PATHS);
    assertThat(moved)
        .content()
        .isEqualTo(
            "title: a.Spe\nspectrum: ../b.Spe # new\nx: {readings: {from-file: ../data/r.csv}}\n");
    document.undo();
    assertThat(document.text()).contains("spectrum: ../a.Spe", "../data/r.csv");
  }

  @Test
  void withoutItsMethodACaseStillFindsItsFiles() throws IOException {
    Files.createFile(folder.resolve("a.Spe"));
    Path moved = Files.createDirectory(folder.resolve("sub")).resolve("case.yaml");
    new CaseDocument("case", "method: m\nspectrum: a.Spe\n", folder)
        .saveAs(moved, Relocation.WITHOUT_FIELDS);
    assertThat(moved).content().isEqualTo("method: m\nspectrum: ../a.Spe\n");
  }

  @Test
  void aWindowsFileKeepsItsLineEndsAndItsWords() throws IOException {
    String text = "# 玄米の放射性セシウムを測定した結果です\r\ntitle: x\r\n";
    Path file = Files.writeString(folder.resolve("case.yaml"), text, Charset.forName("Shift_JIS"));
    CaseDocument document = CaseDocument.open(file);
    Slot.of(document).member(ROOT, "title").set(Nodes.scalar("µ"));
    document.saveAs(file, PATHS);
    assertThat(Files.readString(file)).isEqualTo(text.replace("x", "µ"));
  }

  @Test
  void aFailedSaveChangesNothing() {
    CaseDocument document = new CaseDocument("case", TEXT, folder);
    Slot.of(document).member(ROOT, "title").set(Nodes.scalar("Tea"));
    assertThatThrownBy(() -> document.saveAs(folder.resolve("no/such/case.yaml"), PATHS))
        .isInstanceOf(Refusal.class);
    assertThat(document.isDirty()).isTrue();
    assertThat(document.text()).contains("spectrum: a.Spe");
  }

  @Test
  void draftsAreTakenOverOnlyFromWindowsThatAreGone() throws IOException {
    Recovery.Draft draft = new CaseDocument("試料", TEXT, folder).draft();
    try (Recovery second = new Recovery(folder);
        Recovery third = new Recovery(folder)) {
      try (Recovery first = new Recovery(folder)) {
        first.keep("a", draft);
        assertThat(second.adopt()).isEmpty();
      }
      assertThat(second.adopt().values()).containsExactly(draft);
      assertThat(third.adopt()).isEmpty();
    }
  }
}
