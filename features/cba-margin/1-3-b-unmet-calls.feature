@clause:1(3)
Feature: Calls that have not been met
  The Adjusted Net Exposure on which an unmet call was made is deducted from a later Net
  Exposure, so that the same amount is not called twice.

  Background:
    Given an agreement in CZK

  @id:unmet-call-by-a @limb:unmet-call
  Scenario: Party A calls only the increase since its unmet call
    5,000,000 less the 3,000,000 already called leaves 2,000,000.

    Given a derivative worth CZK 5,000,000 to Party A
    And Party A has an unmet call made on an exposure of CZK 3,000,000
    When margin is calculated
    Then the Net Exposure is CZK 2,000,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A

  @id:unmet-call-by-b @limb:unmet-call
  Scenario: Party B's unmet call is deducted as well as the Margin that it holds
    The loan's 4,000,000, less Margin of 1,000,000 and the unmet 2,500,000, leaves 500,000.

    Given "Morava share" is priced at CZK 1,000
    And a securities loan in which Party A borrowed 4,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party B holds CZK 1,000,000 in cash as Margin
    And Party B has an unmet call made on an exposure of CZK 2,500,000
    When margin is calculated
    Then the Net Exposure is CZK 500,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 500,000 in favour of Party B
    And Party A must transfer CZK 500,000 to Party B

  @id:unmet-call-equal @limb:unmet-call
  Scenario: An unchanged exposure is not called again
    3,000,000 less the 3,000,000 already called is zero.

    Given a derivative worth CZK 3,000,000 to Party A
    And Party A has an unmet call made on an exposure of CZK 3,000,000
    When margin is calculated
    Then the Net Exposure is zero
    And the Adjusted Net Exposure is zero
    And no Margin is due

  @id:two-unmet-calls @limb:unmet-call
  Scenario: Every unmet call is deducted
    5,000,000 less 3,000,000 and 1,200,000 leaves 800,000.

    Given a derivative worth CZK 5,000,000 to Party B
    And Party B has an unmet call made on an exposure of CZK 3,000,000
    And Party B has an unmet call made on an exposure of CZK 1,200,000
    When margin is calculated
    Then the Net Exposure is CZK 800,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 800,000 in favour of Party B
    And Party A must transfer CZK 800,000 to Party B

  @id:unmet-call-own-group @limb:unmet-call
  Scenario: An unmet call is deducted in its own group only
    The call was for the loans, where 2,000,000 falls to 500,000. The derivatives stay at
    3,000,000.

    Given "Morava share" is priced at CZK 1,000
    And a securities loan in which Party B borrowed 2,000 of "Morava share"
    And its Margin Ratio is 100%
    And a derivative worth CZK 3,000,000 to Party A
    And Party A has an unmet call for the securities loans made on an exposure of CZK 1,500,000
    When margin is calculated
    Then the Net Exposure for the securities loans is CZK 500,000 in favour of Party A
    And Party B must transfer CZK 500,000 to Party A for the securities loans
    And the Net Exposure for the derivatives is CZK 3,000,000 in favour of Party A
    And Party B must transfer CZK 3,000,000 to Party A for the derivatives

  @id:unmet-call-with-independent-amount @limb:unmet-call
  Scenario: The deduction comes before the Independent Amount is added
    The earlier call was made on 2,000,000 plus the Independent Amount of 1,000,000. Today's
    5,000,000 less that 3,000,000 is 2,000,000, which the Independent Amount raises to
    3,000,000.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And a derivative worth CZK 5,000,000 to Party A
    And Party A has an unmet call made on an exposure of CZK 3,000,000
    When margin is calculated
    Then the Net Exposure is CZK 2,000,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 3,000,000 in favour of Party A
    And Party B must transfer CZK 3,000,000 to Party A

  @id:unmet-call-with-large-independent-amount @limb:unmet-call
  Scenario: The part of an unmet call that was for an Independent Amount is deducted too
    Party B called on 500,000 plus its Independent Amount of 3,000,000. Today's 4,000,000 less
    that 3,500,000 is 500,000, which the Independent Amount raises to 3,500,000.

    Given an Independent Amount of CZK 3,000,000 in favour of Party B
    And a derivative worth CZK 4,000,000 to Party B
    And Party B has an unmet call made on an exposure of CZK 3,500,000
    When margin is calculated
    Then the Net Exposure is CZK 500,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 3,500,000 in favour of Party B
    And Party A must transfer CZK 3,500,000 to Party B

  @id:overtaken-by-a-fall @limb:unmet-call @reading:overtaken-call
  Scenario: The exposure falls below an unmet call
    Party A called on 1,000,000, and the derivative is now worth 600,000. Treating the call as
    met leaves Party A with 400,000 too much. Otherwise the deduction stops at zero, or the call
    is dropped and Party A calls afresh.

    Given a derivative worth CZK 600,000 to Party A
    And Party A has an unmet call made on an exposure of CZK 1,000,000
    When margin is calculated
    Then on the "as-settled" reading, the Net Exposure is CZK 400,000 in favour of Party B
    And on the "as-settled" reading, Party A must transfer CZK 400,000 to Party B
    But on the "lapsed" reading, no Margin is due
    But on the "literal" reading, no Margin is due
    But on the "dropped" reading, Party B must transfer CZK 600,000 to Party A

  @id:overtaken-on-a-repo @limb:unmet-call @reading:overtaken-call
  Scenario: The exposure on a repo falls below an unmet call while Margin is held
    Party A owes 11,000,000 against bonds worth 10,000,000, and Party B holds 200,000, which
    leaves 800,000 uncovered. Party B has already called on 1,100,000. Treating that call as met
    leaves it with 300,000 too much. Both 800,000 and 300,000 pass the minimum.

    Given a Minimum Transfer Amount of CZK 50,000
    And "Vltava bond" is priced at CZK 10,000
    And a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 11,000,000
    And its Margin Ratio is 100%
    And Party B holds CZK 200,000 in cash as Margin
    And Party B has an unmet call made on an exposure of CZK 1,100,000
    When margin is calculated
    Then on the "as-settled" reading, Party B must transfer CZK 300,000 to Party A
    But on the "lapsed" reading, no Margin is due
    But on the "literal" reading, no Margin is due
    But on the "dropped" reading, Party A must transfer CZK 800,000 to Party B

  @id:overtaken-with-a-threshold @limb:unmet-call @reading:overtaken-call
  Scenario: The exposure on two derivatives falls below an unmet call, with thresholds agreed
    The derivatives come to 300,000 and 12,000 × 25, or 600,000 in all. Party A called on an exposure of
    1,000,000. The annex deducts all of that, although the call itself was for 900,000. This leaves
    Party B exposed for 400,000, which is 350,000 above its threshold.
    A fresh call would be for 600,000 less Party A's threshold.

    Given an Exposure Threshold of CZK 100,000 for Party A
    And an Exposure Threshold of CZK 50,000 for Party B
    And EUR 1 is worth CZK 25
    And a derivative worth CZK 300,000 to Party A
    And a derivative worth EUR 12,000 to Party A
    And Party A has an unmet call made on an exposure of CZK 1,000,000
    When margin is calculated
    Then on the "as-settled" reading, Party A must transfer CZK 350,000 to Party B
    But on the "lapsed" reading, no Margin is due
    But on the "literal" reading, no Margin is due
    But on the "dropped" reading, Party B must transfer CZK 500,000 to Party A

  @id:overtaken-by-a-reversal @limb:unmet-call @reading:overtaken-call
  Scenario: The exposure changes sides while Party A's call is unmet
    Party A called on 1,000,000, and 500,000 now favours Party B. Party B calls the sum of the
    two if the call counts as met, and 500,000 if it has lapsed or is dropped. Taking 1,000,000 off 500,000
    leaves nothing.

    Given a derivative worth CZK 500,000 to Party B
    And Party A has an unmet call made on an exposure of CZK 1,000,000
    When margin is calculated
    Then on the "as-settled" reading, the Net Exposure is CZK 1,500,000 in favour of Party B
    And on the "as-settled" reading, Party A must transfer CZK 1,500,000 to Party B
    But on the "lapsed" reading, Party A must transfer CZK 500,000 to Party B
    But on the "literal" reading, no Margin is due
    But on the "dropped" reading, Party A must transfer CZK 500,000 to Party B

  @id:overtaken-by-a-large-reversal @limb:unmet-call @reading:overtaken-call
  Scenario: The exposure changes sides by more than Party B's unmet call
    Party B called on 1,000,000, and 2,500,000 now favours Party A. The options add the
    1,000,000, ignore it or subtract it.

    Given a derivative worth CZK 2,500,000 to Party A
    And Party B has an unmet call made on an exposure of CZK 1,000,000
    When margin is calculated
    Then on the "as-settled" reading, the Net Exposure is CZK 3,500,000 in favour of Party A
    And on the "as-settled" reading, Party B must transfer CZK 3,500,000 to Party A
    But on the "lapsed" reading, Party B must transfer CZK 2,500,000 to Party A
    But on the "literal" reading, Party B must transfer CZK 1,500,000 to Party A
    But on the "dropped" reading, Party B must transfer CZK 2,500,000 to Party A

  @id:unmet-call-alone @limb:unmet-call @reading:overtaken-call
  Scenario: An unmet call outlives the last Transaction
    Nothing is left in the group but Party B's call on 700,000. If the call counts as met,
    Party A may call the same amount back.

    Given Party B has an unmet call for the derivatives made on an exposure of CZK 700,000
    When margin is calculated
    Then on the "as-settled" reading, the Net Exposure is CZK 700,000 in favour of Party A
    And on the "as-settled" reading, Party B must transfer CZK 700,000 to Party A
    But on the "lapsed" reading, no Margin is due
    But on the "literal" reading, no Margin is due
    But on the "dropped" reading, no Margin is due
