package org.hogsag.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.hogsag.BadInputException;
import org.hogsag.Input;
import org.hogsag.NotConvergedException;
import org.hogsag.errors.Text;
import org.hogsag.errors.ValueProblem;
import org.hogsag.errors.Version;
import org.hogsag.io.Decoding;
import org.hogsag.io.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code hogsag} command: parses the flags, runs one command and sets the exit status. */
public final class Main {
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NOT_CONVERGED = 3;
  static final int INTERNAL_ERROR = 70;

  /**
   * Types that no flag has. To look for their converters, picocli would load them at each start.
   */
  private static final String UNUSED_CONVERTERS = "java.sql.*,java.time.*";

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("picocli.converters.excludes", UNUSED_CONVERTERS);
    System.setProperty("picocli.disable.closures", "true");
    PrintWriter out = stream(FileDescriptor.out);
    int status = run(out, stream(FileDescriptor.err), arguments);
    if (out.checkError() && status <= CHECK_FAILED) {
      System.err.println("hogsag: the result could not be written in full to standard output");
      status = BAD_INPUT;
    }
    System.exit(status);
  }

  /** Runs a command line and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    if (arguments.length == 0 || arguments[0].equals("help")) {
      return arguments.length < 2 ? run(out, err, "--help") : run(out, err, arguments[1], "--help");
    }
    for (String argument : arguments) {
      if (argument.contains("\uFFFD")) {
        err.println("hogsag: \"" + Spelling.shown(argument) + "\" " + Decoding.NOT_IN_LOCALE);
        err.flush();
        return BAD_INPUT;
      }
    }
    boolean one = Commands.NAMES.contains(arguments[0]);
    CommandLine line = commandLine(one ? List.of(arguments[0]) : Commands.NAMES);
    line.setOut(out).setErr(err);
    line.setParameterExceptionHandler(Handler.ALL).setExecutionExceptionHandler(Handler.ALL);
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError failure) {
      return report(failure, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static CommandLine commandLine(List<String> commands) {
    CommandSpec top = CommandSpec.create().name("hogsag").version("hogsag " + Version.current());
    // The standard mixin has these two, but reading its annotations would slow each start.
    top.addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help message and exit.")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print version information and exit.")
                .build())
        .usageMessage()
        .description("Ultimate strength of a ship's hull girder.")
        .footer("%nExample: hogsag analyse sections/container-ship.json");
    CommandLine line = new CommandLine(top);
    for (String name : commands) {
      line.addSubcommand(name, Commands.line(name));
    }
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, Handler.ALL);
    for (CommandLine one : line.getSubcommands().values()) {
      one.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, Handler.ALL);
    }
    return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  /**
   * What picocli calls back. Lambdas of its interfaces cannot be archived, and would slow each
   * start.
   */
  private enum Handler
      implements IParameterExceptionHandler, IExecutionExceptionHandler, IHelpSectionRenderer {
    ALL;

    @Override
    public int handleParseException(ParameterException failure, String[] arguments) {
      return refuseFlags(failure, failure.getCommandLine().getErr());
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine line, ParseResult parsed) {
      return report(failure, line.getErr());
    }

    /**
     * The footer. Wrapping would break an example's flags and numbers, so that it could not be
     * pasted.
     */
    @Override
    public String render(CommandLine.Help help) {
      String footer = String.join("%n", help.commandSpec().usageMessage().footer()) + "%n";
      return footer.replace("%n", System.lineSeparator());
    }
  }

  private static int refuseFlags(ParameterException failure, PrintWriter err) {
    CommandSpec command = failure.getCommandLine().getCommandSpec();
    String slip =
        failure instanceof UnmatchedArgumentException unmatched
            ? slip(unmatched.getUnmatched().get(0), command)
            : null;
    err.println("hogsag: " + (slip == null ? failure.getMessage() : slip));
    err.println("See '" + command.qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  /** What is wrong with a word that stands for a flag or a command; null for any other word. */
  private static @Nullable String slip(String word, CommandSpec command) {
    boolean flag = word.matches("--?[A-Za-z].*");
    if (!flag && command.subcommands().isEmpty()) {
      return null;
    }
    String typed = word.split("=", -1)[0];
    String meant =
        Spelling.nearest(typed, (flag ? command.optionsMap() : command.subcommands()).keySet());
    return Text.format("unknown %s '%s'", flag ? "flag" : "command", typed)
        + (meant == null ? "" : "; did you mean " + meant + "?");
  }

  static int report(Throwable failure, PrintWriter err) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        err.println(
            Text.format(
                "hogsag: out of memory in a heap of %s MB; allow more, as with HOGSAG_OPTS=-Xmx%sg",
                megabytes, 1 + megabytes / 512));
        return INTERNAL_ERROR;
      }
    }
    if (status(failure) != INTERNAL_ERROR) {
      err.println("hogsag: " + message(failure, Main::flag));
      return status(failure);
    }
    err.println("hogsag: internal error; please report it with the input that caused it");
    failure.printStackTrace(err);
    return INTERNAL_ERROR;
  }

  /** What is given without a flag is called as the help has it. */
  private static String flag(Input<?> input) {
    boolean bare = input.isRequired() && input.form().equalsIgnoreCase(input.name());
    return bare ? input.form() : "--" + input.name().replace('_', '-');
  }

  /** Where the library names an input in words, the command names its flag or column. */
  static String message(Throwable failure, Function<Input<?>, String> naming) {
    if (!(failure instanceof BadInputException refusal)) {
      return String.valueOf(failure.getMessage());
    }
    boolean range = refusal.entry() == ValueProblem.OUT_OF_RANGE;
    return refusal.message(
        input ->
            naming.apply(input)
                + (range && !input.unit().isEmpty() ? ", in " + input.unit() + "," : ""));
  }

  static int status(Throwable failure) {
    if (failure instanceof BadInputException) {
      return BAD_INPUT;
    }
    return failure instanceof NotConvergedException ? NOT_CONVERGED : INTERNAL_ERROR;
  }

  private static PrintWriter stream(FileDescriptor descriptor) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8)));
  }
}
