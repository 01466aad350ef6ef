package org.progx;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CoreBudgetTest {
  private static final int LARGE = 1_000_000;

  private final CoreBudget budget = new CoreBudget(8);

  @Test
  void aLargeFitTakesTheCoresThatOthersLeave() {
    assertThat(budget.claim(Settings.AUTOMATIC, 100)).isEqualTo(1);
    assertThat(budget.claim(3, LARGE)).isEqualTo(3);
    assertThat(budget.claim(Settings.AUTOMATIC, LARGE)).isEqualTo(4);
  }

  @Test
  void onABusyMachineAFitStaysOnItsCallersThread() {
    int first = budget.claim(Settings.AUTOMATIC, LARGE);
    assertThat(budget.claim(Settings.AUTOMATIC, LARGE)).isEqualTo(1);
    budget.release(first);
    assertThat(budget.claim(Settings.AUTOMATIC, LARGE)).isEqualTo(7);
  }
}
