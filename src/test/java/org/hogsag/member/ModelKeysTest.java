package org.hogsag.member;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.errors.Caution;
import org.hogsag.section.Profiles;
import org.hogsag.section.Softening;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A component that a written-out {@code equals} forgot would give two members one curve. */
class ModelKeysTest {
  private static final Material STEEL = Material.steel(315);

  static List<Record> keys() {
    StiffenedPlate unit =
        StiffenedPlate.of(2400, 800, 12, STEEL, Profiles.parse("T 200x10+90x12"))
            .withImperfections(
                Imperfections.of(new Imperfections.Sizes(0.01, 0.001, 0.001, 0.1, 1)))
            .withSupport(new ElasticSupport(5000, 4000, 1e6, 2, false))
            .withTransverseStress(10);
    Plating plating =
        new Plating(
            2400, 800, 12, 3000, false, STEEL, unit.imperfections(), 0, 0, Plating.Region.WHOLE);
    return List.of(
        unit,
        unit.profile(),
        unit.imperfections(),
        unit.imperfections().given(),
        unit.support(),
        plating,
        new MemberModel.HardCorner(new Softening(STEEL, 0)),
        new Softening(STEEL, 0),
        Caution.SLIVER.of(1.0));
  }

  @ParameterizedTest
  @MethodSource("keys")
  void everyComponentCounts(Record key) throws ReflectiveOperationException {
    assertEquals(key, copy(key, -1));
    assertEquals(key.hashCode(), copy(key, -1).hashCode());
    for (int i = 0; i < key.getClass().getRecordComponents().length; i++) {
      assertNotEquals(key, copy(key, i));
    }
  }

  private static Object copy(Record key, int changed) throws ReflectiveOperationException {
    RecordComponent[] components = key.getClass().getRecordComponents();
    Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      Object value = components[i].getAccessor().invoke(key);
      values[i] = i == changed ? other(value) : value;
    }
    return key.getClass()
        .getConstructor(
            Arrays.stream(components).map(RecordComponent::getType).toArray(Class[]::new))
        .newInstance(values);
  }

  private static Object other(Object value) throws ReflectiveOperationException {
    if (value instanceof Double number) {
      return 1.01 * number + 0.001;
    } else if (value instanceof Integer count) {
      return count + 1;
    } else if (value instanceof Boolean flag) {
      return !flag;
    } else if (value instanceof Enum<?> constant) {
      Object[] all = constant.getDeclaringClass().getEnumConstants();
      return all[(constant.ordinal() + 1) % all.length];
    } else if (value instanceof Record part) {
      return copy(part, 1);
    }
    return value instanceof Material
        ? Material.steel(355)
        : value instanceof List ? List.of() : "other";
  }
}
