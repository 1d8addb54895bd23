package org.hogsag.io.table;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.NoSuchElementException;
import org.hogsag.errors.Require;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hogsag.errors.InputException;
import org.hogsag.errors.Text;
import org.hogsag.girder.mesh.Method;
import org.hogsag.girder.model.Settings;
import org.hogsag.io.GrowingFile;
import org.hogsag.io.OutputFile.OutputProblem;
import org.hogsag.study.sampling.Sample;
import org.hogsag.study.sampling.Sample.Status;
import org.hogsag.study.sampling.Study;
import org.hogsag.study.sampling.StudyProblem;

/**
 * The CSV table of a study's runs. Each row is one line, written in one piece as soon as it is
 * known, so an interrupted study leaves a table that can be read and resumed.
 */
public final class RunTable implements AutoCloseable {
  private static final ObjectReader ROWS =
      new CsvMapper().readerForListOf(String.class).with(CsvParser.Feature.WRAP_AS_ARRAY);

  /** So many finished runs are computed again, to see that the section and flags are the same. */
  private static final int RECOMPUTED = 2;

  /**
   * A table with no column for the mass is of the first release, whose mechanics gave other
   * capacities. It counts as the same study if they differ by no more than these shares: by the
   * rule's curves, by mechanics in one bay, and over several bays.
   */
  private static final double RULE_DRIFT = 0.02;

  private static final double ONE_BAY_DRIFT = 0.15;
  private static final double BAYS_DRIFT = 0.5;

  private final Path path;
  private final Study study;
  private final GrowingFile file;
  private final List<Sample> done = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** The columns after the warnings. A resumed table keeps those that it has. */
  private List<String> lastColumns;

  /** What to do with a table that exists. */
  public enum Start {
    /** Refuse it. */
    NEW,
    /** Keep its whole rows. */
    RESUME,
    OVERWRITE
  }

  private RunTable(Path path, Study study, GrowingFile file) {
    this.path = path;
    this.study = study;
    this.file = file;
    lastColumns =
        study.rule() == null ? List.of("mass_t_per_m") : List.of("mass_t_per_m", "utilisation");
  }

  /**
   * Opens the table, which no other run can then write until it is closed.
   *
   * @param again computes the run with an index, to see that a resumed table is of this study
   */
  public static RunTable open(Path path, Study study, Start start, IntFunction<Sample> again) {
    try {
      if (start == Start.NEW) {
        Files.createFile(path);
      }
      GrowingFile file = new GrowingFile(path);
      try {
        return new RunTable(path, study, file).begin(start == Start.RESUME, again);
      } catch (IOException | RuntimeException failure) {
        file.close();
        throw failure;
      }
    } catch (FileAlreadyExistsException exists) {
      throw new InputException(StudyProblem.TABLE_EXISTS, path);
    } catch (IOException failure) {
      throw unwritable(path, failure);
    }
  }

  /** The runs that the table had already. */
  public List<Sample> done() {
    return done;
  }

  /** What a user should know of those. */
  public List<String> warnings() {
    return warnings;
  }

  public void append(Sample sample, int run) {
    write(line(sample, run));
  }

  @Override
  public void close() {
    try (file) {
      file.requireInPlace();
    } catch (IOException failure) {
      throw unwritable(path, failure);
    }
  }

  private RunTable begin(boolean resume, IntFunction<Sample> again) throws IOException {
    long kept = resume ? read(again) : 0;
    file.keep(kept);
    if (kept == 0) {
      write(header(lastColumns));
    }
    return this;
  }

  private String header(List<String> last) {
    List<String> names = new ArrayList<>(List.of("run"));
    study.plan().inputs().forEach(input -> names.add(input.key()));
    names.addAll(List.of(study.question().key(), "status", "error", "warnings"));
    names.addAll(last);
    return oneLine(names);
  }

  private List<Object> start(int run) {
    List<Object> cells = new ArrayList<>(List.of(run + 1));
    cells.addAll(study.plan().values(run));
    return cells;
  }

  private String line(Sample sample, int run) {
    List<Object> cells = start(run);
    cells.addAll(List.of(sample.value(), sample.status(), sample.error(), sample.warnings()));
    cells.addAll(List.of(sample.mass(), sample.utilisation()).subList(0, lastColumns.size()));
    return oneLine(cells);
  }

