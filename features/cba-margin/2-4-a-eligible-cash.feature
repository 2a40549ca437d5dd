@clause:2(4)
Feature: Which cash is acceptable
  Cash is acceptable in the Base Currency, and in another currency only if the parties have made
  it eligible.

  Background:
    Given an agreement in CZK

  @id:base-currency-accepted @limb:base-currency-cash
  Scenario: The Base Currency is acceptable even if only another currency is listed
    Listing the euro does not displace the koruna.

    Given cash in EUR is eligible
    And Party A has called for CZK 1,000,000
    And the other party offers CZK 1,000,000 in cash
    When the delivery is checked
    Then the delivery is eligible
    And its eligible items have a Market Value of CZK 1,000,000
    And the delivery is acceptable

  @id:listed-currency-accepted @limb:other-currency-cash
  Scenario: A currency that the parties have listed is acceptable
    USD 50,000 at 22 is 1,100,000.

    Given cash in USD is eligible
    And USD 1 is worth CZK 22
    And Party B has called for CZK 1,100,000
    And the other party offers USD 50,000 in cash
    When the delivery is checked
    Then the delivery is eligible
    And its eligible items have a Market Value of CZK 1,100,000
    And the delivery is acceptable

  @id:unlisted-currency-refused @limb:other-currency-cash
  Scenario: Any other currency is not acceptable
    Only the dollar is listed. The euros count for nothing, so the whole call remains.

    Given cash in USD is eligible
    And EUR 1 is worth CZK 25
    And Party A has called for CZK 1,000,000
    And the other party offers EUR 40,000 in cash
    When the delivery is checked
    Then the delivery is not eligible
    And its eligible items have a Market Value of CZK 0
    And it is worth CZK 0 after Valuation Percentages
    And the delivery falls short by CZK 1,000,000
    And the delivery is not acceptable

  @id:koruna-not-special @limb:base-currency-cash @limb:other-currency-cash
  Scenario: Koruna must be listed if it is not the Base Currency
    The euros meet the call by themselves, but the koruna offered with them is not eligible.

    Given an agreement in EUR
    And CZK 1 is worth EUR 0.04
    And Party B has called for EUR 40,000
    And the other party offers EUR 40,000 in cash
    And the other party offers CZK 500,000 in cash
    When the delivery is checked
    Then the delivery is not eligible
    And its eligible items have a Market Value of EUR 40,000
    And the delivery is enough
    And the delivery is not acceptable

  @id:listed-cash-held @limb:other-currency-cash
  Scenario: A listed currency with no Valuation Percentage gives full cover
    EUR 80,000 at 25 is 2,000,000, all of which comes off the 5,000,000.

    Given cash in EUR is eligible
    And EUR 1 is worth CZK 25
    And a derivative worth CZK 5,000,000 to Party B
    And Party B holds EUR 80,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 3,000,000 in favour of Party B
    And Party A must transfer CZK 3,000,000 to Party B

  @id:unlisted-cash-held @limb:other-currency-cash
  Scenario: Cash that was never eligible gives no cover
    The euros are not listed, so only the 1,000,000 in koruna comes off the 5,000,000.

    Given EUR 1 is worth CZK 25
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds CZK 1,000,000 in cash as Margin
    And Party A holds EUR 80,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 4,000,000 in favour of Party A
    And Party B must transfer CZK 4,000,000 to Party A

  @id:base-currency-beside-a-list @limb:base-currency-cash
  Scenario: Listing another currency does not displace the Base Currency
    The parties have listed only euros. The 400,000 held in koruny still counts in full, which
    leaves 600,000 of the 1,000,000 to call.

    Given cash in EUR is eligible at a Valuation Percentage of 95%
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds CZK 400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 600,000 in favour of Party A
    And Party B must transfer CZK 600,000 to Party A
