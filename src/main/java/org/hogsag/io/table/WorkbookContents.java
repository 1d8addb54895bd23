package org.hogsag.io.table;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.hogsag.io.table.WorkbookArchive.Link;

/** What a workbook's sheets share: their list, the strings, and the number formats. */
final class WorkbookContents {
  /** The visible ones, in their order. */
  final List<Sheet> sheets = new ArrayList<>();

  final List<String> strings = new ArrayList<>();

  /** The sections of each cell style's number format. */
  final List<List<NumberFormat>> formats = new ArrayList<>();

  /** The day from which dates are counted. */
  LocalDate epoch = LocalDate.of(1899, 12, 30);

  /**
   * Whether its formulas were not all computed when it was saved, so that their values are stale.
   */
  boolean computeOnOpening;

  record Sheet(String name, String part) {}

  WorkbookContents(WorkbookArchive archive) throws IOException {
    String book =
        archive.links("").values().stream()
            .filter(link -> link.type().equals("officeDocument"))
            .map(Link::part)
            .findFirst()
            .orElse("xl/workbook.xml");
    Map<String, Link> links = archive.links(book);
    try (XmlPart xml = archive.open(book)) {
      readBook(xml, links);
    }
    for (Link link : new LinkedHashSet<>(links.values())) {
      if (link.type().equals("sharedStrings")) {
        try (XmlPart xml = archive.open(link.part())) {
          readStrings(xml);
        }
      } else if (link.type().equals("styles")) {
        try (XmlPart xml = archive.open(link.part())) {
          readStyles(xml);
        }
      }
    }
  }

  private void readBook(XmlPart xml, Map<String, Link> links) throws IOException {
    while (xml.next()) {
      if (xml.is("sheet") && xml.attribute("state").matches("|visible")) {
        Link link = links.get(xml.attribute("id"));
        if (link == null) {
          throw new IOException("a sheet has no part");
        }
        if (link.type().equals("worksheet")) {
          sheets.add(new Sheet(xml.attribute("name"), link.part()));
        }
      } else if (xml.is("workbookPr") && xml.isSet("date1904")) {
        epoch = LocalDate.of(1904, 1, 1);
      } else if (xml.is("calcPr")) {
        computeOnOpening =
            xml.isSet("fullCalcOnLoad")
                || xml.attribute("calcCompleted").matches("0|false")
                || (xml.attribute("calcMode").equals("manual")
                    && xml.attribute("calcOnSave").matches("0|false"));
      }
    }
  }

  private void readStrings(XmlPart xml) throws IOException {
    while (xml.next()) {
      if (xml.is("si")) {
        strings.add(xml.richText());
      }
    }
  }

  private void readStyles(XmlPart xml) throws IOException {
    Map<String, List<NumberFormat>> byId = new HashMap<>();
    while (xml.next()) {
      if (xml.is("numFmt")) {
        byId.put(xml.attribute("numFmtId"), NumberFormat.sections(xml.attribute("formatCode")));
      } else if (xml.is("cellXfs")) {
        for (int list = xml.depth(); xml.nextInside(list); ) {
          if (xml.is("xf")) {
            formats.add(byId.computeIfAbsent(xml.attribute("numFmtId"), NumberFormat::builtIn));
          }
        }
      }
    }
  }
}
