@clause:2(4)
Feature: Eligible cash
  Cash is good Margin in the Base Currency and in the currencies that the parties have listed. The
  holder owes it back.

  Background:
    Given an agreement in EUR
    And USD 1 is worth EUR 0.80
    And GBP 1 is worth EUR 1.20

  @id:base-currency-always @limb:eligible-cash
  Scenario: The Base Currency is eligible although only another is listed
    Listing the dollar adds to the euro and does not replace it.

    Given cash in USD is eligible
    And Party A has called for EUR 400,000
    And the other party offers EUR 400,000 in cash
    When the delivery is checked
    Then the delivery is eligible
    And the delivery is acceptable

  @id:listed-currency @limb:eligible-cash
  Scenario: A listed currency is eligible
    Dollars of 500,000 are 400,000 in euro, and count in full as no percentage is agreed.

    Given cash in USD is eligible
    And Party B has called for EUR 400,000
    And the other party offers USD 500,000 in cash
    When the delivery is checked
    Then the delivery is eligible
    And it is worth EUR 400,000 after Valuation Percentages
    And the delivery is acceptable

  @id:unlisted-currency @limb:eligible-cash
  Scenario: A currency that is not listed cannot meet a call
    The pounds would be worth 600,000, but only the dollar is listed.

    Given cash in USD is eligible
    And Party A has called for EUR 400,000
    And the other party offers GBP 500,000 in cash
    When the delivery is checked
    Then the delivery is not eligible
    And its eligible items have a Market Value of EUR 0
    And the delivery falls short by EUR 400,000
    And the delivery is not acceptable

  @id:unlisted-currency-on-top @limb:eligible-cash @reading:surplus-ineligible
  Scenario: Enough euro come together with a currency that is not listed
    The 400,000 in euro cover the call by themselves, and the pounds count for nothing. Either Party
    B can refuse the delivery until they are taken out, or they are simply disregarded.

    Given Party B has called for EUR 400,000
    And the other party offers EUR 400,000 in cash
    And the other party offers GBP 50,000 in cash
    When the delivery is checked
    Then the delivery is not wholly eligible
    And its eligible items have a Market Value of EUR 400,000
    And the delivery is enough
    And on the "spoils" reading, the delivery is not acceptable
    But on the "disregarded" reading, the delivery is acceptable

  @id:unlisted-currency-held @limb:eligible-cash
  Scenario: Cash held in a currency that is not listed counts for nothing
    The dollars are not Cash Margin, so the whole 500,000 is uncovered.

    Given a derivative worth EUR 500,000 to Party B
    And Party B holds USD 500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party B
    And Party A must transfer EUR 500,000 to Party B

  @id:cash-owed-back @limb:cash-is-a-debt
  Scenario: Cash Margin is a debt of its holder
    With no Transaction left, the 400,000 that Party A holds is all that either party owes.

    Given Party A holds EUR 400,000 in cash as Margin for the derivatives
    When margin is calculated
    Then the Net Exposure is EUR 400,000 in favour of Party B
    And Party A must transfer EUR 400,000 to Party B

  @id:base-currency-beside-a-list @limb:eligible-cash
  Scenario: Listing another currency does not displace the Base Currency
    The parties have listed only dollars. The 400,000 held in euros still counts in full, which
    leaves 600,000 of the 1,000,000 to call.

    Given cash in USD is eligible at a Valuation Percentage of 95%
    And a derivative worth EUR 1,000,000 to Party A
    And Party A holds EUR 400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 600,000 in favour of Party A
    And Party B must transfer EUR 600,000 to Party A
