@clause:1(1)
Feature: General principles
  The Recipient may call for Margin that covers the Net Exposure VM. The figure comes
  from all the Affected Transactions together and from the Margin already transferred.

  Background:
    Given an agreement in CZK

  @id:a-calls @limb:call
  Scenario: Party A may call for the whole exposure
    Party B would owe 5,000,000 on a close-out and has given no Margin, so it is the Provider.

    Given a derivative worth CZK 5,000,000 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 5,000,000 in favour of Party A
    And Party B must transfer CZK 5,000,000 to Party A

  @id:b-calls @limb:call
  Scenario: Party B may call for the whole exposure
    The annex says that Party A "has" this exposure of 3,000,000. That makes it the party that pays.

    Given a derivative worth CZK 3,000,000 to Party B
    When margin is calculated
    Then the Net Exposure VM is CZK 3,000,000 in favour of Party B
    And Party A must transfer CZK 3,000,000 to Party B

  @id:call-not-rounded @limb:call
  Scenario: A call is not rounded to a convenient multiple
    The annex has no rounding rule, so 1,234,567.89 is called to the last heller.

    Given a derivative worth CZK 1,234,567.89 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 1,234,567.89 in favour of Party A
    And Party B must transfer CZK 1,234,567.89 to Party A

  @id:cash-held-reduces-call @limb:margin-counts @limb:cash-value
  Scenario: Cash already held reduces the call by its face amount
    5,000,000 less the 3,000,000 that Party A holds leaves 2,000,000.

    Given a derivative worth CZK 5,000,000 to Party A
    And Party A holds CZK 3,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A

  @id:securities-held-reduce-call @limb:margin-counts @limb:valuation-percentage
  Scenario: Securities with no Valuation Percentage count in full
    1,000 shares at 1,200 are worth 1,200,000, which leaves 800,000 of the 2,000,000 uncovered.

    Given "Vltava shares" is eligible
    And "Vltava shares" is priced at CZK 1,200
    And a derivative worth CZK 2,000,000 to Party B
    And Party B holds 1,000 of "Vltava shares" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 800,000 in favour of Party B
    And Party A must transfer CZK 800,000 to Party B

  @id:exactly-covered @limb:call @limb:margin-counts
  Scenario: Nothing is called where Margin matches the exposure
    Party B is owed 4,000,000 and holds 4,000,000.

    Given a derivative worth CZK 4,000,000 to Party B
    And Party B holds CZK 4,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is zero
    And no Margin is due

  @id:too-much-margin @limb:call @limb:margin-counts
  Scenario: A party that has given too much becomes the Recipient
    Party A holds 5,000,000 against 3,500,000, so Party B calls 1,500,000 back in the ordinary way.

    Given a derivative worth CZK 3,500,000 to Party A
    And Party A holds CZK 5,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 1,500,000 in favour of Party B
    And Party A must transfer CZK 1,500,000 to Party B

  @id:market-turns @limb:margin-counts
  Scenario: Margin held by the party that now owes adds to the exposure
    Party B owes 1,000,000 on the derivative and still holds 600,000 from Party A: 1,600,000 in all.

    Given a derivative worth CZK 1,000,000 to Party A
    And Party B holds CZK 600,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 1,600,000 in favour of Party A
    And Party B must transfer CZK 1,600,000 to Party A

  @id:margin-alone @limb:margin-counts
  Scenario: Margin can be the only source of exposure
    No Transaction is left, so the 700,000 that Party A holds is all that is owed.

    Given Party A holds CZK 700,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 700,000 in favour of Party B
    And Party A must transfer CZK 700,000 to Party B

  @id:several-items-both-sides @limb:margin-counts
  Scenario: Every item of Margin counts, whichever party holds it
    6,000,000 less Party A's 1,000,000 and 2,000,000, plus the 400,000 that Party B holds, is 3,400,000.

    Given a derivative worth CZK 6,000,000 to Party A
    And Party A holds CZK 1,000,000 in cash as Margin
    And Party A holds CZK 2,000,000 in cash as Margin
    And Party B holds CZK 400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 3,400,000 in favour of Party A
    And Party B must transfer CZK 3,400,000 to Party A

  @id:bond-at-percentage @limb:valuation-percentage
  Scenario: A bond counts at its Market Value times the Valuation Percentage
    A nominal 4,000,000 at 105 is worth 4,200,000. At 90% that is 3,780,000, which leaves 1,220,000.

    Given "CZGB 2032" is eligible at a Valuation Percentage of 90%
    And "CZGB 2032" is priced at CZK 105 per 100
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds 4,000,000 of "CZGB 2032" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 1,220,000 in favour of Party A
    And Party B must transfer CZK 1,220,000 to Party A

  @id:koruna-at-percentage @limb:valuation-percentage @limb:cash-value
  Scenario: A Valuation Percentage can apply to cash in the Base Currency
    2,000,000 at 99% counts for 1,980,000, which is 20,000 short.

    Given cash in CZK is eligible at a Valuation Percentage of 99%
    And a derivative worth CZK 2,000,000 to Party B
    And Party B holds CZK 2,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 20,000 in favour of Party B
    And Party A must transfer CZK 20,000 to Party B

  @id:koruna-at-percentage-a @limb:valuation-percentage @limb:cash-value
  Scenario: Koruna that Party A holds count at their agreed percentage
    1,000,000 at 95% counts for 950,000, which leaves 550,000 of the 1,500,000.

    Given cash in CZK is eligible at a Valuation Percentage of 95%
    And a derivative worth CZK 1,500,000 to Party A
    And Party A holds CZK 1,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 550,000 in favour of Party A
    And Party B must transfer CZK 550,000 to Party A

  @id:unaffected-left-out @limb:affected-only
  Scenario: A derivative that is not an Affected Transaction adds nothing
    The older swap worth 9,000,000 is outside the annex, so only 2,000,000 is called.

    Given a derivative "New swap" worth CZK 2,000,000 to Party A
    And a derivative "Old swap" worth CZK 9,000,000 to Party A
    And it is not an Affected Transaction
    When margin is calculated
    Then the Net Exposure VM is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A

  @id:unaffected-does-not-net @limb:affected-only
  Scenario: A derivative that is not an Affected Transaction is no defence to a call
    Party A cannot set the 4,000,000 that it is owed outside the annex against the 1,000,000 that it owes within it.

    Given a derivative "Old swap" worth CZK 4,000,000 to Party A
    And it is not an Affected Transaction
    And a derivative "New swap" worth CZK 1,000,000 to Party B
    When margin is calculated
    Then the Net Exposure VM is CZK 1,000,000 in favour of Party B
    And Party A must transfer CZK 1,000,000 to Party B

  @id:one-pool @limb:one-pool
  Scenario: All Affected Transactions net into one call
    3,000,000 and 500,000 for Party A against 1,200,000 for Party B leave 2,300,000.

    Given a derivative "Swap" worth CZK 3,000,000 to Party A
    And a derivative "Forward" worth CZK 1,200,000 to Party B
    And a derivative "Option" worth CZK 500,000 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 2,300,000 in favour of Party A
    And Party B must transfer CZK 2,300,000 to Party A

  @id:pool-cancels @limb:one-pool
  Scenario: Equal and opposite Transactions leave nothing to call
    Each party is owed 2,500,000, and neither may call on its own Transaction alone.

    Given a derivative "Swap" worth CZK 2,500,000 to Party A
    And a derivative "Forward" worth CZK 2,500,000 to Party B
    When margin is calculated
    Then the Net Exposure VM is zero
    And no Margin is due

  @id:percentage-of-zero @limb:valuation-percentage
  Scenario: Securities at a Valuation Percentage of 0% cover nothing
    An agreed 0% is not the same as no percentage. The shares are worth 400,000 and count for nil,
    so the whole 1,000,000 is called.

    Given "Delta shares" is eligible at a Valuation Percentage of 0%
    And "Delta shares" is priced at CZK 100
    And a derivative worth CZK 1,000,000 to Party B
    And Party B holds 4,000 of "Delta shares" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 1,000,000 in favour of Party B
    And Party A must transfer CZK 1,000,000 to Party B

  @id:fraction-of-a-unit @limb:margin-counts
  Scenario: A fraction of a unit has its share of the Market Value
    400.5 fund units at 1,000 are worth 400,500. That leaves 599,500 of the 1,000,000 to call.

    Given "Money fund units" is eligible
    And "Money fund units" is priced at CZK 1,000
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds 400.5 of "Money fund units" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 599,500 in favour of Party A
    And Party B must transfer CZK 599,500 to Party A

  @id:affected-beside-unaffected @limb:affected-only
  Scenario: A derivative recorded as an Affected Transaction counts
    The parties have classed both derivatives. Only the affected one, worth 1,000,000, is
    margined.

    Given a derivative worth CZK 1,000,000 to Party A
    And it is an Affected Transaction
    And a derivative worth CZK 300,000 to Party A
    And it is not an Affected Transaction
    When margin is calculated
    Then the Net Exposure VM is CZK 1,000,000 in favour of Party A
    And Party B must transfer CZK 1,000,000 to Party A