  private static String oneLine(List<?> cells) {
    String line = CsvWriter.line(cells);
    return line.substring(0, line.length() - 1).replace('\n', ' ').replace('\r', ' ');
  }

  private void write(String line) {
    try {
      file.add((line + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw unwritable(path, failure);
    }
  }

  /** Reads the finished rows, and returns their length in bytes with that of the header. */
  private long read(IntFunction<Sample> again) throws IOException {
    long length = 0;
    long lines = 0;
    InputStream bytes = file.content();
    for (long at = 1, next; (next = bytes.read()) >= 0; at++) {
      length = next == '\n' ? at : length;
      lines += next == '\n' ? 1 : 0;
    }
    Reader text = new InputStreamReader(file.content(), StandardCharsets.UTF_8);
    try (MappingIterator<List<String>> rows = ROWS.readValues(text)) {
      String header = rows.hasNextValue() ? oneLine(rows.nextValue()).replace("\uFEFF", "") : null;
      if (study.rule() == null && header(List.of()).equals(header)) {
        lastColumns = List.of();
      } else if (header != null && !header.equals(header(lastColumns))) {
        throw otherStudy(1);
      }
      // A last line without its end was being written when the study was interrupted.
      while (done.size() + 1 < lines) {
        done.add(parse(rows.nextValue(), done.size()));
      }
    } catch (JacksonException | NumberFormatException | NoSuchElementException edited) {
      throw otherStudy(done.size() + 2);
    }
    double drift = 0;
    for (int i = 0; i < Math.min(RECOMPUTED, done.size()); i++) {
      int run = i * (done.size() - 1);
      drift = Math.max(drift, drift(run, again.apply(run)));
    }
    if (drift > 1e-6) {
      warnings.add(
          Text.format(
              "the first %s rows are from an earlier version, and are kept although they differ"
                  + " from today's results by about %s %%; to compute them again, or if the section"
                  + " or the flags have changed, overwrite the table",
              done.size(), Text.number(100 * drift, 2)));
    }
    return length;
  }

  /** By what share a finished run differs from today's. It is refused if that is too much. */
  private double drift(int run, Sample now) {
    Sample kept = done.get(run);
    if (line(now, run).equals(line(kept, run))) {
      return 0;
    }
    boolean sameEnd = now.status() == kept.status();
    if (lastColumns.isEmpty() && (sameEnd || kept.status() == Status.NOT_CONVERGED)) {
      Settings settings = study.subject().settings();
      double physical = settings.bays() == 1 ? ONE_BAY_DRIFT : BAYS_DRIFT;
      double drift = kept.failed() ? 0 : Math.abs(kept.value() / now.value() - 1);
      if (drift <= (settings.method() == Method.IACS ? RULE_DRIFT : physical)) {
        return drift;
      }
    }
    throw otherStudy(run + 2);
  }

  /** The run in a row, whose inputs must be those that the plan gives it. */
  private Sample parse(List<String> row, int run) {
    int inputs = 1 + study.plan().inputs().size();
    if (run >= study.plan().runs()
        || row.size() != inputs + 4 + lastColumns.size()
        || !oneLine(row.subList(0, inputs).stream().map(CsvWriter::unguard).toList())
            .equals(oneLine(start(run)))) {
      throw otherStudy(run + 2);
    }
    List<String> cells = row.stream().skip(inputs).map(CsvWriter::unguard).toList();
    Status status = Require.choice("the status of run " + (run + 1), cells.get(1), Status.class);
    if (status != Status.OK) {
      return Sample.failure(status, cells.get(2));
    }
    List<String> said =
        cells.get(3).isEmpty() ? List.of() : List.of(cells.get(3).split(" \\| ", -1));
    return Sample.of(Double.parseDouble(cells.get(0)), said)
        .with(
            lastColumns.isEmpty() ? study.mass(run) : Double.parseDouble(cells.get(4)),
            study.rule() == null ? Double.NaN : Double.parseDouble(cells.get(5)));
  }

  private InputException otherStudy(int line) {
    return new InputException(StudyProblem.OTHER_STUDY).at(path + ":" + line);
  }

  private static InputException unwritable(Path path, IOException failure) {
    return new InputException(
        OutputProblem.NOT_WRITABLE, path, String.valueOf(failure.getMessage()));
  }
}
