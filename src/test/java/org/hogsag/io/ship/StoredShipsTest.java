package org.hogsag.io.ship;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hogsag.Ship;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A ship file outlives the version that wrote it. */
class StoredShipsTest {
  private static final Path FROZEN = Path.of("src/test/resources/stored/ships");

  @ParameterizedTest
  @ValueSource(strings = {"ship.yaml", "ship.csv", "written.json", "written.yaml", "written.xlsx"})
  void everyValueOfAStoredShipIsRead(String name, @TempDir Path folder) throws IOException {
    Path again = folder.resolve("again.json");
    Ship.read(FROZEN.resolve(name)).write(again);
    assertEquals(json(FROZEN.resolve("written.json")), json(again));
  }

  @Test
  void aTitleGivesTheUnitOfACurveThatHasNone(@TempDir Path folder) throws IOException {
    Files.copy(FROZEN.resolve("midship.json"), folder.resolve("midship.json"));
    String text = "length,100\nx,file\n50,midship.json\nx,hogging,sagging\n0,1,-1\n100,1,-1\n";
    Path ship = Files.writeString(folder.resolve("ship.csv"), "Moments in MNm\n" + text);
    assertEquals(
        1000, ShipFiles.read(ship).loads().stillWater().points().get(0).loads().moment(true));
  }

  private static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }
}
