@clause:1(3)
Feature: Margin Ratio
  The Margin Ratio, which this annex also calls the Haircut, multiplies a Seller's Repurchase
  Price or a Borrower's securities. If none is agreed, the cover with which the Transaction
  began is kept up.

  Background:
    Given an agreement in CZK
    And "Vltava bond" is priced at CZK 10,000
    And "Morava share" is priced at CZK 1,000

  @id:haircut-is-the-ratio @limb:agreed-ratio
  Scenario: A repo's Haircut is its Margin Ratio
    Party B owes 10,000,000 at 102%, or 10,200,000, against bonds worth 10,000,000. Applying
    102% to the bonds would reverse the call.

    Given a repo in which Party B sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Haircut is 102%
    When margin is calculated
    Then the Net Exposure is CZK 200,000 in favour of Party A
    And Party B must transfer CZK 200,000 to Party A

  @id:haircut-below-par @limb:agreed-ratio
  Scenario: A Haircut below 100% also multiplies the Repurchase Price
    Party A owes 10,000,000 at 98%, or 9,800,000, against bonds worth 10,000,000. Party B
    provides 200,000. A system that discounts the bonds has Party A provide it.

    Given a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Haircut is 98%
    When margin is calculated
    Then the Net Exposure is CZK 200,000 in favour of Party A
    And Party B must transfer CZK 200,000 to Party A

  @id:haircut-on-a-loan @limb:agreed-ratio
  Scenario: A securities loan can have a Haircut too
    Party A owes 10,000,000 of shares at 104%.

    Given a securities loan in which Party A borrowed 10,000 of "Morava share"
    And its Haircut is 104%
    When margin is calculated
    Then the Net Exposure is CZK 10,400,000 in favour of Party B
    And Party A must transfer CZK 10,400,000 to Party B

  @id:agreed-repo-ratio-prevails @limb:agreed-ratio
  Scenario: An agreed ratio prevails over a repo's opening cover
    The repo began at 110%, but 103% was agreed. 10,300,000 less 10,000,000 is 300,000.

    Given a repo in which Party B sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 103%
    And it began with a Purchase Price of CZK 10,000,000 for securities worth CZK 11,000,000
    When margin is calculated
    Then the Net Exposure is CZK 300,000 in favour of Party A
    And Party B must transfer CZK 300,000 to Party A

  @id:agreed-loan-ratio-prevails @limb:agreed-ratio
  Scenario: An agreed ratio prevails over a loan's opening cover
    The loan began at 110%, but 103% was agreed. Party B owes 10,000,000 at 103%.

    Given a securities loan in which Party B borrowed 10,000 of "Morava share"
    And its Margin Ratio is 103%
    And it began with Margin of CZK 11,000,000 after its Valuation Percentage for securities worth CZK 10,000,000
    When margin is calculated
    Then the Net Exposure is CZK 10,300,000 in favour of Party A
    And Party B must transfer CZK 10,300,000 to Party A

  @id:repo-opening-ratio @limb:default-repo-ratio
  Scenario: A repo with no agreed ratio keeps its opening cover
    10,500,000 over 10,000,000 is 105%. Party B now owes 10,200,000 at 105%, or 10,710,000,
    against bonds worth 10,000,000.

    Given a repo in which Party B sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,200,000
    And it began with a Purchase Price of CZK 10,000,000 for securities worth CZK 10,500,000
    When margin is calculated
    Then the Net Exposure is CZK 710,000 in favour of Party A
    And Party B must transfer CZK 710,000 to Party A

  @id:repo-opening-ratio-below-par @limb:default-repo-ratio
  Scenario: A repo's opening ratio can be below 100%
    EUR 380,000 over EUR 400,000 is 95%. Party A owes EUR 400,000 at 25 and 95%, or 9,500,000,
    against bonds worth 10,000,000.

    Given EUR 1 is worth CZK 25
    And a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of EUR 400,000
    And it began with a Purchase Price of EUR 400,000 for securities worth EUR 380,000
    When margin is calculated
    Then the Net Exposure is CZK 500,000 in favour of Party A
    And Party B must transfer CZK 500,000 to Party A

  @id:repo-ratio-not-rounded @limb:default-repo-ratio
  Scenario: A repo's opening ratio is not rounded
    The ratio is 31 over 30. Party A owes 30,300,000 times that, or 31,310,000, against bonds
    worth 31,000,000. A ratio of 103.33% would fall about 1,000 short.

    Given a repo in which Party A sold 3,100 of "Vltava bond" with a Repurchase Price of CZK 30,300,000
    And it began with a Purchase Price of CZK 30,000,000 for securities worth CZK 31,000,000
    When margin is calculated
    Then the Net Exposure is CZK 310,000 in favour of Party B
    And Party A must transfer CZK 310,000 to Party B

  @id:repo-ratio-no-residue @limb:default-repo-ratio
  Scenario: A repo on which nothing has moved gives no call
    30,000,000 times 31 over 30 is exactly the bonds' 31,000,000, although the ratio never
    terminates. The minimum of CZK 1 is there so that a fraction of a haléř decides nothing.

    Given a Minimum Transfer Amount of CZK 1
    And a repo in which Party B sold 3,100 of "Vltava bond" with a Repurchase Price of CZK 30,000,000
    And it began with a Purchase Price of CZK 30,000,000 for securities worth CZK 31,000,000
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due

  @id:loan-opening-ratio @limb:default-loan-ratio
  Scenario: A loan with no agreed ratio keeps its opening cover
    8,400,000 over 8,000,000 is 105%. The shares are now worth 10,000,000 and need 10,500,000,
    of which Party A holds 8,400,000.

    Given a securities loan in which Party B borrowed 10,000 of "Morava share"
    And it began with Margin of CZK 8,400,000 after its Valuation Percentage for securities worth CZK 8,000,000
    And Party A holds CZK 8,400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 2,100,000 in favour of Party A
    And Party B must transfer CZK 2,100,000 to Party A

  @id:loan-ratio-after-percentage @limb:default-loan-ratio
  Scenario: A loan's opening Margin is measured after its Valuation Percentage
    Bonds worth 8,000,000 counted at 90% for 7,200,000, against shares then worth 8,000,000. The
    ratio is 90%. The shares are now worth 10,000,000 and need 9,000,000, which is 1,800,000
    more.

    Given "Vltava bond" is eligible at a Valuation Percentage of 90%
    And a securities loan in which Party A borrowed 10,000 of "Morava share"
    And it began with Margin of CZK 7,200,000 after its Valuation Percentage for securities worth CZK 8,000,000
    And Party B holds 800 of "Vltava bond" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,800,000 in favour of Party B
    And Party A must transfer CZK 1,800,000 to Party B

  @id:loan-ratio-no-residue @limb:default-loan-ratio
  Scenario: A loan on which nothing has moved gives no call
    3,000,000 times 32 over 30 is exactly the 3,200,000 held, although the ratio never
    terminates. The minimum of CZK 1 is there so that a fraction of a haléř decides nothing.

    Given a Minimum Transfer Amount of CZK 1
    And a securities loan in which Party A borrowed 3,000 of "Morava share"
    And it began with Margin of CZK 3,200,000 after its Valuation Percentage for securities worth CZK 3,000,000
    And Party B holds CZK 3,200,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due

  @id:loan-with-no-opening-margin @limb:loan-without-margin
  Scenario: A loan that began without Margin has a ratio of 100%
    Margin was not ruled out, so Party A may call for the shares' full 2,000,000.

    Given a securities loan in which Party B borrowed 2,000 of "Morava share"
    When margin is calculated
    Then the Net Exposure is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A

  @id:later-margin-sets-no-ratio @limb:loan-without-margin
  Scenario: Margin given later does not set the ratio
    The loan began without Margin, so its ratio stays at 100%. Party B holds 1,500,000 against
    shares worth 2,000,000.

    Given a securities loan in which Party A borrowed 2,000 of "Morava share"
    And Party B holds CZK 1,500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 500,000 in favour of Party B
    And Party A must transfer CZK 500,000 to Party B

  @id:margin-ruled-out @limb:loan-margin-excluded
  Scenario: A loan for which Margin is ruled out has a ratio of zero
    2,000,000 at 0% is nothing.

    Given a securities loan in which Party B borrowed 2,000 of "Morava share"
    And the parties have excluded Margin for its whole term
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due

  @id:margin-ruled-out-for-one-loan @limb:loan-margin-excluded @limb:distributions
  Scenario: The zero ratio affects only that loan's securities
    The first loan's 2,000,000 counts for nothing, but its unpaid dividend of 40,000 is not
    multiplied by the ratio. The second loan adds 1,000,000.

    Given a securities loan in which Party A borrowed 2,000 of "Morava share"
    And the parties have excluded Margin for its whole term
    And a Distribution of CZK 40,000 on it has not been passed on
    And a securities loan in which Party A borrowed 100 of "Vltava bond"
    When margin is calculated
    Then the Net Exposure is CZK 1,040,000 in favour of Party B
    And Party A must transfer CZK 1,040,000 to Party B

  @id:exclusion-before-return-date @limb:loan-margin-excluded @limb:exclusion-ends
  Scenario: The zero ratio lasts while the Return Date is still to come
    The shares are not due back until Friday, so on Monday their 2,000,000 still counts at 0%.

    Given today is Monday 2 March 2026
    And a securities loan in which Party B borrowed 2,000 of "Morava share"
    And the parties have excluded Margin for its whole term
    And its Return Date is Friday 6 March 2026
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due

  @id:exclusion-ended-for-b @limb:exclusion-ends @limb:loan-without-margin
  Scenario: Shares that Party B keeps past the Return Date count in full
    The zero ratio ran only until Friday's Return Date. On Monday Party B still has the shares. The
    loan began without Margin, so its ratio is now 100% and Party A may call for 2,000,000.

    Given today is Monday 9 March 2026
    And a securities loan in which Party B borrowed 2,000 of "Morava share"
    And the parties have excluded Margin for its whole term
    And its Return Date was Friday 6 March 2026
    When margin is calculated
    Then the Net Exposure is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A

  @id:exclusion-ended-for-one-loan @limb:exclusion-ends @limb:loan-margin-excluded
  Scenario: Each loan's zero ratio ends at its own Return Date
    Margin was ruled out for both of Party A's loans. The bonds, worth 1,000,000, were due back
    yesterday and now count at 100%. The shares, worth 3,000,000, are not yet due and count for nil.

    Given today is Wednesday 4 March 2026
    And a securities loan in which Party A borrowed 100 of "Vltava bond"
    And the parties have excluded Margin for its whole term
    And its Return Date was Tuesday 3 March 2026
    And a securities loan in which Party A borrowed 3,000 of "Morava share"
    And the parties have excluded Margin for its whole term
    And its Return Date is Friday 20 March 2026
    When margin is calculated
    Then the Net Exposure is CZK 1,000,000 in favour of Party B
    And Party A must transfer CZK 1,000,000 to Party B

  @id:loan-agreed-ratio-of-zero @limb:agreed-ratio @limb:loaned-securities
  Scenario: An agreed Margin Ratio of 0% is not replaced by the default
    Party B has borrowed shares worth 1,000,000 under each of two loans. The first counts for nil
    and the second, at 105%, for 1,050,000.

    Given a securities loan in which Party B borrowed 1,000 of "Morava share"
    And its Margin Ratio is 0%
    And a securities loan in which Party B borrowed 1,000 of "Morava share"
    And its Margin Ratio is 105%
    When margin is calculated
    Then the Net Exposure is CZK 1,050,000 in favour of Party A
    And Party B must transfer CZK 1,050,000 to Party A

  @id:loan-margin-not-excluded @limb:loan-without-margin @limb:loan-margin-excluded
  Scenario: A loan that leaves Margin open has a ratio of 100%
    No Margin was given at the start, but the parties record that they have not ruled it out. The
    shares count for their full 1,000,000.

    Given a securities loan in which Party A borrowed 1,000 of "Morava share"
    And the parties have not excluded Margin for its whole term
    When margin is calculated
    Then the Net Exposure is CZK 1,000,000 in favour of Party B
    And Party A must transfer CZK 1,000,000 to Party B
