@clause:1(3)
Feature: Potential Final Settlement Amount
  The exposure on derivatives is what a close-out would leave payable. Bid and offer are
  averaged, and Margin counts after its Valuation Percentage.

  Background:
    Given an agreement in CZK

  @id:close-out-values-net @limb:derivatives-exposure
  Scenario: Close-out values are netted with the claim for Margin
    4,000,000 for Party B, less 1,500,000 for Party A, less the 1,000,000 that Party B holds, is
    1,500,000.

    Given a derivative worth CZK 4,000,000 to Party B
    And a derivative worth CZK 1,500,000 to Party A
    And Party B holds CZK 1,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,500,000 in favour of Party B
    And Party A must transfer CZK 1,500,000 to Party B

  @id:debtor-holds-margin @limb:derivatives-exposure @limb:margin-claims
  Scenario: Margin held by the party that now owes adds to its debt
    Party B owes 2,000,000 on the derivative and must also give back 500,000.

    Given a derivative worth CZK 2,000,000 to Party A
    And Party B holds CZK 500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 2,500,000 in favour of Party A
    And Party B must transfer CZK 2,500,000 to Party A

  @id:mean-for-a @limb:mean-of-quotations
  Scenario: The mean of bid and offer is used
    The mean of 900,000 and 1,100,000 is 1,000,000.

    Given a derivative quoted at CZK 900,000 bid and CZK 1,100,000 offered to Party A
    When margin is calculated
    Then the Net Exposure is CZK 1,000,000 in favour of Party A
    And Party B must transfer CZK 1,000,000 to Party A

  @id:mean-for-b @limb:mean-of-quotations
  Scenario: Foreign quotations are averaged and converted
    The mean of EUR 76,000 and EUR 84,000 is EUR 80,000, or 2,000,000 at 25.

    Given EUR 1 is worth CZK 25
    And a derivative quoted at EUR 76,000 bid and EUR 84,000 offered to Party B
    When margin is calculated
    Then the Net Exposure is CZK 2,000,000 in favour of Party B
    And Party A must transfer CZK 2,000,000 to Party B

  @id:mean-across-zero @limb:mean-of-quotations
  Scenario: Quotations on either side of zero keep their signs
    The mean of minus 300,000 and plus 100,000 is minus 100,000 for Party A, so it favours
    Party B.

    Given a derivative quoted at CZK -300,000 bid and CZK 100,000 offered to Party A
    When margin is calculated
    Then the Net Exposure is CZK 100,000 in favour of Party B
    And Party A must transfer CZK 100,000 to Party B

  @id:securities-claim-adjusted @limb:margin-claims
  Scenario: A claim for Securities Margin is adjusted by the Valuation Percentage
    Bonds worth 4,000,000 count at 90% for 3,600,000, against the derivative's 5,000,000.

    Given "Vltava bond" is eligible at a Valuation Percentage of 90%
    And "Vltava bond" is priced at CZK 10,000
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds 400 of "Vltava bond" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,400,000 in favour of Party A
    And Party B must transfer CZK 1,400,000 to Party A

  @id:cash-claim-at-percentage @limb:margin-claims
  Scenario: A claim for Cash Margin is adjusted by the Valuation Percentage
    EUR 100,000 is 2,500,000 at 25. At 80% it counts for 2,000,000 against the derivative's
    5,000,000.

    Given cash in EUR is eligible at a Valuation Percentage of 80%
    And EUR 1 is worth CZK 25
    And a derivative worth CZK 5,000,000 to Party B
    And Party B holds EUR 100,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 3,000,000 in favour of Party B
    And Party A must transfer CZK 3,000,000 to Party B

  @id:cash-claim-adjusted @limb:margin-claims @limb:accrued-interest @open:percentage-on-claim-interest
  Scenario: The reference adjusts a claim for Cash Margin together with its interest
    EUR 100,000 plus EUR 2,000 is 2,550,000 at 25. At 80% it counts for 2,040,000 against the
    derivative's 5,000,000. This is only what the reference does. The General Provisions decide
    whether the interest is part of the Margin Claim, and so whether the 80% applies to it.

    Given cash in EUR is eligible at a Valuation Percentage of 80%
    And EUR 1 is worth CZK 25
    And a derivative worth CZK 5,000,000 to Party B
    And Party B holds EUR 100,000 in cash as Margin
    And interest of EUR 2,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is CZK 2,960,000 in favour of Party B
    And Party A must transfer CZK 2,960,000 to Party B

  @id:missing-price-of-margin @limb:margin-claims
  Scenario: There is no answer without the price of eligible Margin
    The bonds held are eligible but have no price. A system must not count them as nothing.

    Given "Vltava bond" is eligible at a Valuation Percentage of 90%
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds 400 of "Vltava bond" as Margin
    When margin is calculated
    Then no answer can be given
