package org.hogsag.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.Input;
import org.hogsag.errors.ValueProblem;
import picocli.CommandLine;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Gives picocli a command's declared inputs as flags, with their help. It hands back text. */
final class Flags implements Callable<Integer>, IHelpSectionRenderer {
  private final String name;
  private final Command command;
  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

  private Flags(String name, Command command) {
    this.name = name;
    this.command = command;
  }

  static CommandLine of(String name, Command command) {
    Flags flags = new Flags(name, command);
    CommandSpec spec = flags.spec.name(name);
    spec.usageMessage()
        .description(escaped(command.summary))
        .abbreviateSynopsis(true)
        .width(100)
        .footer("%nExample: " + command.example);
    for (Input<?> input : command.parameters()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index("" + spec.positionalParameters().size())
              .required(input.isRequired())
              .arity(input.isRequired() ? "1" : "0..1")
              .type(String.class)
              .paramLabel(input.form())
              .description(escaped(help(input)))
              .userObject(input)
              .build());
    }
    command.flags().forEach(group -> group.inputs().forEach(input -> add(input, spec)));
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    CommandLine line = new CommandLine(spec);
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, flags);
    return line;
  }

  private static void add(Input<?> input, CommandSpec spec) {
    for (String flag : List.of(input.name(), input.otherName())) {
      OptionSpec.Builder option =
          OptionSpec.builder("--" + flag)
              .userObject(input)
              .hidden(!flag.equals(input.name()))
              .paramLabel(input.form());
      if (input.type() == Boolean.class) {
        option.type(boolean.class);
      } else if (input.isRepeatable()) {
        option.type(List.class).auxiliaryTypes(String.class);
      } else if (input.implied().isEmpty()) {
        option.type(String.class);
      } else {
        option.type(String.class).arity("0..1").fallbackValue(input.implied());
      }
      if (input.type() == Path.class || input.isRead()) {
        option.type(File.class);
      } else if (!input.choices().isEmpty()) {
        option.completionCandidates(input.choices());
      }
      if (!flag.isEmpty()) {
        spec.addOption(option.build());
      }
    }
  }

  /** Its label as a sentence, its choices, its help and its default. */
  static String help(Input<?> input) {
    String label =
        input.label().substring(0, 1).toUpperCase(Locale.ROOT) + input.label().substring(1);
    String choices = input.type() == Path.class ? "" : String.join(", ", input.choices());
    return Stream.of(
            label + (choices.isEmpty() ? "" : ": " + choices) + ".",
            input.help(),
            input.isRepeatable() ? "Repeatable." : "",
            input.byDefault().isEmpty() ? "" : "Default: " + input.byDefault() + ".")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** The flags in their groups. They are put into words only here, since most runs show none. */
  @Override
  public String render(CommandLine.Help help) {
    StringBuilder text = new StringBuilder();
    for (Command.Group group : command.flags()) {
      List<OptionSpec> options =
          group.inputs().stream()
              .map(
                  input ->
                      spec.findOption(input.name()).toBuilder()
                          .description(escaped(help(input)))
                          .build())
              .toList();
      if (!options.isEmpty()) {
        text.append(help.createHeading("%n" + group.title() + ":%n"))
            .append(
                help.optionListExcludingGroups(
                    options, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
      }
    }
    return text.toString();
  }

  private static String escaped(String text) {
    return text.replace("%", "%%");
  }

  @Override
  public Integer call() {
    CommandLine line = spec.commandLine();
    Map<Input<?>, List<String>> typed = new LinkedHashMap<>();
    for (ArgSpec argument : line.getParseResult().matchedArgs()) {
      Input<?> input = (Input<?>) argument.userObject();
      List<String> texts =
          input.type() == Boolean.class || !input.implied().isEmpty()
              ? List.of(Objects.toString(argument.getValue()))
              : argument.originalStringValues();
      List<String> earlier = typed.put(input, texts);
      if (earlier != null && !earlier.equals(texts)) {
        throw new BadInputException(ValueProblem.GIVEN_TWICE, input, "--" + input.otherName());
      }
    }
    return new Call(name, command, typed, line.getOut(), line.getErr()).run();
  }
}
