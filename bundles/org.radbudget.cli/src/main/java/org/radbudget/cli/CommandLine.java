package org.radbudget.cli;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.radbudget.api.Refusal;
import org.radbudget.core.Engine;
import org.radbudget.host.Application;
import org.radbudget.host.Installation;
import org.radbudget.host.PluginException;

/** Runs one command, and turns whatever goes wrong into a message and an exit code. */
@Component(property = Application.COMMAND_LINE)
public final class CommandLine implements Application {
  private final Installation installation;
  private final Engine engine;

  /** Called by Declarative Services. */
  @Activate
  public CommandLine(@Reference Installation installation, @Reference Engine engine) {
    this.installation = installation;
    this.engine = engine;
  }

  @Override
  public int run(List<String> words) {
    return run(words, System.out, System.err);
  }

  int run(List<String> words, PrintStream out, PrintStream err) {
    Locale locale = Languages.nearest(Locale.getDefault());
    try {
      Arguments arguments = new Arguments(words);
      if (arguments.has(Option.LANG)) {
        locale = Languages.parse(arguments.value(Option.LANG));
      }
      return dispatch(new Invocation(arguments, locale, out, err, installation, engine));
    } catch (Refusal refusal) {
      err.println(refusal.message().text(locale));
      Faults.trace(refusal, err);
      return Exit.REFUSED;
    } catch (PluginException refusal) {
      err.println(refusal.reason().in(locale));
      return Exit.REFUSED;
    } catch (CancellationException e) {
      return Exit.CANCELLED;
    } catch (RuntimeException | Error fault) {
      Faults.report(fault, installation, locale, err);
      return Exit.FAULT;
    }
  }

  /** A class that names the types of a bundle can be loaded only after that bundle. */
  private static int dispatch(Invocation call) {
    if (call.arguments().has(Option.HELP)) {
      return Help.run(call);
    }
    if (call.arguments().has(Option.VERSION)) {
      call.print("RadBudget " + call.installation().version() + "\n");
      return Exit.DONE;
    }
    Command command = call.arguments().command();
    switch (command) {
      case BATCH -> call.load("batch");
      case SPECTRUM -> call.load("spectrum");
      case DESKTOP -> call.load("shell");
      case NEW, EXAMPLES, RECHECK, SELFTEST -> call.load("validation");
      default -> {}
    }
    return switch (command) {
      case RUN -> RunCommand.run(call);
      case BATCH -> BatchCommand.run(call);
      case NEW -> NewCommand.run(call);
      case METHODS -> MethodsCommand.run(call);
      case EXAMPLES -> ExamplesCommand.run(call);
      case SPECTRUM -> SpectrumCommand.run(call);
      case RECHECK -> RecheckCommand.run(call);
      case SELFTEST -> SelftestCommand.run(call);
      case PLUGIN_LIST -> PluginList.run(call);
      case PLUGIN_INSTALL -> PluginChanges.install(call);
      case PLUGIN_REMOVE -> PluginChanges.remove(call);
      case PLUGIN_NEW -> PluginSkeleton.run(call);
      case DESKTOP -> DesktopCommand.run(call);
    };
  }
}
