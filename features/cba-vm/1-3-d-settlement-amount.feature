@clause:1(3)
Feature: Potential Final Settlement Amount
  The exposure is what a close-out of the affected derivatives would come to,
  at mid-market and with Margin Claims taken after Valuation Percentages.

  Background:
    Given an agreement in CZK

  @id:repo-left-out @limb:derivatives-only @limb:settlement-amount
  Scenario: A repo is left out
    The repo is short of cover by 1,000,000, but only the derivative's 2,000,000 counts.

    Given "CZGB 2032" is priced at CZK 90 per 100
    And a repo in which Party B sold 10,000,000 of "CZGB 2032" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 100%
    And a derivative worth CZK 2,000,000 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A

  @id:securities-loan-left-out @limb:derivatives-only
  Scenario: A securities loan is left out
    Party B has borrowed shares worth 3,000,000. That neither reduces its call for 1,000,000 nor gives Party A one.

    Given "Vltava shares" is priced at CZK 1,000
    And a securities loan in which Party B borrowed 3,000 of "Vltava shares"
    And a derivative worth CZK 1,000,000 to Party B
    When margin is calculated
    Then the Net Exposure VM is CZK 1,000,000 in favour of Party B
    And Party A must transfer CZK 1,000,000 to Party B

  @id:deposit-left-out @limb:derivatives-only
  Scenario: A deposit is left out
    A deposit of 4,000,000 is not a derivative, so the figure stays at 1,500,000.

    Given a deposit of CZK 4,000,000 owed by Party A
    And a derivative worth CZK 1,500,000 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 1,500,000 in favour of Party A
    And Party B must transfer CZK 1,500,000 to Party A

  @id:mean-for-a @limb:mean-of-quotations
  Scenario: A derivative is valued midway between bid and offer
    The mean of 1,900,000 and 2,200,000 is 2,050,000.

    Given a derivative quoted at CZK 1,900,000 bid and CZK 2,200,000 offered to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 2,050,000 in favour of Party A
    And Party B must transfer CZK 2,050,000 to Party A

  @id:mean-for-b-foreign @limb:mean-of-quotations @limb:conversion
  Scenario: The mean of foreign quotations is converted without rounding
    The mean is EUR 40,000.005, which at 24 is 960,000.12.

    Given EUR 1 is worth CZK 24
    And a derivative quoted at EUR 39,000 bid and EUR 41,000.01 offered to Party B
    When margin is calculated
    Then the Net Exposure VM is CZK 960,000.12 in favour of Party B
    And Party A must transfer CZK 960,000.12 to Party B

  @id:mean-across-zero @limb:mean-of-quotations
  Scenario: Quotations on either side of zero keep their signs
    The mean of minus 300,000 and 100,000 is minus 100,000, so Party A owes.

    Given a derivative quoted at CZK -300,000 bid and CZK 100,000 offered to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 100,000 in favour of Party B
    And Party A must transfer CZK 100,000 to Party B

  @id:each-claim-at-its-percentage @limb:margin-claims @limb:settlement-amount
  Scenario: Each Margin Claim takes its own Valuation Percentage, once
    Euros worth 2,500,000 count for 2,300,000 at 92%, and bonds worth 5,000,000 for 4,500,000 at 90%.
    That leaves 1,200,000 of the 8,000,000. Foreign bonds suffer no second discount for their currency.

    Given cash in EUR is eligible at a Valuation Percentage of 92%
    And "Bund 2030" is eligible at a Valuation Percentage of 90%
    And EUR 1 is worth CZK 25
    And "Bund 2030" is priced at EUR 100 per 100
    And a derivative worth CZK 8,000,000 to Party B
    And Party B holds EUR 100,000 in cash as Margin
    And Party B holds 200,000 of "Bund 2030" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 1,200,000 in favour of Party B
    And Party A must transfer CZK 1,200,000 to Party B

  @id:provider-claim-at-percentage @limb:margin-claims
  Scenario: The Valuation Percentage also applies to Margin that the Provider holds
    Party B owes 1,000,000 and holds shares worth 1,000,000, which count for 800,000: 1,800,000 in all.

    Given "Vltava shares" is eligible at a Valuation Percentage of 80%
    And "Vltava shares" is priced at CZK 1,000
    And a derivative worth CZK 1,000,000 to Party A
    And Party B holds 1,000 of "Vltava shares" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 1,800,000 in favour of Party A
    And Party B must transfer CZK 1,800,000 to Party A

  @id:percentage-on-interest @limb:margin-claims @limb:cash-debt @open:percentage-on-claim-interest
  Scenario: The reference applies the Valuation Percentage to unpaid interest as well
    EUR 101,000 with interest is 2,525,000. At 80% that is 2,020,000, which leaves 980,000. This
    is only what the reference does. Another system may count the interest in full.

    Given cash in EUR is eligible at a Valuation Percentage of 80%
    And EUR 1 is worth CZK 25
    And a derivative worth CZK 3,000,000 to Party A
    And Party A holds EUR 100,000 in cash as Margin
    And interest of EUR 1,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure VM is CZK 980,000 in favour of Party A
    And Party B must transfer CZK 980,000 to Party A

  @id:price-not-rounded @limb:margin-claims
  Scenario: A price is used to its last decimal place
    A nominal 10,000,000 at 99.12345 is worth 9,912,345, which leaves 87,655.

    Given "CZGB 2032" is eligible
    And "CZGB 2032" is priced at CZK 99.12345 per 100
    And a derivative worth CZK 10,000,000 to Party A
    And Party A holds 10,000,000 of "CZGB 2032" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 87,655 in favour of Party A
    And Party B must transfer CZK 87,655 to Party A

  @id:small-price-not-rounded @limb:margin-claims
  Scenario: A unit price keeps its fractions of a heller
    1,000,000 fund units at 1.2345 are worth 1,234,500, which leaves 765,500 of 2,000,000.

    Given "Money fund units" is eligible
    And "Money fund units" is priced at CZK 1.2345
    And a derivative worth CZK 2,000,000 to Party B
    And Party B holds 1,000,000 of "Money fund units" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 765,500 in favour of Party B
    And Party A must transfer CZK 765,500 to Party B

  @id:thirds-leave-nothing @limb:margin-claims
  Scenario: A unit price that does not terminate leaves nothing to call
    At 1,000 for three units, three holdings of 1,000 units are together worth exactly 1,000,000.
    A unit price rounded to 333.33 would leave 10 to call, which is more than the minimum of 1.

    Given a Minimum Transfer Amount of CZK 1
    And "Morava units" is eligible
    And "Morava units" is priced at CZK 1,000 per 3
    And a derivative worth CZK 1,000,000 to Party B
    And Party B holds 1,000 of "Morava units" as Margin
    And Party B holds 1,000 of "Morava units" as Margin
    And Party B holds 1,000 of "Morava units" as Margin
    When margin is calculated
    Then the Net Exposure VM is zero
    And no Margin is due

  @id:missing-price @limb:margin-claims
  Scenario: A Margin Claim cannot be valued without a price
    The bonds are eligible, so they must be counted, but no price is given.

    Given "CZGB 2032" is eligible
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds 4,000,000 of "CZGB 2032" as Margin
    When margin is calculated
    Then no answer can be given

  @id:one-price-missing @limb:margin-claims
  Scenario: One missing price is enough to stop the calculation
    The bonds have a price, but the shares that Party B also holds have none. They are eligible, and
    cannot be taken to be worthless.

    Given "CZGB 2032" is eligible
    And "CZGB 2032" is priced at CZK 100 per 100
    And "Vltava shares" is eligible
    And a derivative worth CZK 3,000,000 to Party B
    And Party B holds 1,000,000 of "CZGB 2032" as Margin
    And Party B holds 500 of "Vltava shares" as Margin
    When margin is calculated
    Then no answer can be given

  @id:percentage-on-negative-interest @limb:margin-claims @open:percentage-on-claim-interest
  Scenario: The reference applies the Valuation Percentage after negative interest is taken off
    The Margin Claim is 1,000,000 less 10,000, and 90% of that is 891,000. This leaves 109,000 of
    the exposure uncovered. That is only what the reference does. Another system may take the
    interest off in full.

    Given cash in CZK is eligible at a Valuation Percentage of 90%
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds CZK 1,000,000 in cash as Margin
    And interest of CZK -10,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure VM is CZK 109,000 in favour of Party A
    And Party B must transfer CZK 109,000 to Party A
