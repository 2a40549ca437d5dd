@clause:2(7)
Feature: Return of Margin
  Once the margined Transactions have been performed, all the Margin goes back to the party that
  gave it.

  Background:
    Given an agreement in EUR
    And "Bund 2030" is priced at EUR 100 per 100

  @id:both-have-performed @limb:discharge @limb:return-in-full
  Scenario: Margin goes back when both parties have performed
    Nothing is left to secure, so Party A repays the 500,000.

    Given Party A holds EUR 500,000 in cash as Margin for the derivatives
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth EUR 500,000

  @id:nobody-has-performed @limb:discharge
  Scenario: A surplus gives no right under this subsection
    Party B holds 300,000 more than it needs, but the derivative is still running. Party A's
    remedy is an ordinary call.

    Given a derivative worth EUR 200,000 to Party B
    And Party B holds EUR 500,000 in cash as Margin
    When the rights to a return are determined
    Then no Margin need be returned

  @id:every-item-at-market-value @limb:return-in-full
  Scenario: Every item goes back, without its Valuation Percentage
    Bonds worth 1,000,000 and dollars worth 400,000 go back whole. The percentages only fixed what
    they counted for.

    Given "Bund 2030" is eligible at a Valuation Percentage of 90%
    And cash in USD is eligible at a Valuation Percentage of 95%
    And USD 1 is worth EUR 0.80
    And Party B holds 1,000,000 of "Bund 2030" as Margin for the repos
    And Party B holds USD 500,000 in cash as Margin for the repos
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party B must return to Party A all Margin held, worth EUR 1,400,000

  @id:ineligible-goes-back @limb:return-in-full
  Scenario: Margin that no longer counts goes back too
    The bonds stopped counting in February, but are still worth 600,000 and still have to be
    returned.

    Given "Bund 2030" is eligible
    And Party A holds 600,000 of "Bund 2030" as Margin for the derivatives
    And it has been validly notified as ineligible from 16 February 2026
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth EUR 600,000

  @id:ineligible-goes-back-with-the-rest @limb:return-in-full
  Scenario: Margin that no longer counts goes back with the Margin that does
    Party B returns the cash of 100,000 and the bonds worth 400,000, although only the cash counted.

    Given "Bund 2030" is eligible
    And Party B holds EUR 100,000 in cash as Margin for the repos
    And Party B holds 400,000 of "Bund 2030" as Margin for the repos
    And it has been validly notified as ineligible from 16 February 2026
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party B must return to Party A all Margin held, worth EUR 500,000

  @id:returns-both-ways @limb:return-in-full
  Scenario: Each party returns what it holds, with no netting
    The bonds and the cash each go back to the party that gave them. Interest on the cash is paid
    under 2(4) and is no part of the return.

    Given "Bund 2030" is eligible
    And Party A holds 600,000 of "Bund 2030" as Margin for the derivatives
    And Party B holds EUR 200,000 in cash as Margin for the derivatives
    And interest of EUR 500 has accrued on it and is unpaid
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth EUR 600,000
    And Party B must return to Party A all Margin held, worth EUR 200,000

  @id:independent-amount-goes-back @limb:return-in-full
  Scenario: Margin held for an Independent Amount goes back too
    An Independent Amount is covered by ordinary Margin, and none of the 300,000 is kept back for
    it.

    Given an Independent Amount of EUR 200,000 in favour of Party B for the derivatives
    And Party B holds EUR 300,000 in cash as Margin for the derivatives
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party B must return to Party A all Margin held, worth EUR 300,000

  @id:another-group-performed @limb:discharge
  Scenario: Performance under one group does not release another group's Margin
    The repos are finished, but the 500,000 is held for the derivatives, which are not.

    Given a derivative worth EUR 500,000 to Party A
    And Party A holds EUR 500,000 in cash as Margin for the derivatives
    And Party A has performed all its obligations under the repos
    And Party B has performed all its obligations under the repos
    When the rights to a return are determined
    Then no Margin need be returned

  @id:only-the-giver @limb:discharge @reading:discharge-by
  Scenario: Only the party that gave the Margin has performed
    Party B gave 500,000 and owes nothing more. Party A has not yet performed everything: it may,
    for example, still owe the last payment under a derivative that has ended.

    Given Party A holds EUR 500,000 in cash as Margin for the derivatives
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then on the "giver" reading, Party A must return to Party B all Margin held, worth EUR 500,000
    But on the "either" reading, Party A must return to Party B all Margin held, worth EUR 500,000
    But on the "both" reading, no Margin need be returned

  @id:only-the-holder @limb:discharge @reading:discharge-by
  Scenario: Only the party that holds the Margin has performed
    Party B owes nothing more, but Party A, which gave the 500,000, still owes 400,000.

    Given a derivative worth EUR 400,000 to Party B
    And Party B holds EUR 500,000 in cash as Margin
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then on the "giver" reading, no Margin need be returned
    But on the "either" reading, Party B must return to Party A all Margin held, worth EUR 500,000
    But on the "both" reading, no Margin need be returned

  @id:one-performs-both-hold @limb:discharge @reading:discharge-by
  Scenario: One party has performed and each holds Margin
    Party A has performed and Party B has not. Party A gave the 200,000 and holds the bonds. Either
    its cash alone comes back, or the cash and the bonds both go back, or nothing moves yet.

    Given "Bund 2030" is eligible
    And Party A holds 600,000 of "Bund 2030" as Margin for the derivatives
    And Party B holds EUR 200,000 in cash as Margin for the derivatives
    And Party A has performed all its obligations
    When the rights to a return are determined
    Then on the "giver" reading, Party B must return to Party A all Margin held, worth EUR 200,000
    But on the "either" reading, Party B must return to Party A all Margin held, worth EUR 200,000
    And on the "either" reading, Party A must return to Party B all Margin held, worth EUR 600,000
    But on the "both" reading, no Margin need be returned

  @id:one-group-finished @limb:discharge @reading:discharge-scope
  Scenario: The repos are finished while a derivative runs on
    Both parties have performed the repos, for which Party A holds 300,000. The 500,000 for the
    derivative stays in any case.

    Given a derivative worth EUR 500,000 to Party A
    And Party A holds EUR 500,000 in cash as Margin for the derivatives
    And Party A holds EUR 300,000 in cash as Margin for the repos
    And Party A has performed all its obligations under the repos
    And Party B has performed all its obligations under the repos
    When the rights to a return are determined
    Then on the "group" reading, Party A must return to Party B all Margin held for the repos, worth EUR 300,000
    But on the "overall" reading, no Margin need be returned

  @id:unmargined-group-runs-on @limb:discharge @reading:discharge-scope
  Scenario: The derivatives are finished while a loan runs on
    Party B holds 400,000 for the derivatives. Party A still owes a loan, for which no Margin is
    held.

    Given a loan of EUR 900,000 owed by Party A
    And Party B holds EUR 400,000 in cash as Margin for the derivatives
    And Party A has performed all its obligations under the derivatives
    And Party B has performed all its obligations under the derivatives
    When the rights to a return are determined
    Then on the "group" reading, Party B must return to Party A all Margin held for the derivatives, worth EUR 400,000
    But on the "overall" reading, no Margin need be returned

  @id:every-group-finished @limb:discharge @limb:return-in-full
  Scenario: With every group performed, each group's Margin goes back
    Both parties have performed under both groups, so it makes no difference whether they are
    judged apart or together.

    Given Party A holds EUR 300,000 in cash as Margin for the repos
    And Party B holds EUR 400,000 in cash as Margin for the derivatives
    And Party A has performed all its obligations under the repos
    And Party A has performed all its obligations under the derivatives
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held for the repos, worth EUR 300,000
    And Party B must return to Party A all Margin held for the derivatives, worth EUR 400,000
