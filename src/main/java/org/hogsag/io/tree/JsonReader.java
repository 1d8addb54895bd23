package org.hogsag.io.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.hogsag.BadInputException;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Limits;

/** Reads JSON, with comments and trailing commas, into a tree whose scalars are all text. */
public final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .build();

  private final JsonParser parser;
  private final String file;
  private int values;

  private JsonReader(JsonParser parser, String file) {
    this.parser = parser;
    this.file = file;
  }

  public static Tree read(String text, String file) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonReader(parser, file).document();
    }
  }

  private Tree document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new BadInputException(FileProblem.EMPTY).at(file);
      }
      Tree document = value(1);
      if (parser.nextToken() != null) {
        throw new BadInputException(FileProblem.BROKEN, "JSON", "more follows the closing bracket")
            .at(place());
      }
      return document;
    } catch (JsonProcessingException failure) {
      JsonLocation at =
          failure.getLocation() == null ? parser.currentLocation() : failure.getLocation();
      throw new BadInputException(
              FileProblem.BROKEN, "JSON", reason(failure) + ", near column " + at.getColumnNr())
          .at(file + ":" + at.getLineNr());
    }
  }

  private Tree value(int depth) throws IOException {
    String place = place();
    Limits.NESTING.check(depth, place);
    Limits.VALUES.check(++values, place);
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Tree object = Tree.object(place);
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        object.put(key, value(depth + 1));
      }
      return object;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      Tree list = Tree.list(place);
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        list.items().add(value(depth + 1));
      }
      return list;
    }
    return new Tree(parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText(), place);
  }

  private String place() {
    return file + ":" + parser.currentTokenLocation().getLineNr();
  }

  /** The parser's reason, less what only a programmer could use. */
  private static String reason(JsonProcessingException failure) {
    String message = String.valueOf(failure.getOriginalMessage());
    if (message.matches("(?s).*'[“”‘’„]'.*|.*token '[“”‘’„].*")) {
      return "it has a curly quotation mark; use straight ones";
    }
    if (message.contains("end-of-input")) {
      return "the file ends before a bracket or a quotation is closed";
    }
    return message
        .replaceAll("(?s) \\((for|start marker|\\d+, from) .*|: enable `.*|, from `.*`", "")
        .replaceAll(" \\(code \\d+[^)]*\\)|\\p{Cc}", "");
  }
}
