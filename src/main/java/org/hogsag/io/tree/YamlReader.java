package org.hogsag.io.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hogsag.BadInputException;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Limits;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads YAML, with anchors and merge keys, into a tree whose scalars are all text. So a panel named
 * {@code no} or {@code 007} keeps its name, and no tag makes an object.
 */
public final class YamlReader {
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  /** Long text counts as one value for so many characters, so that aliases cannot multiply it. */
  private static final int CHARACTERS_PER_VALUE = 32;

  private final Parser parser;
  private final String file;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;

  private record Anchored(Tree tree, int values) {}

  private YamlReader(String text, String file) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limits.SECTION_BYTES.most);
    parser = new ParserImpl(new StreamReader(text), options);
    this.file = file;
  }

  public static Tree read(String text, String file) {
    // The parser's time grows with the square of a line's length.
    text.lines().forEach(line -> Limits.LINE_LENGTH.check(line.length(), file));
    try {
      return new YamlReader(text, file).document();
    } catch (MarkedYAMLException failure) {
      Mark at = failure.getProblemMark();
      throw broken(failure.getProblem(), at == null ? file : file + ":" + (at.getLine() + 1));
    } catch (YAMLException | NumberFormatException failure) {
      throw broken(String.valueOf(failure.getMessage()), file);
    }
  }

  private Tree document() {
    parser.getEvent();
    if (parser.getEvent().is(Event.ID.StreamEnd)) {
      throw new BadInputException(FileProblem.EMPTY).at(file);
    }
    Tree document = value(1);
    parser.getEvent();
    if (!parser.checkEvent(Event.ID.StreamEnd)) {
      throw broken(
          "it has a second document; keep one section in a file", place(parser.getEvent()));
    }
    return document;
  }

  private Tree value(int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    String place = place(event);
    Limits.NESTING.check(depth, place);
    if (event instanceof AliasEvent) {
      Anchored anchored = anchors.get(event.getAnchor());
      if (anchored == null) {
        throw broken("alias *" + event.getAnchor() + " has no finished anchor above it", place);
      }
      count(anchored.values, place);
      return anchored.tree;
    }
    int before = values;
    count(1, place);
    Tree tree;
    if (event instanceof ScalarEvent scalar) {
      count(scalar.getValue().length() / CHARACTERS_PER_VALUE, place);
      boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
      tree = new Tree(isNull ? "" : scalar.getValue(), place);
    } else {
      tree = event.is(Event.ID.MappingStart) ? mapping(place, depth) : sequence(place, depth);
      parser.getEvent();
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), new Anchored(tree, values - before));
    }
    return tree;
  }

  private Tree sequence(String place, int depth) {
    Tree list = Tree.list(place);
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      list.items().add(value(depth + 1));
    }
    return list;
  }

  private Tree mapping(String place, int depth) {
    Tree object = Tree.object(place);
    Tree inherited = Tree.object(place);
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      boolean merge =
          parser.peekEvent() instanceof ScalarEvent scalar
              && scalar.isPlain()
              && scalar.getValue().equals("<<");
      Tree key = value(depth + 1);
      if (key.isList() || key.isObject()) {
        throw key.isNot("a key", "a word");
      }
      Tree value = value(depth + 1);
      (merge ? inherited : object).put(key.text(), value);
    }
    for (Tree merged : inherited.entries().values()) {
      for (Tree source : merged.isList() ? merged.items() : List.of(merged)) {
        if (!source.isObject()) {
          throw source.isNot("<<", "a set of keys");
        }
        source.entries().forEach(object.entries()::putIfAbsent);
      }
    }
    return object;
  }

  private void count(int more, String place) {
    values += more;
    Limits.VALUES.check(values, place);
  }

  private String place(Event event) {
    return file + ":" + (event.getStartMark().getLine() + 1);
  }

  private static BadInputException broken(String reason, String place) {
    return new BadInputException(FileProblem.BROKEN, "YAML", reason.replaceAll("\\p{Cc}", " "))
        .at(place);
  }
}
