@clause:2(9)
Feature: Margin Offset
  If elected, fungible deliveries that are due on one day under this annex and another cancel out.
  Only the difference moves, and each party is treated as having received the whole.

  Background:
    Given an agreement in CZK

  @id:larger-under-this-annex @limb:offset-elected @limb:offset-discharges @limb:offset-excess @limb:deemed-receipt
  Scenario: Only the excess moves, under this annex where more is owed here
    5,000,000 less 3,000,000 leaves Party B owing 2,000,000.

    Given the parties have elected Margin Offset
    And Party B owes CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A owes CZK 3,000,000 in cash under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party B must transfer CZK 2,000,000 in cash under this annex on 2 March 2026
    And Party A is deemed to have received CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party B is deemed to have received CZK 3,000,000 in cash under another annex on 2 March 2026

  @id:larger-under-other-annex @limb:offset-excess @limb:deemed-receipt
  Scenario: The excess moves under the other annex where more is owed there
    4,000,000 less 1,000,000 leaves Party A owing 3,000,000.

    Given the parties have elected Margin Offset
    And Party B owes CZK 1,000,000 in cash under this annex on 2 March 2026
    And Party A owes CZK 4,000,000 in cash under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party A must transfer CZK 3,000,000 in cash under another annex on 2 March 2026
    And Party A is deemed to have received CZK 1,000,000 in cash under this annex on 2 March 2026
    And Party B is deemed to have received CZK 4,000,000 in cash under another annex on 2 March 2026

  @id:equal-amounts @limb:offset-discharges @limb:deemed-receipt
  Scenario: Equal deliveries cancel out entirely
    Nothing moves, yet each party is treated as having received 2,000,000.

    Given the parties have elected Margin Offset
    And Party A owes CZK 2,000,000 in cash under this annex on 2 March 2026
    And Party B owes CZK 2,000,000 in cash under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then nothing need be transferred under either annex
    And Party B is deemed to have received CZK 2,000,000 in cash under this annex on 2 March 2026
    And Party A is deemed to have received CZK 2,000,000 in cash under another annex on 2 March 2026

  @id:not-elected @limb:offset-elected
  Scenario: There is no offset unless it is elected
    Every other condition is met, but both sums move in full.

    Given Party B owes CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A owes CZK 3,000,000 in cash under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party B must transfer CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A must transfer CZK 3,000,000 in cash under another annex on 2 March 2026
    And nothing is deemed received

  @id:not-elected-equal-bonds @limb:offset-elected
  Scenario: Without the election, even equal deliveries of one bond both move
    Each party owes a nominal 1,000,000 of the same issue on the same day, and each delivers it.

    Given Party A owes 1,000,000 of "CZGB 2032" under this annex on 2 March 2026
    And Party B owes 1,000,000 of "CZGB 2032" under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party A must transfer 1,000,000 of "CZGB 2032" under this annex on 2 March 2026
    And Party B must transfer 1,000,000 of "CZGB 2032" under another annex on 2 March 2026
    And nothing is deemed received

  @id:only-a-notified @limb:both-notified
  Scenario: Party A's notification alone is not enough
    Party B has not said what it will deliver, so both sums move in full.

    Given the parties have elected Margin Offset
    And Party B owes CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A owes CZK 3,000,000 in cash under another annex on 2 March 2026
    And Party A has notified what it will deliver
    When Margin Offset is considered
    Then Party B must transfer CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A must transfer CZK 3,000,000 in cash under another annex on 2 March 2026
    And nothing is deemed received

  @id:only-b-notified @limb:both-notified
  Scenario: Party B's notification alone is not enough
    Party A has not said what it will deliver, so both sums move in full.

    Given the parties have elected Margin Offset
    And Party B owes CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A owes CZK 3,000,000 in cash under another annex on 2 March 2026
    And Party B has notified what it will deliver
    When Margin Offset is considered
    Then Party B must transfer CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A must transfer CZK 3,000,000 in cash under another annex on 2 March 2026
    And nothing is deemed received

  @id:different-days @limb:due-under-both
  Scenario: Deliveries due on different days are not offset
    Monday's 5,000,000 and Tuesday's 3,000,000 each move in full.

    Given the parties have elected Margin Offset
    And Party B owes CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A owes CZK 3,000,000 in cash under another annex on 3 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party B must transfer CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A must transfer CZK 3,000,000 in cash under another annex on 3 March 2026
    And nothing is deemed received

  @id:nothing-due-here @limb:due-under-both
  Scenario: There is no offset where nothing is due under this annex
    Both sums arise under the other annex, so this clause leaves them alone.

    Given the parties have elected Margin Offset
    And Party B owes CZK 5,000,000 in cash under another annex on 2 March 2026
    And Party A owes CZK 3,000,000 in cash under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party B must transfer CZK 5,000,000 in cash under another annex on 2 March 2026
    And Party A must transfer CZK 3,000,000 in cash under another annex on 2 March 2026
    And nothing is deemed received

  @id:nothing-due-elsewhere @limb:due-under-both
  Scenario: There is no offset where nothing is due under another annex
    One sum might be Margin and the other an Independent Amount. Both arise here, and both move in full.

    Given the parties have elected Margin Offset
    And Party B owes CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A owes CZK 3,000,000 in cash under this annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party B must transfer CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A must transfer CZK 3,000,000 in cash under this annex on 2 March 2026
    And nothing is deemed received

  @id:same-payer @limb:fungible
  Scenario: There is nothing to offset where one party owes both
    Party A delivers 5,000,000 and 3,000,000, each under its own annex.

    Given the parties have elected Margin Offset
    And Party A owes CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A owes CZK 3,000,000 in cash under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party A must transfer CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A must transfer CZK 3,000,000 in cash under another annex on 2 March 2026
    And nothing is deemed received

  @id:different-currencies @limb:fungible
  Scenario: Different currencies are not fungible
    Koruna and euros both move in full, whatever they are worth.

    Given the parties have elected Margin Offset
    And Party B owes CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A owes EUR 200,000 in cash under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party B must transfer CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A must transfer EUR 200,000 in cash under another annex on 2 March 2026
    And nothing is deemed received

  @id:different-issues @limb:fungible
  Scenario: Different issues of one issuer are not fungible
    Both lots of government bonds move in full.

    Given the parties have elected Margin Offset
    And Party A owes 5,000,000 of "CZGB 2032" under this annex on 2 March 2026
    And Party B owes 3,000,000 of "CZGB 2035" under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party A must transfer 5,000,000 of "CZGB 2032" under this annex on 2 March 2026
    And Party B must transfer 3,000,000 of "CZGB 2035" under another annex on 2 March 2026
    And nothing is deemed received

  @id:each-type-by-itself @limb:fungible @limb:offset-excess @limb:deemed-receipt
  Scenario: Each fungible type is offset by itself
    The cash leaves 2,000,000 from Party B and the bonds leave 500,000 from Party A. The euros have no match.

    Given the parties have elected Margin Offset
    And Party B owes CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party B owes 1,000,000 of "CZGB 2032" under this annex on 2 March 2026
    And Party B owes EUR 40,000 in cash under this annex on 2 March 2026
    And Party A owes CZK 3,000,000 in cash under another annex on 2 March 2026
    And Party A owes 1,500,000 of "CZGB 2032" under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party B must transfer CZK 2,000,000 in cash under this annex on 2 March 2026
    And Party A must transfer 500,000 of "CZGB 2032" under another annex on 2 March 2026
    And Party B must transfer EUR 40,000 in cash under this annex on 2 March 2026
    And Party A is deemed to have received CZK 5,000,000 in cash under this annex on 2 March 2026
    And Party A is deemed to have received 1,000,000 of "CZGB 2032" under this annex on 2 March 2026
    And Party B is deemed to have received CZK 3,000,000 in cash under another annex on 2 March 2026
    And Party B is deemed to have received 1,500,000 of "CZGB 2032" under another annex on 2 March 2026

  @id:deliveries-add-up @limb:offset-excess @limb:deemed-receipt
  Scenario: A party's deliveries of one type are added before the offset
    Party A's 2,000,000 and 1,500,000 make 3,500,000, which is 500,000 more than Party B owes.

    Given the parties have elected Margin Offset
    And Party A owes CZK 2,000,000 in cash under this annex on 2 March 2026
    And Party A owes CZK 1,500,000 in cash under this annex on 2 March 2026
    And Party B owes CZK 3,000,000 in cash under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party A must transfer CZK 500,000 in cash under this annex on 2 March 2026
    And Party B is deemed to have received CZK 3,500,000 in cash under this annex on 2 March 2026
    And Party A is deemed to have received CZK 3,000,000 in cash under another annex on 2 March 2026

  @id:excess-under-this-annex-first @limb:offset-excess @open:offset-allocation
  Scenario: Where a party owes under both annexes, the reference puts its excess under this one first
    Party B's 6,000,000 less Party A's 1,000,000 leaves 5,000,000. The reference puts 4,000,000 of
    it here and 1,000,000 under the other annex. Another system may divide it differently.

    Given the parties have elected Margin Offset
    And Party B owes CZK 4,000,000 in cash under this annex on 2 March 2026
    And Party B owes CZK 2,000,000 in cash under another annex on 2 March 2026
    And Party A owes CZK 1,000,000 in cash under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party B must transfer CZK 4,000,000 in cash under this annex on 2 March 2026
    And Party B must transfer CZK 1,000,000 in cash under another annex on 2 March 2026
    And Party A is deemed to have received CZK 4,000,000 in cash under this annex on 2 March 2026
    And Party A is deemed to have received CZK 2,000,000 in cash under another annex on 2 March 2026
    And Party B is deemed to have received CZK 1,000,000 in cash under another annex on 2 March 2026

  @id:small-excess-under-this-annex @limb:offset-excess @open:offset-allocation
  Scenario: The reference puts a small excess wholly under this annex
    Party A's 6,000,000 less Party B's 5,000,000 leaves 1,000,000, which is within the 4,000,000
    that it owed here. Another system may put it under the other annex.

    Given the parties have elected Margin Offset
    And Party A owes CZK 2,000,000 in cash under another annex on 2 March 2026
    And Party A owes CZK 4,000,000 in cash under this annex on 2 March 2026
    And Party B owes CZK 5,000,000 in cash under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party A must transfer CZK 1,000,000 in cash under this annex on 2 March 2026
    And Party B is deemed to have received CZK 4,000,000 in cash under this annex on 2 March 2026
    And Party B is deemed to have received CZK 2,000,000 in cash under another annex on 2 March 2026
    And Party A is deemed to have received CZK 5,000,000 in cash under another annex on 2 March 2026

  @id:same-payer-more-elsewhere @limb:fungible
  Scenario: Both sums move in full where one party owes more under the other annex
    Party A owes nothing, so there is nothing to offset against either of Party B's sums.

    Given the parties have elected Margin Offset
    And Party B owes CZK 2,000,000 in cash under this annex on 2 March 2026
    And Party B owes CZK 5,000,000 in cash under another annex on 2 March 2026
    And Party A and Party B have each notified what it will deliver
    When Margin Offset is considered
    Then Party B must transfer CZK 2,000,000 in cash under this annex on 2 March 2026
    And Party B must transfer CZK 5,000,000 in cash under another annex on 2 March 2026
