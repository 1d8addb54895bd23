package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A load column is read or refused, never dropped. */
class LoadColumnsTest {
  @TempDir Path folder;

  private Run reserves(String table) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), table.replace('/', '\n'));
    return Run.of(
        "interaction", "sections/box-girder.json", "--method", "iacs", "--json", "--table", file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frame,x [m],BM [kNm],shear [kN]/55,45,-2600,290 | moment,shear/-2600,290",
        "name,hogging,SF/a,5000,100 | moment,shear/5000,100",
        "name,Sagging moment/a,5000 | moment/-5000",
        "name,sagging/a,-5000 | moment/-5000",
        "SWBM (t.m);S.F. (MT)/100;10 | moment,shear/980.665,98.0665",
        "Fr.,M_sw,Q/-,MNm,kN/3,2,70 | moment,shear/2000,70",
        "Vertical bending moment Mv [kNm],HBM,Torsion/900,300,200 | moment,horizontal,torque/900,300,200",
        "VBM_kNm,# BM [kNm],# moment/900,5000,7000 | moment/900",
        "#BM,SF/900,50 | moment,shear/900,50"
      })
  void theUsualNamesAreRead(String table, String plain) throws IOException {
    Run run = reserves(table);
    assertEquals(0, run.status(), run.err());
    JsonNode clean = reserves(plain).document().get(0);
    assertEquals(clean.get("reserve_factor"), run.document().get(0).get("reserve_factor"));
    assertEquals(clean.get("warnings"), run.document().get(0).get("warnings"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shear,Biegung [kNm]/100,5000 | would not be read",
        "shear,Biegung/kN,kNm/100,5000 | would not be read",
        "shear,Biegung/100,5000 kNm | would not be read",
        "shear,Biegemoment/100,5000 | would not be read",
        "shear,BM x1000/100,5 | would not be read",
        "shear,momnet/100,5000 | name it \"moment\"",
        "shear,My/100,5000 | name it \"moment\"",
        "moment,weight [t]/100,5000 | would not be read",
        "SWBM,Mwv/100,5000 | both give the moment",
        "hogging,sagging/100,5000 | both give the moment",
        "BM [t.m],SF/100,500 | cannot be assumed",
        "BM [MNm],SF/5,0.3 | cannot be assumed",
        "hogging/-5000 | leaves doubt",
        "sagging/-5000/4000 | leaves doubt"
      })
  void anyOtherLoadIsRefused(String table, String message) throws IOException {
    Run run = reserves(table);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void aLoadThatBeginsFarDownItsColumnIsRefusedToo() throws IOException {
    Run run = reserves("shear,Biegung [kNm]" + "/100,".repeat(80) + "/100,5000");
    assertTrue(run.status() == 2 && run.out().isEmpty(), run.err());
  }

  @Test
  void aShareOfTheLimitIsNoLoad() throws IOException {
    Run run = reserves("BM,BM [%]/5000,71");
    assertEquals(5000, run.document().get(0).get("moment").asDouble());
    assertEquals("71", run.document().get(0).get("BM [%]").asText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"corrosion", "P_lat", "Abrostung", "plate wastage [mm]"})
  void aColumnOfPlatesThatIsNotReadIsRefused(String heading) throws IOException {
    String table =
        "length,width,thickness,yield,sx," + heading + "\n2400,800,14,315,100,3".repeat(2);
    Run run = Run.of("plate", "--table", Files.writeString(folder.resolve("p.csv"), table));
    assertEquals(2, run.status());
    assertTrue(run.err().contains(heading + "\" would not be read"), run.err());
  }
}
