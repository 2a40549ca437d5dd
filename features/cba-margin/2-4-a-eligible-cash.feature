@clause:2(4)
Feature: Which cash is acceptable
  Cash is acceptable in the Base Currency, and in any other currency that the parties have made
  eligible. The annex does not say that no other cash will do.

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

  @id:unlisted-currency-refused @limb:other-currency-cash @open:accepted-currency
  Scenario: The reference accepts no other currency
    Only the dollar is listed. The reference counts the euros for nothing, so the whole call
    remains. Another system may accept them, since 2(4) says "if" and not "only if".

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

  @id:koruna-not-special @limb:base-currency-cash @limb:other-currency-cash @open:accepted-currency
  Scenario: The reference treats koruna like any other currency if it is not the Base Currency
    CZK 1,000,000 at 0.04 is the EUR 40,000 called, but the parties have not listed the koruna. The
    reference counts it for nothing. Another system may accept it.

    Given an agreement in EUR
    And CZK 1 is worth EUR 0.04
    And Party B has called for EUR 40,000
    And the other party offers CZK 1,000,000 in cash
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery falls short by EUR 40,000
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

  @id:unlisted-cash-held @limb:other-currency-cash @limb:cash-margin-held @reading:unlisted-cash
  Scenario: Party A has received euros that the parties never listed
    Party B owes shares worth 5,000,000. Party A holds EUR 80,000, which is 2,000,000 at 25. If the
    euros count as nil, all 5,000,000 is called. If they count, 3,000,000 is.

    Given EUR 1 is worth CZK 25
    And "Morava share" is priced at CZK 1,000
    And a securities loan in which Party B borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party A holds EUR 80,000 in cash as Margin
    When margin is calculated
    Then on the "nil" reading, the Net Exposure is CZK 5,000,000 in favour of Party A
    And on the "nil" reading, Party B must transfer CZK 5,000,000 to Party A
    But on the "counted" reading, the Net Exposure is CZK 3,000,000 in favour of Party A
    And on the "counted" reading, Party B must transfer CZK 3,000,000 to Party A

  @id:unlisted-cash-held-by-b @limb:other-currency-cash @limb:cash-margin-held @reading:unlisted-cash
  Scenario: Party B has received dollars where only euros are listed
    Party A owes shares worth 3,000,000. Party B holds USD 50,000, which is 1,100,000 at 22. If the
    dollars count as nil, all 3,000,000 is called. If they count, 1,900,000 is.

    Given cash in EUR is eligible
    And USD 1 is worth CZK 22
    And "Morava share" is priced at CZK 1,000
    And a securities loan in which Party A borrowed 3,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party B holds USD 50,000 in cash as Margin
    When margin is calculated
    Then on the "nil" reading, the Net Exposure is CZK 3,000,000 in favour of Party B
    And on the "nil" reading, Party A must transfer CZK 3,000,000 to Party B
    But on the "counted" reading, the Net Exposure is CZK 1,900,000 in favour of Party B
    And on the "counted" reading, Party A must transfer CZK 1,900,000 to Party B

  @id:base-currency-beside-a-list @limb:base-currency-cash
  Scenario: Listing another currency does not displace the Base Currency
    The parties have listed only euros. The 400,000 held in koruna still counts in full, which
    leaves 600,000 of the 1,000,000 to call.

    Given cash in EUR is eligible at a Valuation Percentage of 95%
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds CZK 400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 600,000 in favour of Party A
    And Party B must transfer CZK 600,000 to Party A
