package org.hogsag.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.Design;
import org.hogsag.DesignResult;
import org.hogsag.Input;
import org.hogsag.Verdict;

final class DesignCommand extends Command {
  private static final Input<Path> OUTPUT =
      Input.written("output", "the new section or ship", "json", "yaml", "csv", "xlsx")
          .help("It is not written if it fails.")
          .optional();

  DesignCommand() {
    super(
        "The lightest allowed scantlings with which a section or a ship passes check. If none does, it shows the nearest and exits with status 1.",
        "hogsag design sections/tanker.json --rule csr --length-m 235 --block-coefficient 0.84 --still-water-hogging 2.6e6 --still-water-sagging -2.4e6 --vary thickness@deck=16:24:0.5");
  }

  @Override
  List<Group> groups() {
    return Stream.concat(
            Stream.of(Group.of("Design", Design.VARY, Design.MOST_CHECKS, OUTPUT)),
            CheckCommand.rule())
        .toList();
  }

  @Override
  int run(Call call) {
    Design design = Design.of(CheckCommand.question(call)).with(call.given);
    DesignResult result =
        call.withProgress(
            "checks",
            Progress.UNKNOWN,
            step ->
                CheckCommand.ask(
                    call,
                    design.withProgress(step)::lightest,
                    design.withProgress(step)::lightest));
    call.find(OUTPUT).filter(file -> result.verdict() != Verdict.FAIL).ifPresent(result::write);
    return call.show(result);
  }
}
