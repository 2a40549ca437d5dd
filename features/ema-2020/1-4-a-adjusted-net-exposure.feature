@clause:1(4)
Feature: Adjusted Net Exposure and Independent Amounts
  A party's own Independent Amount is added to its Net Exposure, and the other party's is taken
  off.

  Background:
    Given an agreement in EUR

  @id:independent-amount-for-a @limb:own-independent-amount
  Scenario: Party A's Independent Amount adds to its exposure
    500,000 + 200,000 = 700,000.

    Given an Independent Amount of EUR 200,000 in favour of Party A
    And a derivative worth EUR 500,000 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 700,000 in favour of Party A
    And Party B must transfer EUR 700,000 to Party A

  @id:independent-amount-against-a @limb:other-independent-amount
  Scenario: Party B's Independent Amount reduces Party A's exposure
    500,000 − 200,000 = 300,000.

    Given an Independent Amount of EUR 200,000 in favour of Party B
    And a derivative worth EUR 500,000 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 300,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A

  @id:independent-amounts-both-ways @limb:own-independent-amount @limb:other-independent-amount
  Scenario: Independent Amounts on both sides are netted
    Party B has 500,000 + 300,000 − 120,000 = 680,000. There is one transfer, and not one each
    way.

    Given an Independent Amount of EUR 300,000 in favour of Party B
    And an Independent Amount of EUR 120,000 in favour of Party A
    And a derivative worth EUR 500,000 to Party B
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party B
    And the Adjusted Net Exposure is EUR 680,000 in favour of Party B
    And Party A must transfer EUR 680,000 to Party B

  @id:independent-amount-cancels @limb:other-independent-amount
  Scenario: An Independent Amount can cancel the exposure
    Party B is owed 300,000, and Party A's Independent Amount is the same.

    Given an Independent Amount of EUR 300,000 in favour of Party A
    And a derivative worth EUR 300,000 to Party B
    When margin is calculated
    Then the Net Exposure is EUR 300,000 in favour of Party B
    And the Adjusted Net Exposure is zero
    And no Margin is due

  @id:independent-amount-reverses @limb:own-independent-amount @limb:other-independent-amount
  Scenario: An Independent Amount can reverse the direction of the call
    A Net Exposure can be negative. Party B's is −100,000, and adding its 300,000 gives 200,000.

    Given an Independent Amount of EUR 300,000 in favour of Party B
    And a loan of EUR 100,000 owed by Party B
    When margin is calculated
    Then the Net Exposure is EUR 100,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 200,000 in favour of Party B
    And Party A must transfer EUR 200,000 to Party B

  @id:independent-amount-already-covered @limb:own-independent-amount @limb:margin-held
  Scenario: An Independent Amount that has been covered is not called again
    Party A holds 700,000 against 500,000. The surplus of 200,000 is just its Independent Amount.

    Given an Independent Amount of EUR 200,000 in favour of Party A
    And a derivative worth EUR 500,000 to Party A
    And Party A holds EUR 700,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 200,000 in favour of Party B
    And the Adjusted Net Exposure is zero
    And no Margin is due

  @id:top-up-for-a @limb:own-independent-amount @limb:margin-held
  Scenario: Party A calls for a top-up although it holds more than the swap is worth
    Party A is entitled to cover for the swap of 5,000,000 and for its Independent Amount of
    1,000,000. It holds 5,900,000, so 100,000 is missing. In the annex's terms, its Net Exposure is
    −900,000, and adding the 1,000,000 gives 100,000.

    Given an Independent Amount of EUR 1,000,000 in favour of Party A
    And a derivative worth EUR 5,000,000 to Party A
    And Party A holds EUR 5,900,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 900,000 in favour of Party B
    And the Adjusted Net Exposure is EUR 100,000 in favour of Party A
    And Party B must transfer EUR 100,000 to Party A

  @id:top-up-for-b @limb:own-independent-amount @limb:margin-held
  Scenario: Party B calls only for the part of its Independent Amount that is uncovered
    Party B is entitled to 2,000,000 + 500,000 and holds 2,300,000, so it calls for 200,000. It does
    not call for the whole Independent Amount again.

    Given an Independent Amount of EUR 500,000 in favour of Party B
    And a derivative worth EUR 2,000,000 to Party B
    And Party B holds EUR 2,300,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 300,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 200,000 in favour of Party B
    And Party A must transfer EUR 200,000 to Party B

  @id:independent-amounts-add-up @limb:own-independent-amount
  Scenario: Two Independent Amounts in favour of one party are both added
    The exposure of 1,000,000, with 100,000 and 200,000 added, is 1,300,000.

    Given an Independent Amount of EUR 100,000 in favour of Party A
    And an Independent Amount of EUR 200,000 in favour of Party A
    And a derivative worth EUR 1,000,000 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 1,000,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 1,300,000 in favour of Party A
    And Party B must transfer EUR 1,300,000 to Party A
