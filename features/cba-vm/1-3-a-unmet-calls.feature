@clause:1(3)
Feature: Net Exposure VM: calls not yet met
  An exposure that has already been called is deducted until the Margin arrives,
  so that it is not called twice.

  Background:
    Given an agreement in CZK

  @id:unmet-call-by-a @limb:unmet-call
  Scenario: Party A calls only the rise since its unmet call
    5,000,000 less the 3,000,000 already called leaves 2,000,000.

    Given a derivative worth CZK 5,000,000 to Party A
    And Party A has an unmet call made on an exposure of CZK 3,000,000
    When margin is calculated
    Then the Net Exposure VM is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A

  @id:unmet-calls-by-b @limb:unmet-call
  Scenario: Each of Party B's unmet calls is deducted, as well as its Margin
    6,000,000 less 1,000,000 held and calls for 2,000,000 and 500,000 leaves 2,500,000.

    Given a derivative worth CZK 6,000,000 to Party B
    And Party B holds CZK 1,000,000 in cash as Margin
    And Party B has an unmet call made on an exposure of CZK 2,000,000
    And Party B has an unmet call made on an exposure of CZK 500,000
    When margin is calculated
    Then the Net Exposure VM is CZK 2,500,000 in favour of Party B
    And Party A must transfer CZK 2,500,000 to Party B

  @id:unmet-call-equal @limb:unmet-call
  Scenario: An unchanged exposure is not called again
    The whole 3,000,000 has already been called.

    Given a derivative worth CZK 3,000,000 to Party A
    And Party A has an unmet call made on an exposure of CZK 3,000,000
    When margin is calculated
    Then the Net Exposure VM is zero
    And no Margin is due

  @id:unmet-call-for-return @limb:unmet-call
  Scenario: An unmet call for surplus Margin is deducted too
    Party A holds 5,000,000 against 3,000,000. Party B has called 1,500,000 of that surplus, which leaves 500,000.

    Given a derivative worth CZK 3,000,000 to Party A
    And Party A holds CZK 5,000,000 in cash as Margin
    And Party B has an unmet call made on an exposure of CZK 1,500,000
    When margin is calculated
    Then the Net Exposure VM is CZK 500,000 in favour of Party B
    And Party A must transfer CZK 500,000 to Party B

  @id:exposure-falls-below-call @limb:unmet-call @reading:overtaken-call
  Scenario: The exposure falls below Party A's unmet call
    Party A called 3,000,000 and is now owed 2,000,000. If the call is deducted in full, Party B
    is left exposed for 1,000,000. If the deduction stops at zero, nothing is due. If the call is
    dropped, which the text does not bear, Party A calls the 2,000,000 afresh.

    Given a derivative worth CZK 2,000,000 to Party A
    And Party A has an unmet call made on an exposure of CZK 3,000,000
    When margin is calculated
    Then on the "as-settled" reading, the Net Exposure VM is CZK 1,000,000 in favour of Party B
    And on the "as-settled" reading, Party A must transfer CZK 1,000,000 to Party B
    But on the "lapsed" reading, no Margin is due
    And on the "literal" reading, no Margin is due
    But on the "dropped" reading, Party B must transfer CZK 2,000,000 to Party A

  @id:exposure-falls-with-margin-held @limb:unmet-call @reading:overtaken-call
  Scenario: The exposure falls below Party B's unmet call while Margin is held
    Party B is owed 500,000 and 20,000 × 25, and holds 200,000, which leaves 800,000 uncovered. It
    has already called 1,100,000. If that is deducted in full, Party A is left exposed for 300,000.
    Both 800,000 and 300,000 pass the minimum.

    Given a Minimum Transfer Amount of CZK 50,000
    And EUR 1 is worth CZK 25
    And a derivative worth CZK 500,000 to Party B
    And a derivative worth EUR 20,000 to Party B
    And Party B holds CZK 200,000 in cash as Margin
    And Party B has an unmet call made on an exposure of CZK 1,100,000
    When margin is calculated
    Then on the "as-settled" reading, Party B must transfer CZK 300,000 to Party A
    But on the "lapsed" reading, no Margin is due
    And on the "literal" reading, no Margin is due
    But on the "dropped" reading, Party A must transfer CZK 800,000 to Party B

  @id:exposure-turns-against-a @limb:unmet-call @reading:overtaken-call
  Scenario: The exposure turns against Party A while its call is unmet
    Party A called 1,000,000 and now owes 500,000. The call is added to that, ignored, or taken off it down to zero.

    Given a derivative worth CZK 500,000 to Party B
    And Party A has an unmet call made on an exposure of CZK 1,000,000
    When margin is calculated
    Then on the "as-settled" reading, Party A must transfer CZK 1,500,000 to Party B
    But on the "lapsed" reading, Party A must transfer CZK 500,000 to Party B
    And on the "literal" reading, no Margin is due
    But on the "dropped" reading, Party A must transfer CZK 500,000 to Party B

  @id:exposure-turns-against-b @limb:unmet-call @reading:overtaken-call
  Scenario: The exposure turns against Party B by more than its unmet call
    Party B called 1,000,000 and now owes 2,500,000. The call is added to that, ignored, or taken off it.

    Given a derivative worth CZK 2,500,000 to Party A
    And Party B has an unmet call made on an exposure of CZK 1,000,000
    When margin is calculated
    Then on the "as-settled" reading, Party B must transfer CZK 3,500,000 to Party A
    But on the "lapsed" reading, Party B must transfer CZK 2,500,000 to Party A
    And on the "literal" reading, Party B must transfer CZK 1,500,000 to Party A
    But on the "dropped" reading, Party B must transfer CZK 2,500,000 to Party A

  @id:unmet-call-alone @limb:unmet-call @reading:overtaken-call
  Scenario: An unmet call outlives the last Transaction
    Nothing is left but Party B's call for 800,000. If that is treated as met, Party A may call it back.

    Given Party B has an unmet call made on an exposure of CZK 800,000
    When margin is calculated
    Then on the "as-settled" reading, Party B must transfer CZK 800,000 to Party A
    But on the "lapsed" reading, no Margin is due
    And on the "literal" reading, no Margin is due
    But on the "dropped" reading, no Margin is due
