package org.hogsag.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.hogsag.io.Limits;

/** A workbook's zip archive, which has been checked against its limits and its checksums. */
final class WorkbookArchive implements Closeable {
  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();

  /** The sheets that have nothing of interest after their rows. */
  private final Set<String> plain = new HashSet<>();

  /** A part that another one refers to, with the last word of its type, such as worksheet. */
  record Link(String type, String part) {}

  WorkbookArchive(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
  }

  /** Refuses an archive that unpacks to too much, or to other than it declares. */
  void verify(Limits unpacked, String place) throws IOException {
    Limits.WORKBOOK_PARTS.check(zip.size(), place);
    List<? extends ZipEntry> all = Collections.list(zip.entries());
    all.forEach(part -> parts.put(name(part), part));
    checkSizes(all, unpacked, place);
    for (ZipEntry part : all) {
      if (!verifyAndScan(part, place).hasTail() && isSheet(part)) {
        plain.add(name(part));
      }
    }
  }

  XmlPart open(String name) throws IOException {
    ZipEntry part = parts.get(name);
    if (part == null) {
      throw new ZipException("no such part");
    }
    return new XmlPart(zip.getInputStream(part));
  }

  /** Whether a sheet may list merged cells, or ask to be computed, after its rows. */
  boolean hasTail(String sheet) {
    return !plain.contains(sheet);
  }

  /** What a part refers to and the archive has, by id. The archive's own name is empty. */
  Map<String, Link> links(String name) throws IOException {
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + name.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    try (XmlPart xml = open(list)) {
      while (xml.next()) {
        String target = xml.attribute("Target").toLowerCase(Locale.ROOT).replace('\\', '/');
        String part =
            (target.startsWith("/") ? target.substring(1) : folder + target)
                .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
        String type = xml.attribute("Type");
        links.put(xml.attribute("Id"), new Link(type.substring(type.lastIndexOf('/') + 1), part));
      }
    }
    links
        .values()
        .removeIf(link -> !parts.containsKey(link.part) && !link.type.equals("worksheet"));
    return links;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static void checkSizes(List<? extends ZipEntry> parts, Limits unpacked, String place) {
    long total = 0;
    long outsideSheets = 0;
    for (ZipEntry part : parts) {
      unpacked.check(part.getSize(), place);
      total += part.getSize();
      outsideSheets += isSheet(part) ? 0 : part.getSize();
      unpacked.check(total, place);
      Limits.WORKBOOK_TEXT_BYTES.check(outsideSheets, place);
    }
  }

  /** Checks a part's size and checksum. */
  private SheetScan verifyAndScan(ZipEntry part, String place) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    SheetScan scan = new SheetScan(place);
    boolean sheet = isSheet(part);
    try (InputStream in = zip.getInputStream(part)) {
      for (int n = in.read(buffer); n >= 0 && size <= part.getSize(); n = in.read(buffer)) {
        checksum.update(buffer, 0, n);
        size += n;
        scan.accept(buffer, sheet ? n : 0);
      }
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw new ZipException("damaged part");
    }
    return scan;
  }

  private static boolean isSheet(ZipEntry part) {
    return name(part).contains("worksheets/");
  }

  private static String name(ZipEntry part) {
    return part.getName().toLowerCase(Locale.ROOT).replace('\\', '/');
  }
}
