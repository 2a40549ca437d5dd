@clause:1(1)
Feature: Independent Amounts and the Adjusted Net Exposure
  An Independent Amount in the Recipient's favour raises the call, and one in the Provider's
  favour lowers it. Both are netted into a single figure, and neither is delivered separately.

  Background:
    Given an agreement in CZK

  @id:independent-amount-for-a @limb:independent-amount-added
  Scenario: Party A adds its Independent Amount to its exposure
    5,000,000 plus 1,000,000 is 6,000,000.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And a derivative worth CZK 5,000,000 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 5,000,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 6,000,000 in favour of Party A
    And Party B must transfer CZK 6,000,000 to Party A

  @id:independent-amount-for-b @limb:independent-amount-added
  Scenario: Party B adds its Independent Amount to its exposure
    3,000,000 plus 500,000 is 3,500,000.

    Given an Independent Amount of CZK 500,000 in favour of Party B
    And a derivative worth CZK 3,000,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 3,000,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 3,500,000 in favour of Party B
    And Party A must transfer CZK 3,500,000 to Party B

  @id:independent-amount-larger-than-exposure @limb:independent-amount-added
  Scenario: An Independent Amount that is larger than the exposure is still added to it
    Both favour Party A, so nothing changes sides. 400,000 plus 2,000,000 is 2,400,000.

    Given an Independent Amount of CZK 2,000,000 in favour of Party A
    And a derivative worth CZK 400,000 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 400,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 2,400,000 in favour of Party A
    And Party B must transfer CZK 2,400,000 to Party A

  @id:independent-amount-for-provider @limb:independent-amount-deducted
  Scenario: The Provider's Independent Amount is taken off
    Party B's exposure of 5,000,000 less the 1,000,000 agreed for Party A is 4,000,000.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And a derivative worth CZK 5,000,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 5,000,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 4,000,000 in favour of Party B
    And Party A must transfer CZK 4,000,000 to Party B

  @id:independent-amounts-net @limb:independent-amount-added @limb:independent-amount-deducted
  Scenario: Independent Amounts on both sides are netted
    5,000,000 plus 1,000,000 less 300,000 is 5,700,000. Party A makes no separate transfer of
    the 300,000.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And an Independent Amount of CZK 300,000 in favour of Party B
    And a derivative worth CZK 5,000,000 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 5,000,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 5,700,000 in favour of Party A
    And Party B must transfer CZK 5,700,000 to Party A

  @id:independent-amounts-add-up @limb:independent-amount-added
  Scenario: Several Independent Amounts for one party are all added
    2,000,000 plus 600,000 and 300,000 is 2,900,000.

    Given an Independent Amount of CZK 600,000 in favour of Party B
    And an Independent Amount of CZK 300,000 in favour of Party B
    And a derivative worth CZK 2,000,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 2,000,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 2,900,000 in favour of Party B
    And Party A must transfer CZK 2,900,000 to Party B

  @id:independent-amount-alone @limb:independent-amount-added
  Scenario: An Independent Amount can be called before there is any Transaction
    The Net Exposure is zero, and adding 700,000 gives 700,000.

    Given an Independent Amount of CZK 700,000 in favour of Party B for the derivatives
    When margin is calculated
    Then the Net Exposure is zero
    And the Adjusted Net Exposure is CZK 700,000 in favour of Party B
    And Party A must transfer CZK 700,000 to Party B

  @id:independent-amount-kept @limb:independent-amount-added @limb:independent-amount-deducted
  Scenario: Margin that covers an Independent Amount cannot be called back
    Party A holds 6,500,000 against 5,000,000, which is 1,500,000 too much. Its Independent
    Amount absorbs 1,000,000, so Party B calls 500,000.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds CZK 6,500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,500,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 500,000 in favour of Party B
    And Party A must transfer CZK 500,000 to Party B

  @id:top-up-for-a @limb:independent-amount-added @limb:derivatives-exposure
  Scenario: Party A calls only for the part of its Independent Amount that is not yet covered
    The swap of 5,000,000 and the Independent Amount of 1,000,000 need cover of 6,000,000. Party A
    holds 5,900,000, so 100,000 is due. The Net Exposure, which favours Party B by 900,000, is not
    taken as nil: the words "if there is one" belong to limb (I), on repos and securities loans.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds CZK 5,900,000 in cash as Margin
    When margin is calculated
    Then the Adjusted Net Exposure is CZK 100,000 in favour of Party A
    And Party B must transfer CZK 100,000 to Party A

  @id:top-up-for-b @limb:independent-amount-added @limb:derivatives-exposure
  Scenario: Party B tops up Margin that already covers most of its Independent Amount
    The derivative of 2,000,000 and the Independent Amount of 800,000 need cover of 2,800,000.
    Party B holds 2,500,000, so it calls for 300,000, and not for the whole 800,000 again.

    Given an Independent Amount of CZK 800,000 in favour of Party B
    And a derivative worth CZK 2,000,000 to Party B
    And Party B holds CZK 2,500,000 in cash as Margin
    When margin is calculated
    Then the Adjusted Net Exposure is CZK 300,000 in favour of Party B
    And Party A must transfer CZK 300,000 to Party B

  @id:independent-amount-own-group @limb:independent-amount-added
  Scenario: An Independent Amount affects only the group for which it is agreed
    The 400,000 is agreed for the securities loans, where it raises 1,000,000 to 1,400,000. The
    derivatives stay at 2,000,000.

    Given an Independent Amount of CZK 400,000 in favour of Party A for the securities loans
    And "Morava share" is priced at CZK 1,000
    And a securities loan in which Party B borrowed 1,000 of "Morava share"
    And its Margin Ratio is 100%
    And a derivative worth CZK 2,000,000 to Party A
    When margin is calculated
    Then the Net Exposure for the securities loans is CZK 1,000,000 in favour of Party A
    And the Adjusted Net Exposure for the securities loans is CZK 1,400,000 in favour of Party A
    And Party B must transfer CZK 1,400,000 to Party A for the securities loans
    And the Net Exposure for the derivatives is CZK 2,000,000 in favour of Party A
    And the Adjusted Net Exposure for the derivatives is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A for the derivatives

  @id:reversal-to-b @limb:independent-amount-added @limb:independent-amount-deducted @reading:independent-amount-reversal
  Scenario: Party B's Independent Amount outweighs an exposure in Party A's favour
    The loan gives Party A an exposure of 1,000,000, and Party B has an Independent Amount of
    3,000,000. With signs, Party B calls 3,000,000 less 1,000,000. If its own Net Exposure is
    nil, it calls all 3,000,000.

    Given an Independent Amount of CZK 3,000,000 in favour of Party B
    And "Morava share" is priced at CZK 1,000
    And a securities loan in which Party B borrowed 1,000 of "Morava share"
    And its Margin Ratio is 100%
    When margin is calculated
    Then on the "signed" reading, the Net Exposure is CZK 1,000,000 in favour of Party A
    And on the "signed" reading, the Adjusted Net Exposure is CZK 2,000,000 in favour of Party B
    And on the "signed" reading, Party A must transfer CZK 2,000,000 to Party B
    But on the "floored" reading, Party A must transfer CZK 3,000,000 to Party B

  @id:reversal-to-a @limb:independent-amount-added @limb:independent-amount-deducted @reading:independent-amount-reversal
  Scenario: Party A's net Independent Amount outweighs an exposure in Party B's favour
    Party A owes 10,200,000 on the repo against bonds worth 10,000,000, so 200,000 favours
    Party B. The Independent Amounts net to 800,000 for Party A. It calls 600,000 with signs, or
    all 800,000 if its own Net Exposure is nil.

    Given an Independent Amount of CZK 900,000 in favour of Party A
    And an Independent Amount of CZK 100,000 in favour of Party B
    And "Vltava bond" is priced at CZK 10,000
    And a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    When margin is calculated
    Then on the "signed" reading, the Net Exposure is CZK 200,000 in favour of Party B
    And on the "signed" reading, the Adjusted Net Exposure is CZK 600,000 in favour of Party A
    And on the "signed" reading, Party B must transfer CZK 600,000 to Party A
    But on the "floored" reading, Party B must transfer CZK 800,000 to Party A
