package org.hogsag.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hogsag.BadInputException;
import org.hogsag.HogsagException;
import org.hogsag.Quantity;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.OutputFile;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.table.Column;
import org.hogsag.io.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code --table}: runs a command's calculation for each row of a table, in constant memory. */
final class CaseTable {
  /** Rows that are read, computed on all cores and written at a time. */
  private static final int BATCH = 1024;

  /** Long rows make a shorter batch. */
  private static final int BATCH_CHARACTERS = 1_000_000;

  private static final int ERRORS_SHOWN = 20;

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description =
          "A CSV or xlsx table with one case a row, in columns named like the flags. An empty cell"
              + " takes the flag's value, or the default. The results are CSV, or a list with"
              + " --json.")
  @Nullable Path table;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "With --table: write the results to this .csv or .json file.")
  @Nullable Path output;

  private boolean quiet;
  private List<String> notes = List.of();

  boolean given() {
    return table != null;
  }

  Path file() {
    return Objects.requireNonNull(table);
  }

  /** After a run: the rows that have no result. */
  List<String> notes() {
    return notes;
  }

  /** Keeps the results off standard output, for a command that prints something else there. */
  void quiet() {
    quiet = true;
  }

  /** The one case that the flags describe, in bare numbers. */
  Case flags(Subcommand command) {
    if (output != null) {
      throw new BadInputException(
          FileProblem.NO_VALUE, "--table", "--output is for a table's results");
    }
    return new Case(typedFlags(command), Map.of());
  }

  /**
   * Runs the table and returns the exit status.
   *
   * @param outputs the CSV's result columns, as {@link ResultRows} describes them
   * @param compute is called from several threads
   */
  int run(
      Subcommand command,
      List<Column> inputs,
      List<String> outputs,
      Function<Case, JsonObject> compute) {
    return run(command, inputs, outputs, compute, Function.identity());
  }

  /** The same, with a last step for each row that one thread takes in row order. */
  <R> int run(
      Subcommand command,
      List<Column> inputs,
      List<String> outputs,
      Function<Case, R> compute,
      Function<R, JsonObject> inOrder) {
    Function<Case, Supplier<JsonObject>> steps =
        row -> {
          R result = compute.apply(row);
          return () -> inOrder.apply(result);
        };
    Path file = file();
    String target = output == null ? "" : output.toString().toLowerCase(Locale.ROOT);
    OutputFile.requireEnding(output, "csv", "json");
    try (Table rows = Table.open(file, inputs)) {
      rows.requireLikeLoadUnits();
      ResultRows results = new ResultRows(rows, outputs, command.json || target.endsWith(".json"));
      Job job = new Job(rows, results, typedFlags(command), inputs, steps);
      // A bar would be torn by rows that go to the same terminal.
      boolean torn = output == null && !quiet && Progress.hasConsole();
      try (Progress progress =
          torn ? Progress.hidden() : Progress.start(command.err(), "Rows", Progress.UNKNOWN)) {
        if (output == null) {
          job.writeTo(quiet ? Writer.nullWriter() : command.out(), progress, quiet);
        } else {
          OutputFile.write(
              output,
              out ->
                  job.writeTo(new OutputStreamWriter(out, StandardCharsets.UTF_8), progress, true));
        }
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      notes = job.notes();
      return job.report(command.err());
    }
  }

  private static Map<String, String> typedFlags(Subcommand command) {
    Map<String, String> flags = new HashMap<>();
    for (OptionSpec option : command.spec.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName().replaceFirst("^-+", "").replace('-', '_');
      flags.put(name, String.join(",", option.originalStringValues()));
    }
    return flags;
  }

  /** A row's result, or its error and the exit status that goes with it. */
  private record Outcome(Case inputs, JsonObject result, int status) {
    static Outcome failed(Case inputs, RuntimeException failure) {
      String place = inputs.place().isEmpty() ? "" : inputs.place() + ": ";
      return new Outcome(
          inputs,
          new JsonObject().put("error", place + failure.getMessage()),
          Main.status(failure));
    }
  }

  /** One run through a table. */
  private static final class Job {
    private final Table rows;
    private final ResultRows results;
    private final Map<String, String> flags;
    private final Map<String, Quantity> quantities = new HashMap<>();
    private final Function<Case, Supplier<JsonObject>> compute;
    private final int columns;
    private final List<String> errors = new ArrayList<>();
    private long written;
    private long failed;
    private int status;

    Job(
        Table rows,
        ResultRows results,
        Map<String, String> flags,
        List<Column> inputs,
        Function<Case, Supplier<JsonObject>> compute) {
      this.rows = rows;
      this.results = results;
      this.flags = flags;
      this.compute = compute;
      columns = rows.header().size();
      inputs.forEach(column -> quantities.put(column.name(), column.quantity()));
    }

    /**
     * A table that breaks off unreadably leaves no file; on standard output, where rows have gone
     * out already, it ends in a row with that error.
     */
    void writeTo(Writer out, Progress progress, boolean wholeOrNothing) throws IOException {
      out.write(results.opening());
      boolean more = true;
      while (more && !(out instanceof PrintWriter printer && printer.checkError())) {
        List<Table.Row> batch = new ArrayList<>(BATCH);
        BadInputException broken = null;
        try {
          more = fill(batch);
        } catch (BadInputException refusal) {
          if (wholeOrNothing) {
            throw refusal;
          }
          broken = refusal.at("reading stopped");
          more = false;
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Supplier<Outcome> solved :
            batch.parallelStream().map(row -> solve(row, progress)).toList()) {
          outcomes.add(solved.get());
        }
        if (broken != null) {
          outcomes.add(Outcome.failed(new Case(flags, quantities, null, columns), broken));
        }
        write(outcomes, out);
      }
      out.write(results.closing());
      out.flush();
    }

    /** Reads a batch, and says whether there may be more rows. */
    private boolean fill(List<Table.Row> batch) {
      int characters = 0;
      while (batch.size() < BATCH && characters < BATCH_CHARACTERS) {
        Table.Row row = rows.next();
        if (row == null) {
          return false;
        }
        batch.add(row);
        characters += row.size();
      }
      return true;
    }

    /** The parallel part of a row's work. It returns the part that is done in row order. */
    private Supplier<Outcome> solve(Table.Row row, Progress progress) {
      Case inputs = new Case(flags, quantities, row, columns);
      try {
        row.check();
        Supplier<JsonObject> result = compute.apply(inputs);
        return () -> finish(inputs, result);
      } catch (HogsagException failure) {
        return () -> Outcome.failed(inputs, failure);
      } finally {
        progress.step();
      }
    }

    private static Outcome finish(Case inputs, Supplier<JsonObject> result) {
      try {
        return new Outcome(inputs, result.get(), 0);
      } catch (HogsagException failure) {
        return Outcome.failed(inputs, failure);
      }
    }

    private void write(List<Outcome> batch, Writer out) throws IOException {
      List<String> texts =
          batch.parallelStream().map(each -> results.row(each.inputs, each.result)).toList();
      for (int i = 0; i < texts.size(); i++) {
        out.write(written++ == 0 ? "" : results.separator());
        out.write(texts.get(i));
        Outcome outcome = batch.get(i);
        if (outcome.status != 0) {
          status = status == Main.BAD_INPUT ? status : outcome.status;
          if (failed++ < ERRORS_SHOWN) {
            errors.add(String.valueOf(outcome.result.entries().get("error")));
          }
        }
      }
    }

    List<String> notes() {
      List<String> notes = new ArrayList<>();
      if (failed > 0) {
        notes.add(failed + " of " + written + " rows have no result, and may be the worst");
      }
      notes.addAll(errors);

      return notes;
    }

    int report(PrintWriter err) {

      errors.forEach(error -> err.println("hogsag: " + error));
      if (failed > ERRORS_SHOWN) {
        err.println(
            "hogsag: "
                + failed
                + " of "
                + written
                + " rows failed; each has its error in the output");
      }
      return status;
    }
  }
}
