package org.hogsag.io;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import com.fasterxml.jackson.core.util.BufferRecycler;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hogsag.BadInputException;
import org.hogsag.errors.FileProblem;

/** Opens an input, and turns its bytes into text. */
public final class Decoding {
  /** The end of a sentence about a name that Java could not decode, or cannot encode. */
  public static final String NOT_IN_LOCALE =
      "has letters that this locale's character set lacks; use a UTF-8 locale, as with LC_ALL=C.UTF-8, or rename it";

  /** How many bytes are looked at first: more than any section file has. */
  public static final int START = Limits.SECTION_BYTES.most + 1;

  /** What no western text has: control characters, or four letters in a row beyond ASCII. */
  private static final String GARBLED = "[\\x00\\uFFFD]|[^\\x00-\\x7F\\h]{4}";

  private Decoding() {}

  /** Whether these first bytes begin a zip archive, as an xlsx workbook is. */
  public static boolean isZip(byte[] start) {
    return start.length > 3 && ByteBuffer.wrap(start).getInt() == 0x504B0304;
  }

  /** Opens a file or a pipe. The wrapper never asks for its size, which a pipe has not. */
  public static InputStream open(Path file) throws IOException {
    return new DataInputStream(Files.newInputStream(file));
  }

  /**
   * The text of a file, in the form of Unicode that Jackson finds, or else in Windows-1252, in
   * which a spreadsheet saves CSV.
   */
  public static Reader reader(byte[] start, InputStream rest) throws IOException {
    IOContext context =
        new IOContext(
            StreamReadConstraints.defaults(),
            StreamWriteConstraints.defaults(),
            ErrorReportConfiguration.defaults(),
            new BufferRecycler(),
            ContentReference.unknown(),
            false);
    var finder = new ByteSourceJsonBootstrapper(context, start, 0, start.length);
    Charset charset = Charset.forName(finder.detectEncoding().getJavaName());
    CharBuffer text = CharBuffer.allocate(start.length);
    if (charset.newDecoder().decode(ByteBuffer.wrap(start), text, start.length < START).isError()
        || text.flip().chars().limit(512).anyMatch(c -> c == 0)) {
      charset = Charset.forName("windows-1252");
      if (Pattern.compile(GARBLED).matcher(new String(start, charset)).find()) {
        throw new IOException(
            "it is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8, or as xlsx without a password");
      }
    }
    Reader reader =
        new InputStreamReader(
            new SequenceInputStream(new ByteArrayInputStream(start), rest), charset);
    if (charset.name().startsWith("UTF") && text.hasRemaining() && text.get(0) == '\uFEFF') {
      reader.read();
    }
    return reader;
  }

  public static BadInputException unreadable(Object file, IOException failure) {
    String reason = String.valueOf(failure.getMessage());
    if (failure instanceof NoSuchFileException) {
      boolean lost = System.getProperty("user.dir").contains("\uFFFD");
      reason = lost ? "the working folder's name " + NOT_IN_LOCALE : "there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new BadInputException(FileProblem.UNREADABLE, reason).at(file.toString());
  }
}
