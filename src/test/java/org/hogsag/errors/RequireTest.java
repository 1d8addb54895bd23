package org.hogsag.errors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.hogsag.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequireTest {
  @ParameterizedTest
  @CsvSource({
    "99999999, 90000000, 99999999",
    "2147483647, 90000000, 2147483647",
    "1.0000001, 1, 1.0000001",
    "1234567.25, 1000, 1234567.25",
    "7.000000000000001, 5, 7",
    "3.141592653589793, 3, 3.14159"
  })
  void aRefusalQuotesATypedValueInFullAndRoundsAComputedOne(double value, int limit, String shown) {
    BadInputException refusal =
        assertThrows(BadInputException.class, () -> Require.between("it", value, 0, limit));
    assertEquals("it is " + shown + "; it must lie between 0 and " + limit, refusal.getMessage());
  }
}
