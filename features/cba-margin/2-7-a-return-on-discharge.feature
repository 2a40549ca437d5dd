@clause:2(7)
Feature: Return of Margin on discharge
  Once the margined Transactions have been performed, all Margin still outstanding goes back to
  the party that gave it.

  Background:
    Given an agreement in CZK

  @id:all-cash-returned @limb:return-on-discharge
  Scenario: All Margin goes back once both parties have performed
    Party A holds 3,000,000 for derivatives on which nothing more is owed. It goes back on this
    ground alone, and no excess is added.

    Given Party A holds CZK 3,000,000 in cash as Margin for the derivatives
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth CZK 3,000,000

  @id:returned-at-market-value @limb:return-on-discharge
  Scenario: Everything held goes back, whatever its Valuation Percentage
    Party B returns bonds worth 2,000,000 and EUR 40,000, which is 1,000,000. The percentages do
    not reduce what it owes.

    Given "Vltava bond" is eligible at a Valuation Percentage of 90%
    And cash in EUR is eligible at a Valuation Percentage of 95%
    And "Vltava bond" is priced at CZK 10,000
    And EUR 1 is worth CZK 25
    And Party B holds 200 of "Vltava bond" as Margin for the repos
    And Party B holds EUR 40,000 in cash as Margin for the repos
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party B must return to Party A all Margin held, worth CZK 3,000,000

  @id:ineligible-margin-returned @limb:return-on-discharge
  Scenario: Securities that were never listed go back too
    The shares were never eligible, but they were transferred and are worth 500,000.

    Given "Morava share" is priced at CZK 1,000
    And Party A holds 500 of "Morava share" as Margin for the securities loans
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth CZK 500,000

  @id:unlisted-cash-returned @limb:return-on-discharge
  Scenario: Cash in a currency that was never listed goes back with the rest
    Party B holds 1,000,000 in koruna and USD 10,000, which at 22 is 220,000. It returns both,
    whether or not the dollars ever gave cover.

    Given USD 1 is worth CZK 22
    And Party B holds CZK 1,000,000 in cash as Margin for the repos
    And Party B holds USD 10,000 in cash as Margin for the repos
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party B must return to Party A all Margin held, worth CZK 1,220,000

  @id:returns-both-ways @limb:return-on-discharge
  Scenario: Each party returns what it holds, without netting
    Party A returns cash of 3,000,000, and Party B returns bonds worth 1,000,000.

    Given "Vltava bond" is eligible
    And "Vltava bond" is priced at CZK 10,000
    And Party A holds CZK 3,000,000 in cash as Margin for the repos
    And Party B holds 100 of "Vltava bond" as Margin for the repos
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth CZK 3,000,000
    And Party B must return to Party A all Margin held, worth CZK 1,000,000

  @id:income-stands-apart @limb:return-on-discharge
  Scenario: Unpaid interest and Distributions are not part of the Margin returned
    The cash of 1,000,000 and the bonds worth 2,000,000 go back. The interest and the coupon are
    owed separately.

    Given "Vltava bond" is eligible
    And "Vltava bond" is priced at CZK 10,000
    And Party B holds CZK 1,000,000 in cash as Margin for the securities loans
    And interest of CZK 20,000 has accrued on it and is unpaid
    And Party B holds 200 of "Vltava bond" as Margin for the securities loans
    And a Distribution of CZK 50,000 on it has not been passed on
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party B must return to Party A all Margin held, worth CZK 3,000,000

  @id:independent-amount-released @limb:return-on-discharge
  Scenario: An Independent Amount does not survive discharge
    The whole 1,000,000 goes back, although it was held to cover Party A's Independent Amount.

    Given the parties calculate margin for all Transactions together
    And an Independent Amount of CZK 1,000,000 in favour of Party A
    And Party A holds CZK 1,000,000 in cash as Margin
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth CZK 1,000,000

  @id:nothing-performed @limb:return-on-discharge
  Scenario: Margin stays while the Transactions are open
    Neither party has performed, and the 2,000,000 held exactly covers the loan.

    Given "Morava share" is priced at CZK 1,000
    And a securities loan in which Party B borrowed 2,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party A holds CZK 2,000,000 in cash as Margin
    When the rights to a return are determined
    Then no Margin need be returned

  @id:only-giver-performed @limb:return-on-discharge @reading:discharge-by
  Scenario: Only the party that gave the Margin has performed
    Party B gave 3,000,000 and has performed. Party A has not, which matters only if both must
    perform.

    Given Party A holds CZK 3,000,000 in cash as Margin for the repos
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then on the "giver" reading, Party A must return to Party B all Margin held, worth CZK 3,000,000
    But on the "either" reading, Party A must return to Party B all Margin held, worth CZK 3,000,000
    But on the "both" reading, no Margin need be returned

  @id:only-holder-performed @limb:return-on-discharge @reading:discharge-by
  Scenario: Only the party that holds the Margin has performed
    Party B holds 2,000,000 and has performed, but Party A still has obligations. The Margin is
    released only if either party's performance will do.

    Given Party B holds CZK 2,000,000 in cash as Margin for the securities loans
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then on the "giver" reading, no Margin need be returned
    But on the "either" reading, Party B must return to Party A all Margin held, worth CZK 2,000,000
    But on the "both" reading, no Margin need be returned

  @id:one-performed-both-hold @limb:return-on-discharge @reading:discharge-by
  Scenario: Each holds Margin, and only Party A has performed
    Party A gave bonds worth 1,000,000 and holds cash of 3,000,000. The three options release
    the bonds, everything and nothing.

    Given "Vltava bond" is eligible
    And "Vltava bond" is priced at CZK 10,000
    And Party A holds CZK 3,000,000 in cash as Margin for the repos
    And Party B holds 100 of "Vltava bond" as Margin for the repos
    And Party A has performed all its obligations
    When the rights to a return are determined
    Then on the "giver" reading, Party B must return to Party A all Margin held, worth CZK 1,000,000
    But on the "either" reading, Party B must return to Party A all Margin held, worth CZK 1,000,000
    And on the "either" reading, Party A must return to Party B all Margin held, worth CZK 3,000,000
    But on the "both" reading, no Margin need be returned

  @id:repos-performed-loan-open @limb:return-on-discharge @reading:discharge-scope
  Scenario: The repos are performed while a securities loan is open
    Party A holds 3,000,000 for the repos, which both parties have performed. The 2,000,000 held
    for the open loan stays on either option.

    Given "Morava share" is priced at CZK 1,000
    And a securities loan in which Party B borrowed 2,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party A holds CZK 2,000,000 in cash as Margin for the securities loans
    And Party A holds CZK 3,000,000 in cash as Margin for the repos
    And Party A has performed all its obligations under the repos
    And Party B has performed all its obligations under the repos
    When the rights to a return are determined
    Then on the "group" reading, Party A must return to Party B all Margin held for the repos, worth CZK 3,000,000
    But on the "overall" reading, no Margin need be returned

  @id:loans-performed-derivative-open @limb:return-on-discharge @reading:discharge-scope
  Scenario: The loans are performed while a derivative is open
    Party B holds 1,000,000 for the securities loans, which both parties have performed. Party A
    still owes it 4,000,000 on a derivative.

    Given a derivative worth CZK 4,000,000 to Party B
    And Party B holds CZK 1,000,000 in cash as Margin for the securities loans
    And Party A has performed all its obligations under the securities loans
    And Party B has performed all its obligations under the securities loans
    When the rights to a return are determined
    Then on the "group" reading, Party B must return to Party A all Margin held for the securities loans, worth CZK 1,000,000
    But on the "overall" reading, no Margin need be returned

  @id:every-group-performed @limb:return-on-discharge
  Scenario: Performance under each group releases each group's Margin
    Both groups have been performed, so Party A returns 3,000,000 for one and Party B 1,000,000
    for the other.

    Given Party A holds CZK 3,000,000 in cash as Margin for the repos
    And Party B holds CZK 1,000,000 in cash as Margin for the securities loans
    And Party A has performed all its obligations under the repos
    And Party B has performed all its obligations under the repos
    And Party A has performed all its obligations under the securities loans
    And Party B has performed all its obligations under the securities loans
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held for the repos, worth CZK 3,000,000
    And Party B must return to Party A all Margin held for the securities loans, worth CZK 1,000,000
