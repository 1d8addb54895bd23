package org.hogsag;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.design.Change;
import org.hogsag.io.InputFile;
import org.hogsag.io.section.SectionEdits;
import org.hogsag.io.section.SectionFiles;
import org.hogsag.io.section.Unmirroring;
import org.hogsag.io.tree.JsonWriter;
import org.hogsag.io.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A cross-section as it is drawn: panels of plating with their stiffeners. {@link HullGirder#of}
 * joins them into a girder. Read one from a file, or build it:
 *
 * <pre>{@code
 * Material steel = Material.steel("AH32");
 * Stiffeners bars = Stiffeners.spaced("FB 200x12", Stiffeners.Side.LEFT, 600, 600, 2);
 * Section box = Section.builder("Box", 2000).symmetric()
 *     .add(Panel.of("bottom", 0, 0, 1800, 0, 12, steel).withStiffeners(bars))
 *     .add(Panel.of("side", 1800, 0, 1800, 1800, 10, steel).withStiffeners(bars))
 *     .add(Panel.of("deck", 1800, 1800, 0, 1800, 12, steel).withStiffeners(bars))
 *     .build();
 * }</pre>
 */
public final class Section {
  private final Tree keys;
  private final org.hogsag.section.Section section;
  private final @Nullable Path file;

  /** What it was read from, as that was then. */
  private final @Nullable InputFile input;

  Section(Tree keys, @Nullable Path file, @Nullable InputFile input) {
    this.input = input;
    this.keys = keys;
    section = SectionFiles.section(keys);
    this.file = file;
  }

  /**
   * Reads a section file in JSON, YAML, CSV or xlsx.
   *
   * @throws BadInputException if the file cannot be read or is no valid section
   */
  public static Section read(Path file) {
    return new Section(SectionFiles.tree(file), file, InputFile.read(file));
  }

  /**
   * Reads a section from the text of a JSON, YAML or CSV file.
   *
   * @throws BadInputException if it is no valid section
   */
  public static Section parse(String text) {
    return new Section(SectionFiles.tree(text, "section"), null, null);
  }

  /** Starts a section with this distance between its transverse web frames [mm]. */
  public static Builder builder(String name, double frameSpacing) {
    return new Builder(Keys.NONE.with("name", name).with("frame_spacing", frameSpacing));
  }

  /** Its name. */
  public String name() {
    return section.name();
  }

  /** The number of panels that it lists, without their mirror images. */
  public int panelCount() {
    return section.panels().size();
  }

  /** The number of stiffeners on those. */
  public int stiffenerCount() {
    return section.panels().stream().mapToInt(panel -> panel.stiffeners().size()).sum();
  }

  /**
   * The same section written out in full, so that its two sides can be changed apart. The names of
   * mirrored members gain {@code (left)} and {@code (right)}.
   *
   * @throws BadInputException if a panel's geometry is at fault
   */
  public Section unmirrored() {
    return new Section(Unmirroring.of(keys, section), file, input);
  }

  /** Draws it as built. */
  public Drawing draw() {
    return draw(Condition.asBuilt());
  }

  /**
   * Draws it in this condition. A section that falls apart is drawn too, to show where.
   *
   * @throws BadInputException if its geometry or the condition has any other fault
   */
  public Drawing draw(Condition condition) {
    return new Drawing(this, condition);
  }

  /**
   * Writes it as a section file, whole or not at all.
   *
   * @param target ending in .json, .yaml, .csv or .xlsx
   * @throws BadInputException if that cannot be written, or is the file that this was read from
   */
  public void write(Path target) {
    write(target, file == null ? new Path[0] : new Path[] {file});
  }

  void write(Path target, Path[] inputs) {
    SectionFiles.write(keys, target, inputs);
  }

  /** With other scantlings, and so no longer what its file holds. */
  Section with(List<Change> changes) {
    return new Section(SectionEdits.apply(keys, changes), null, null);
  }

  org.hogsag.section.Section internal() {
    return section;
  }

  Tree keys() {
    return keys;
  }

  /** Its file, or for one that has none the file that {@link #write} would make of it. */
  InputFile input() {
    return input == null ? InputFile.of("the section as JSON", JsonWriter.write(keys)) : input;
  }

  /** The file that it was read from, if any. */
  @Nullable Path file() {
    return file;
  }

  /** Gathers a section's panels. It is the one class here that changes: keep it to one thread. */
  public static final class Builder {
    private final List<Keys> panels = new ArrayList<>();
    private Keys keys;

    private Builder(Keys keys) {
      this.keys = keys;
    }

    /** Says that the panels give y ≥ 0 only, and that the rest is their mirror image. */
    public Builder symmetric() {
      keys = keys.with("symmetric", true);
      return this;
    }

    /** Sets the imperfections of every panel that has none of its own. */
    public Builder imperfections(Imperfections imperfections) {
      keys = keys.with("imperfections", imperfections);
      return this;
    }

    /** Adds a panel. It is joined to the others wherever it meets them. */
    public Builder add(Panel panel) {
      panels.add(panel.keys());
      return this;
    }

    /**
     * The section so far.
     *
     * @throws BadInputException for any value that a section file could not have
     */
    public Section build() {
      return new Section(SectionFiles.tidy(keys.with("panels", panels).file()), null, null);
    }
  }
}
