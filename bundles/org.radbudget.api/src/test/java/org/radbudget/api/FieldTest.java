package org.radbudget.api;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class FieldTest {
  private static final Field<Quantity> MASS = Field.quantity("mass", "kg");

  @Test
  void aModifierThatWouldBeIgnoredIsRejected() {
    Field<?> masses = Field.list("masses", MASS);
    assertThatIllegalArgumentException()
        .isThrownBy(masses::positive)
        .withMessageContaining("masses");
    assertThatIllegalArgumentException().isThrownBy(() -> masses.atLeast(2));
    assertThatIllegalArgumentException().isThrownBy(() -> masses.atMost(2));
    assertThatIllegalArgumentException().isThrownBy(masses::counted);
    assertThatIllegalArgumentException().isThrownBy(masses::typeA);
    assertThatIllegalArgumentException().isThrownBy(masses::difference);
    assertThatIllegalArgumentException().isThrownBy(masses::shorthand);
  }

  @Test
  void aQuantityWithNoNeutralValueCannotBeNegligibleByDefault() {
    assertThatIllegalArgumentException()
        .isThrownBy(Field.quantity("loss", "")::negligibleByDefault)
        .withMessageContaining("a factor or an offset");
  }

  @Test
  void twoMembersCannotShareAName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Field.table("rows", MASS.symbol("m1"), MASS.symbol("m2")))
        .withMessageContaining("mass");
  }
}
