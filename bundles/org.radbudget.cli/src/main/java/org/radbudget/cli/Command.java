package org.radbudget.cli;

import static org.radbudget.cli.Option.DATE_ORDER;
import static org.radbudget.cli.Option.DECIMAL_MARK;
import static org.radbudget.cli.Option.ENCODING;
import static org.radbudget.cli.Option.FOLDER;
import static org.radbudget.cli.Option.FORMAT;
import static org.radbudget.cli.Option.MONTE_CARLO;
import static org.radbudget.cli.Option.NOTATION;
import static org.radbudget.cli.Option.OUTPUT;
import static org.radbudget.cli.Option.SEED;
import static org.radbudget.cli.Option.TRUST;
import static org.radbudget.cli.Option.TRUST_SIGNER;

import java.util.List;

/** What each command takes. Parsing and help both follow from this table. */
enum Command {
  RUN("run", "CASE", 1, 1, FORMAT, OUTPUT, MONTE_CARLO, SEED, NOTATION),
  BATCH("batch", "CASE TABLE -o FILE", 2, 2, OUTPUT, DECIMAL_MARK, DATE_ORDER, ENCODING),
  NEW("new", "METHOD", 1, 1, OUTPUT),
  METHODS("methods", "[METHOD]", 0, 1, FORMAT),
  EXAMPLES("examples", "[METHOD [FOLDER]]", 0, 2),
  SPECTRUM("spectrum", "FILE", 1, 1, FORMAT),
  RECHECK("recheck", "RESULT.json", 1, 1, FOLDER),
  SELFTEST("selftest", "[METHOD...]", 0, Integer.MAX_VALUE, FORMAT, OUTPUT),
  PLUGIN_LIST("plugin list", "", 0, 0, FORMAT),
  PLUGIN_INSTALL("plugin install", "NAME-or-JAR", 1, 1, TRUST, TRUST_SIGNER),
  PLUGIN_REMOVE("plugin remove", "NAME", 1, 1),
  PLUGIN_NEW("plugin new", "ID FOLDER", 2, 2),
  DESKTOP("desktop", "[CASE...]", 0, Integer.MAX_VALUE);

  /** The one or two words that call it. */
  final String words;

  final String operands;
  final int fewestOperands;
  final int mostOperands;
  final List<Option> options;

  Command(String words, String operands, int fewest, int most, Option... options) {
    this.words = words;
    this.operands = operands;
    this.fewestOperands = fewest;
    this.mostOperands = most;
    this.options = List.of(options);
  }

  /** The key of its texts. */
  String key() {
    return "command." + words.replace(' ', '-');
  }

  /** Its words and operands. */
  String synopsis() {
    return operands.isEmpty() ? words : words + " " + operands;
  }
}
