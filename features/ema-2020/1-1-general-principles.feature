@clause:1(1)
Feature: General Principles
  The party with the exposure can call for Margin, in cash or securities. What is delivered has to
  cover the call.

  Background:
    Given an agreement in EUR

  @id:a-calls @limb:right-to-call
  Scenario: Party A calls when the exposure is in its favour
    Party B would owe 500,000 on a close-out and has given no Margin. Party A is the Margin
    Transferee and can call for all of it.

    Given a derivative worth EUR 500,000 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 500,000 in favour of Party A
    And Party B must transfer EUR 500,000 to Party A

  @id:b-calls @limb:right-to-call
  Scenario: Party B calls when the exposure is in its favour
    The right is mutual. Here Party A would owe 700,000, so it is the Margin Transferor.

    Given a derivative worth EUR 700,000 to Party B
    When margin is calculated
    Then the Net Exposure is EUR 700,000 in favour of Party B
    And the Adjusted Net Exposure is EUR 700,000 in favour of Party B
    And Party A must transfer EUR 700,000 to Party B

  @id:no-exposure @limb:right-to-call
  Scenario: Nobody calls when the exposure is zero
    The 500,000 held matches the 500,000 owed, so neither party has an exposure above zero.

    Given a derivative worth EUR 500,000 to Party A
    And Party A holds EUR 500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is zero
    And the Adjusted Net Exposure is zero
    And no Margin is due

  @id:exact-cash @limb:cash-or-securities @limb:cover-after-percentage
  Scenario: Cash equal to the call is enough
    No Valuation Percentage is agreed for euro, so 500,000 counts as 500,000.

    Given Party A has called for EUR 500,000
    And the other party offers EUR 500,000 in cash
    When the delivery is checked
    Then the delivery is eligible
    And its eligible items have a Market Value of EUR 500,000
    And it is worth EUR 500,000 after Valuation Percentages
    And the delivery is enough
    And the delivery is acceptable

  @id:cent-short @limb:cover-after-percentage
  Scenario: A delivery one cent below the call is not enough
    499,999.99 leaves 0.01 of the call uncovered.

    Given Party B has called for EUR 500,000
    And the other party offers EUR 499,999.99 in cash
    When the delivery is checked
    Then the delivery falls short by EUR 0.01
    And the delivery is not acceptable

  @id:cent-over @limb:cover-after-percentage
  Scenario: A delivery may be more than the call
    The call sets a floor, so 500,000.01 meets a call for 500,000.

    Given Party B has called for EUR 500,000
    And the other party offers EUR 500,000.01 in cash
    When the delivery is checked
    Then the delivery is enough
    And the delivery is acceptable

  @id:securities-cover-exactly @limb:cash-or-securities @limb:cover-after-percentage
  Scenario: Securities that cover the call after their Valuation Percentage are enough
    The bonds are worth 1,000,000 × 102 ÷ 100 = 1,020,000. At 95% that is 969,000, exactly the
    call.

    Given "Bund 2030" is eligible at a Valuation Percentage of 95%
    And "Bund 2030" is priced at EUR 102 per 100
    And Party A has called for EUR 969,000
    And the other party offers 1,000,000 of "Bund 2030"
    When the delivery is checked
    Then its eligible items have a Market Value of EUR 1,020,000
    And it is worth EUR 969,000 after Valuation Percentages
    And the delivery is enough
    And the delivery is acceptable

  @id:mixed-delivery @limb:cash-or-securities @limb:cover-after-percentage
  Scenario: Cash and securities add up, each at its own percentage
    Euro of 100,000 count in full, dollars worth 180,000 count at 90% for 162,000, and bonds worth
    300,000 count at 80% for 240,000. The total of 502,000 covers the call.

    Given cash in USD is eligible at a Valuation Percentage of 90%
    And "Bund 2030" is eligible at a Valuation Percentage of 80%
    And USD 1 is worth EUR 0.90
    And "Bund 2030" is priced at EUR 100 per 100
    And Party B has called for EUR 500,000
    And the other party offers EUR 100,000 in cash
    And the other party offers USD 200,000 in cash
    And the other party offers 300,000 of "Bund 2030"
    When the delivery is checked
    Then the delivery is wholly eligible
    And its eligible items have a Market Value of EUR 580,000
    And it is worth EUR 502,000 after Valuation Percentages
    And the delivery is enough
    And the delivery is acceptable

  @id:enough-only-at-market-value @limb:cover-after-percentage @limb:value-to-transfer @reading:delivery-measure
  Scenario: Securities that cover the call only before their Valuation Percentage
    The bonds are worth the 1,000,000 called, but at 95% they count for 950,000.

    Given "Bund 2030" is eligible at a Valuation Percentage of 95%
    And "Bund 2030" is priced at EUR 100 per 100
    And Party A has called for EUR 1,000,000
    And the other party offers 1,000,000 of "Bund 2030"
    When the delivery is checked
    Then its eligible items have a Market Value of EUR 1,000,000
    And it is worth EUR 950,000 after Valuation Percentages
    And on the "margin-value" reading, the delivery falls short by EUR 50,000
    And on the "margin-value" reading, the delivery is not acceptable
    But on the "market-value" reading, the delivery is enough
    And on the "market-value" reading, the delivery is acceptable

  @id:short-on-either-measure @limb:cover-after-percentage @limb:value-to-transfer @reading:delivery-measure
  Scenario: The size of a shortfall depends on the measure
    The dollars are worth 450,000, or 360,000 at 80%. Against a call for 500,000 they are 140,000
    short after the percentage, and 50,000 short before it.

    Given cash in USD is eligible at a Valuation Percentage of 80%
    And USD 1 is worth EUR 0.90
    And Party B has called for EUR 500,000
    And the other party offers USD 500,000 in cash
    When the delivery is checked
    Then the delivery is not acceptable
    And on the "margin-value" reading, the delivery falls short by EUR 140,000
    But on the "market-value" reading, the delivery falls short by EUR 50,000
