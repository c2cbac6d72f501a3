package org.radbudget.shell.plugins;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.radbudget.host.Installation;
import org.radbudget.host.Plugin;
import org.radbudget.shell.ui.Background;
import org.radbudget.shell.ui.Dialogs;
import org.radbudget.shell.ui.Prose;
import org.radbudget.shell.ui.Theme;
import org.radbudget.shell.ui.Widgets;
import org.radbudget.shell.ui.Words;

/** Installs a third party's jar once the user has seen what it is and agreed to trust it. */
public final class JarInstaller {
  private JarInstaller() {}

  /** None of the jar's code runs before the user agrees, unless the lab trusts its signer. */
  public static void install(Shell parent, Installation installation, Path jar) {
    Consumer<Throwable> complain = fault -> Dialogs.error(parent, Words.of(fault));
    Background.run(
        parent,
        () -> installation.inspect(jar),
        plugin -> {
          Consent consent = new Consent(parent, plugin);
          if (consent.open() != 1) {
            return;
          }
          Background.run(
              parent,
              () -> {
                Plugin installed = installation.install(jar, plugin.sha256());
                if (consent.alwaysTrust) {
                  installation.trustSigner(plugin);
                }
                return installed;
              },
              installed ->
                  installed
                      .reason()
                      .ifPresent(
                          why ->
                              Dialogs.error(
                                  parent,
                                  Words.get(
                                      "plugins.failed", installed.name(), why.in(Words.locale())))),
              complain);
        },
        complain);
  }

  /** Adds a line for each thing that identifies a plugin. */
  static void addFacts(Plugin plugin, Prose about) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(Words.get("plugins.methods"), String.join(", ", plugin.methods()));
    facts.put(Words.get("plugins.version"), plugin.version());
    facts.put("SHA-256", plugin.sha256());
    if (!plugin.shipped()) {
      facts.put(
          Words.get("plugins.signer"),
          plugin.signer().isEmpty() ? Words.get("plugins.unsigned") : plugin.signer());
      facts.put(Words.get("plugins.fingerprint"), plugin.signerSha256());
    }
    facts.put(Words.get("plugins.api"), plugin.apiRange());
    facts.values().removeIf(String::isEmpty);
    facts.forEach(
        (label, value) ->
            about
                .line()
                .add(label + "   ", Theme.Tone.QUIET, Theme.Type.SMALL)
                .add(value, Theme.Tone.TEXT, Theme.Type.SMALL));
  }

  private static final class Consent extends MessageDialog {
    private final Plugin plugin;
    private volatile boolean alwaysTrust;

    Consent(Shell parent, Plugin plugin) {
      super(
          parent,
          Words.get("plugins.title"),
          null,
          Widgets.plain(
              Words.get(plugin.trusted() ? "plugins.trusted" : "plugins.trust", plugin.name())),
          plugin.trusted() ? QUESTION : WARNING,
          0,
          Words.get("button.cancel"),
          Words.get(plugin.trusted() ? "plugins.install" : "plugins.trust-and-install"));
      this.plugin = plugin;
    }

    @Override
    protected Control createCustomArea(Composite parent) {
      Prose about = new Prose(parent, "consent");
      about
          .control()
          .setLayoutData(
              GridDataFactory.fillDefaults()
                  .grab(true, true)
                  .hint(Theme.scaled(640), SWT.DEFAULT)
                  .create());
      addFacts(plugin, about);
      plugin
          .reason()
          .ifPresent(
              why ->
                  about
                      .paragraph()
                      .add(
                          Words.sentence(why.in(Words.locale())),
                          Theme.Tone.ERROR,
                          Theme.Type.SMALL));
      about.show();
      if (!plugin.signer().isEmpty() && !plugin.trusted()) {
        Button always = new Button(parent, SWT.CHECK);
        always.setText(Words.get("plugins.trust-signer"));
        always.addListener(SWT.Selection, event -> alwaysTrust = always.getSelection());
      }
      return about.control();
    }
  }
}
