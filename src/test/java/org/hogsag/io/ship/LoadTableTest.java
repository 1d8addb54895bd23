package org.hogsag.io.ship;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadTableTest {
  @TempDir Path folder;

  private LoadTable read(String text) throws IOException {
    return LoadTable.read(Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,BM,SF~10,5e3,4                   | false | false
          x,BM [kNm],SF~10,5,4               | true  | false
          x,BM,SF~m,MNm,t~10,5,4             | true  | true
          x,BM,SF~0,0,0~10,5 kNm,4 t~20,5,0  | false | true
          """)
  void itSaysWhichUnitsWereStated(String text, boolean moment, boolean shear) throws IOException {
    LoadTable table = read(text);
    assertEquals(moment, table.momentUnitStated());
    assertEquals(shear, table.shearUnitStated());
  }
}
