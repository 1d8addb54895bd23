package org.hogsag.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hogsag.BadInputException;
import org.hogsag.ShellCollapse;
import org.hogsag.ShellModel;
import org.hogsag.Step;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;
import org.hogsag.errors.ValueProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag mesh}. */
@Command(
    name = "mesh",
    description = "Write a nonlinear shell model for CalculiX or Abaqus, and run CalculiX.",
    footer = "%nExample: hogsag mesh sections/tanker.json --moment -1e7 --output sagging.inp")
final class MeshCommand extends Subcommand {

  @Mixin SectionOptions section;
  @Mixin LoadOptions loads;
  @Mixin HeldOptions held;
  @Mixin GirderOptions model;
  @Mixin ReportOptions reports;

  @Option(names = "--solver", paramLabel = "NAME", description = "calculix (default) or abaqus.")
  String solver = "calculix";

  @Option(
      names = "--output",
      paramLabel = "FILE.inp",
      description = "Write the deck here. Without it, only the model's size is given.")
  @Nullable Path output;

  @Option(
      names = "--across",
      paramLabel = "N",
      description = "Eight-node elements across a usual plate (default 5; 7 with shear or torque).")
  @Nullable Integer across;

  @Option(names = "--run", description = "Run CalculiX over the peak, and compare.")
  boolean run;

  @Option(
      names = "--ccx",
      paramLabel = "PROGRAM",
      description = "CalculiX's program, if it is not ccx on the PATH.")
  String program = "ccx";

  @Option(
      names = "--read",
      paramLabel = "FILE.dat",
      description = "Compare with an earlier run of CalculiX; give the flags that wrote its deck.")
  @Nullable Path results;

  @Override
  public Integer call() {
    ShellModel.Solver chosen = Require.choice("--solver", solver, ShellModel.Solver.class);
    checkFlags(chosen);
    ShellModel shells =
        ShellModel.of(model.apply(section.girder()), loads.given(), held.given())
            .withCalculix(program);
    shells = across == null ? shells : shells.withElementsAcross(across);
    if (results != null) {
      return compare(shells.read(results));
    }
    if (run || output != null) {
      say(Text.format("The model has %s elements and %s nodes", shells.elements(), shells.nodes()));
    }
    if (run) {
      Consumer<Step> progress =
          step -> say("CalculiX is at a load factor of " + Text.number(step.loadFactor(), 4));
      return compare(output == null ? shells.run(progress) : shells.run(output, progress));
    }
    reports.write(shells.report());
    if (output != null) {
      shells.write(output, chosen);
    }
    show(shells);
    if (output == null) {
      out().flush();
      say("No deck was written; add --output FILE.inp, or --run");
    }
    return 0;
  }

  private void checkFlags(ShellModel.Solver chosen) {
    if (!run && spec.commandLine().getParseResult().hasMatchedOption("--ccx")) {
      throw new BadInputException(ValueProblem.NEEDS, "--ccx", "--run");
    }
    if (chosen != ShellModel.Solver.CALCULIX && (run || results != null)) {
      throw new BadInputException(ValueProblem.ONLY_CALCULIX, run ? "--run" : "--read");
    }
    if (results != null && (run || output != null)) {
      throw new BadInputException(ValueProblem.READ_ALONE, run ? "--run" : "--output");
    }
  }

  private int compare(ShellCollapse collapse) {
    show(collapse, reports);
    if (collapse.loadFactor().isPresent()) {
      return 0;
    }
    out().flush();
    say("hogsag: " + collapse.warnings().get(0));
    return Main.NOT_CONVERGED;
  }

  private void say(String line) {
    err().println(line);
    err().flush();
  }
}
