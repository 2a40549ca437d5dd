@clause:2(4)
Feature: Cash Margin
  Cash is acceptable in the Base Currency or an agreed currency. The Recipient owes it back with interest.

  Background:
    Given an agreement in CZK
    And EUR 1 is worth CZK 25
    And USD 1 is worth CZK 20

  @id:base-currency-always @limb:eligible-cash
  Scenario: The Base Currency is acceptable though only another is listed
    Listing the euro does not shut out the koruna.

    Given cash in EUR is eligible
    And Party A has called for CZK 1,000,000
    And the other party offers CZK 1,000,000 in cash
    When the delivery is checked
    Then the delivery is eligible
    And the delivery is acceptable

  @id:agreed-currency @limb:eligible-cash
  Scenario: An agreed currency is acceptable
    EUR 40,000 at 25 is the 1,000,000 called.

    Given cash in EUR is eligible
    And Party B has called for CZK 1,000,000
    And the other party offers EUR 40,000 in cash
    When the delivery is checked
    Then the delivery is eligible
    And it is worth CZK 1,000,000 after Valuation Percentages
    And the delivery is acceptable

  @id:other-currency @limb:eligible-cash
  Scenario: Any other currency is not acceptable
    The dollars would be worth 1,000,000, but only euros have been agreed.

    Given cash in EUR is eligible
    And Party A has called for CZK 1,000,000
    And the other party offers USD 50,000 in cash
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery falls short by CZK 1,000,000
    And the delivery is not acceptable

  @id:ineligible-cash-held @limb:eligible-cash
  Scenario: Cash held in a currency that was never agreed counts for nothing
    The euros do not reduce the exposure of 3,000,000. Under 1(1), only acceptable cash is Cash
    Margin, and 2(7) shows that the list in 2(4) is closed: it treats cash outside that list as
    Ineligible Margin, which goes back to the Provider. The point is a reading under cba-margin,
    which has no such clause.

    Given a derivative worth CZK 3,000,000 to Party B
    And Party B holds EUR 40,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 3,000,000 in favour of Party B
    And Party A must transfer CZK 3,000,000 to Party B

  @id:unpaid-interest-counts @limb:cash-debt
  Scenario: Unpaid interest adds to the Recipient's debt
    Party A owes 2,000,000 and 6,000 of interest, which leaves 994,000 of its 3,000,000 uncovered.

    Given a derivative worth CZK 3,000,000 to Party A
    And Party A holds CZK 2,000,000 in cash as Margin
    And interest of CZK 6,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure VM is CZK 994,000 in favour of Party A
    And Party B must transfer CZK 994,000 to Party A

  @id:unpaid-negative-interest-counts @limb:cash-debt @limb:negative-interest
  Scenario: Unpaid negative interest reduces the Recipient's debt
    Party B owes 2,000,000 less 4,000, which leaves 1,004,000 of its 3,000,000 uncovered.

    Given a derivative worth CZK 3,000,000 to Party B
    And Party B holds CZK 2,000,000 in cash as Margin
    And interest of CZK -4,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure VM is CZK 1,004,000 in favour of Party B
    And Party A must transfer CZK 1,004,000 to Party B

  @id:foreign-negative-interest-counts @limb:cash-debt @limb:negative-interest @limb:conversion
  Scenario: Unpaid negative interest on foreign cash is taken off in that currency
    EUR 100,000 less EUR 200 of interest is 2,495,000 at 25, which leaves 505,000 of 3,000,000.

    Given cash in EUR is eligible
    And a derivative worth CZK 3,000,000 to Party A
    And Party A holds EUR 100,000 in cash as Margin
    And interest of EUR -200 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure VM is CZK 505,000 in favour of Party A
    And Party B must transfer CZK 505,000 to Party A

  @id:base-currency-beside-a-list @limb:eligible-cash
  Scenario: Listing another currency does not displace the Base Currency
    The parties have listed only euros. The 400,000 held in koruna still counts in full, which
    leaves 600,000 of the 1,000,000 to call.

    Given cash in EUR is eligible at a Valuation Percentage of 95%
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds CZK 400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 600,000 in favour of Party A
    And Party B must transfer CZK 600,000 to Party A
