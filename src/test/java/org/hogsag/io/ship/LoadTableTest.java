package org.hogsag.io.ship;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.casualty.LoadRow;
import org.hogsag.casualty.LoadTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadTableTest {
  @TempDir Path folder;

  private LoadTable read(String text) throws IOException {
    return LoadTables.read(Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n')));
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

  /** Each table is of one station, which sags by 1000 t.m under a shear force of 10 t. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Units: tonnes and metres~x,BM,SF~50,-1000,10",
        "Loads in tonnes,12 March~x,BM,SF~50,-1000,10",
        "M/T Nordic, short voyage~Displacement (t): 52000~x,BM,SF~50,-9806.65,98.0665",
        "Sagging~x,BM,SF~50,9806.65,98.0665",
        "A positive bending moment means sagging~x,BM,SF~50,9806.65,98.0665",
        "# units: t, m~x,BM,SF~50,-1000,10",
        "Ballast arrival (all values in t and t-m)~x,BM,SF~50,-1000,10",
        "Bending moments in tonne metres; shear forces in kN~x,BM,SF~50,-1000,98.0665",
        "BM (t.m) SF (kN) x (mm)~x,BM,SF~50000,-1000,98.0665",
        "Units,MN,m~x,BM,SF~50,-9.80665,0.0980665",
        "MT Example, displacement 52 000 t, T = 12 m~Deadweight [t],40000~x,BM,SF~50,-9806.65,98.0665",
        "x,BM,SF,Unit~50,-1000,10,t.m",
        "x,BM,SF [kN],Units~50,-1000,98.0665,[t.m]",
        "x,BM,Unit,SF,Unit~50,-1000,t.m,98.0665,kN",
        "x,BM,SF,Hog/Sag~50,9806.65,98.0665,Sag",
        "x,BM,H/S,SF~50,-9806.65,S,98.0665",
        "Condition,x,BM,SF~sagging,50,9806.65,98.0665",
        "x,BM,SF~50,9806.65 (sag),98.0665",
        "Sagging moments are positive~x,BM,SF~50,9806.65,98.0665",
        "(+) sag, (-) hog~x,BM,SF~50,9806.65,98.0665",
        "hogging -, sagging +~x,BM,SF~50,9806.65,98.0665",
        "+ hogging, - sagging~x,BM,SF~50,-9806.65,98.0665",
        "Ballast - hogging; still water + sagging wave~x,BM,SF~50,-9806.65,98.0665",
        "Fr.,Dist. from AP,Mb,Fs,BM [%]~12,50,-9806.65,98.0665,71",
        "frame,x,BM,SF~Midbody~12,50,-9806.65,98.0665~Total,117,-2e6,0~Max,,9000,98~Printed on board"
      })
  void whatATableSaysOfItsLoadsIsRead(String text) throws IOException {
    List<LoadRow> rows = read(text).rows();
    assertEquals(1, rows.size());
    assertEquals(50, rows.get(0).x());
    assertEquals(-9806.65, rows.get(0).moment(), 1e-9);
    assertEquals(98.0665, rows.get(0).shear(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Units: LT and feet~x,BM~50,1                  | CAPTION_IN_DOUBT
          Moments in ft-kips~x,BM~50,1                  | CAPTION_IN_DOUBT
          Moments in 1000 kNm~x,BM~50,1                 | CAPTION_IN_DOUBT
          Moments (1000 kNm)~x,BM~50,1                  | CAPTION_IN_DOUBT
          Units: N and mm~x,BM~50,1                     | CAPTION_IN_DOUBT
          Converted from t.m~x,BM~50,1                  | CAPTION_IN_DOUBT
          Greatest moment 900 t.m~x,BM~50,1             | CAPTION_IN_DOUBT
          Loads in long tons~x,BM~50,1                  | CAPTION_IN_DOUBT
          x is measured from the FP~x,BM~50,1           | OTHER_ORIGIN
          x,BM~50,1~All moments in t.m                  | CAPTION_IN_DOUBT
          x,BM~50,1~Sagging is positive                 | CAPTION_IN_DOUBT
          x,BM~Sagging~50,1                             | CAPTION_IN_DOUBT
          x,BM,Remarks~50,1,values in tonnes            | CAPTION_IN_DOUBT
          x,BM [kNm],Unit~50,1,t.m                      | CAPTION_IN_DOUBT
          x,BM [t.m],SF~50,1,1                          | ONE_UNIT_STATED
          x,BM,Hog/Sag~50,1,                            | NO_SENSE
          x,BM,Hog/Sag~50,-1,Hog                        | SIGN_IN_DOUBT
          x,BM,Richtung~50,1,unten                      | COLUMN_NOT_READ
          x,distance,BM~50,60,1                         | COLUMN_TWICE
          x,BM~23500,1                                  | NOT_METRES
          name,x,BM~a,50,1~Max,,-2                      | BEYOND_STATIONS
          frame,x,BM~1,50,1~Fr. 2                       | NO_VALUE
          """)
  void whatLeavesDoubtIsRefused(String text, String problem) {
    assertEquals(
        problem, assertThrows(BadInputException.class, () -> read(text)).entry().toString());
  }

  @Test
  void aTotalOfTheLoadsAtOnePlaceIsAStation() throws IOException {
    List<LoadRow> rows = read("name,x,BM~still water,50,1~wave,50,2~Total,50,3").rows();
    assertEquals(List.of(1.0, 2.0, 3.0), rows.stream().map(LoadRow::moment).toList());
  }

  @Test
  void aWorkbooksNumberFormatsGiveTheUnits() {
    LoadTable table =
        LoadTables.read(Path.of("src/test/resources/files/loads-unit-in-format.xlsx"));
    assertEquals(-1.1e6 * 9.80665, table.rows().get(0).moment(), 1e-6);
    assertEquals(9806.65, table.rows().get(0).shear(), 1e-9);
    assertTrue(table.momentUnitStated() && table.shearUnitStated());
  }
}
