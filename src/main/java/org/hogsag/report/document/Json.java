package org.hogsag.report.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hogsag.errors.Text;
import org.jspecify.annotations.Nullable;

/** A document's keys as maps and lists of plain values, and those as JSON. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  /** As a parser would read it back. The caller owns it. */
  public static Map<String, @Nullable Object> of(Document document) {
    Map<String, @Nullable Object> json = object(document);
    json.put("warnings", List.copyOf(document.warnings));
    return json;
  }

  /** The same tree, unmodifiable. */
  public static Map<String, @Nullable Object> frozen(Map<String, @Nullable Object> json) {
    json.replaceAll((key, value) -> frozenValue(value));
    return Collections.unmodifiableMap(json);
  }

  @SuppressWarnings("unchecked") // Every map in the tree is made here.
  private static @Nullable Object frozenValue(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(Json::frozenValue).toList();
    }
    return value instanceof Map<?, ?> map ? frozen((Map<String, @Nullable Object>) map) : value;
  }

  /** The same without its warnings, as a value of another document. */
  public static Map<String, @Nullable Object> object(Document document) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    Map<String, List<Object>> lists = new HashMap<>();
    for (Block block : document.stored()) {
      if (block instanceof Block.Figure figure) {
        put(json, figure.field().key(), figure.value());
      } else if (block instanceof Table<?> table && !table.key.isEmpty()) {
        place(json, table.key, table(table));
      } else if (block instanceof Block.Nested nested && nested.item()) {
        List<Object> items = lists.computeIfAbsent(nested.key(), key -> new ArrayList<>());
        items.add(object(nested.part()));
        place(json, nested.key(), items);
      } else if (block instanceof Block.Nested nested) {
        place(json, nested.key(), object(nested.part()));
      }
    }
    return json;
  }

  private static <T> Object table(Table<T> table) {
    List<Table.Column<T>> columns =
        table.columns.stream().filter(one -> !one.field().key().isEmpty()).toList();
    if (table.asArrays) {
      Map<String, @Nullable Object> arrays = new LinkedHashMap<>();
      columns.forEach(
          one -> put(arrays, one.field().key(), table.rows.stream().map(one.value()).toList()));
      return arrays;
    }
    return LazyList.of(
        table.rows.size(),
        index -> {
          T row = table.rows.get(index);
          Map<String, @Nullable Object> object = new LinkedHashMap<>();
          columns.forEach(one -> put(object, one.field().key(), one.value().apply(row)));
          return object;
        });
  }

  private static void put(Map<String, @Nullable Object> json, String key, @Nullable Object value) {
    if (!key.isEmpty()) {
      place(json, key, plain(value));
    }
  }

  @SuppressWarnings("unchecked") // Every map in the tree is made here.
  private static void place(
      Map<String, @Nullable Object> json, String key, @Nullable Object value) {
    int dot = key.indexOf('.');
    // After @ comes a panel's name, which is the user's.
    if (dot < 0 || key.lastIndexOf('@', dot) >= 0) {
      json.put(key, value);
    } else {
      Object inner = json.computeIfAbsent(key.substring(0, dot), name -> new LinkedHashMap<>());
      place(
          (Map<String, @Nullable Object>) Objects.requireNonNull(inner),
          key.substring(dot + 1),
          value);
    }
  }

  /** Any value of a document, in JSON's own types. */
  public static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Double.valueOf(number + 0.0) : null;
    } else if (value instanceof Shown shown) {
      return plain(shown.value());
    } else if (value instanceof Document part) {
      return object(part);
    } else if (value instanceof double[] numbers) {
      return plain(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(Json::plain).toList();
    } else if (value instanceof Map<?, ?> entries) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      entries.forEach((key, entry) -> map.put(key.toString(), plain(entry)));
      return map;
    }
    return value instanceof Enum<?> constant ? Text.label(constant) : value;
  }

  /** Plain values as one document. It is streamed, since data binding is slow to load. */
  public static String text(Object plain) {
    StringWriter out = new StringWriter();
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(
          plain,
          json.setPrettyPrinter(new DefaultPrettyPrinter(separators.withArrayEmptySeparator(""))));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return out + "\n";
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
