@clause:2(11)
Feature: Return of Margin
  Once the debts under the Affected Transactions are paid, all Margin goes back to the party that gave it,
  and the Independent Amount with it.

  Background:
    Given an agreement in CZK

  @id:all-performed @limb:return-on-discharge
  Scenario: All Margin goes back once both parties have performed
    Party A returns 1,000,000 in cash and shares worth 2,000,000. The Valuation Percentage plays no part.

    Given "Vltava shares" is eligible at a Valuation Percentage of 80%
    And "Vltava shares" is priced at CZK 1,000
    And Party A holds CZK 1,000,000 in cash as Margin
    And Party A holds 2,000 of "Vltava shares" as Margin
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth CZK 3,000,000

  @id:no-right-to-excess @limb:return-on-discharge
  Scenario: While both parties have debts there is no separate right to a return
    Party A holds 3,000,000 against 1,000,000. Party B's remedy is an ordinary call under 1(1).

    Given a derivative worth CZK 1,000,000 to Party A
    And Party A holds CZK 3,000,000 in cash as Margin
    When the rights to a return are determined
    Then no Margin need be returned

  @id:foreign-cash-without-interest @limb:return-on-discharge
  Scenario: The return is of the Margin itself, and interest is paid apart
    EUR 100,000 is worth 2,500,000. The EUR 400 of interest falls under 2(4).

    Given cash in EUR is eligible at a Valuation Percentage of 92%
    And EUR 1 is worth CZK 25
    And Party B holds EUR 100,000 in cash as Margin
    And interest of EUR 400 has accrued on it and is unpaid
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party B must return to Party A all Margin held, worth CZK 2,500,000

  @id:ineligible-goes-back @limb:return-on-discharge
  Scenario: Margin that has stopped counting goes back too
    The shares are nil as Margin, but are still worth 2,000,000 to Party A.

    Given today is Tuesday 17 March 2026
    And "Vltava shares" is eligible
    And "Vltava shares" is priced at CZK 1,000
    And Party B holds 2,000 of "Vltava shares" as Margin
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party B must return to Party A all Margin held, worth CZK 2,000,000

  @id:never-eligible-goes-back @limb:return-on-discharge
  Scenario: Securities that were never named go back with the rest
    Party A returns 1,000,000 in cash, and shares worth 300,000 that never counted.

    Given "Vltava shares" is priced at CZK 1,000
    And Party A holds CZK 1,000,000 in cash as Margin
    And Party A holds 300 of "Vltava shares" as Margin
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth CZK 1,300,000

  @id:independent-amounts-go-back @limb:return-independent
  Scenario: Independent Amounts go back too, gross in each direction
    Party A returns 2,000,000 of Margin and its Independent Amount of 1,000,000. Party B returns 400,000.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And an Independent Amount of CZK 400,000 in favour of Party B
    And Party A holds CZK 2,000,000 in cash as Margin
    And Party A holds CZK 1,000,000 in cash as an Independent Amount
    And Party B holds CZK 400,000 in cash as an Independent Amount
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth CZK 3,000,000
    And Party B must return to Party A all Margin held, worth CZK 400,000

  @id:only-giver-performed @limb:return-on-discharge @reading:discharge-by
  Scenario: Only the party that gave the Margin has performed
    Party B has paid everything and wants its 2,000,000 back. Party A still has debts.

    Given Party A holds CZK 2,000,000 in cash as Margin
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then on the "giver" reading, Party A must return to Party B all Margin held, worth CZK 2,000,000
    And on the "either" reading, Party A must return to Party B all Margin held, worth CZK 2,000,000
    But on the "both" reading, no Margin need be returned

  @id:only-holder-performed @limb:return-on-discharge @reading:discharge-by
  Scenario: Only the party that holds the Margin has performed
    Party B has paid everything and holds 1,500,000. Party A, which gave it, still has debts.

    Given Party B holds CZK 1,500,000 in cash as Margin
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then on the "giver" reading, no Margin need be returned
    And on the "both" reading, no Margin need be returned
    But on the "either" reading, Party B must return to Party A all Margin held, worth CZK 1,500,000

  @id:one-performed-both-hold @limb:return-on-discharge @limb:return-independent @reading:discharge-by
  Scenario: Each party holds something, and only Party A has performed
    Party A gave an Independent Amount of 400,000 and holds 2,000,000. One, both or neither goes back.

    Given an Independent Amount of CZK 400,000 in favour of Party B
    And Party B holds CZK 400,000 in cash as an Independent Amount
    And Party A holds CZK 2,000,000 in cash as Margin
    And Party A has performed all its obligations
    When the rights to a return are determined
    Then on the "giver" reading, Party B must return to Party A all Margin held, worth CZK 400,000
    But on the "either" reading, Party B must return to Party A all Margin held, worth CZK 400,000
    And on the "either" reading, Party A must return to Party B all Margin held, worth CZK 2,000,000
    And on the "both" reading, no Margin need be returned
