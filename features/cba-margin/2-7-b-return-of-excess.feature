@clause:2(7)
Feature: Return of excess Margin on derivatives
  A party may reclaim Margin given for derivatives so far as it is more than the cover required.
  That cover is the exposure against it less the holder's threshold, and is never below zero.
  The excess must be more than the minimum.

  Background:
    Given an agreement in CZK

  @id:exposure-has-reversed @limb:return-of-excess @limb:excess-floor
  Scenario: No more than the Margin given comes back as excess
    The derivative now favours Party B, so no cover is required from it. It reclaims its
    3,000,000. The 1,000,000 owed to it is a matter for an ordinary call.

    Given a derivative worth CZK 1,000,000 to Party B
    And Party A holds CZK 3,000,000 in cash as Margin
    When the rights to a return are determined
    Then Party A must return an excess of CZK 3,000,000 to Party B

  @id:no-excess @limb:return-of-excess
  Scenario: A party that has given too little has no excess
    Party A has given 1,000,000 against an exposure of 5,000,000.

    Given a derivative worth CZK 5,000,000 to Party B
    And Party B holds CZK 1,000,000 in cash as Margin
    When the rights to a return are determined
    Then no Margin need be returned

  @id:within-holders-threshold @limb:excess-threshold @limb:excess-floor
  Scenario: All Margin comes back once the exposure is within the holder's threshold
    4,000,000 is within Party B's threshold of 5,000,000, so no cover is required and Party A
    reclaims its 3,000,000.

    Given an Exposure Threshold of CZK 5,000,000 for Party B
    And a derivative worth CZK 4,000,000 to Party B
    And Party B holds CZK 3,000,000 in cash as Margin
    When the rights to a return are determined
    Then Party B must return an excess of CZK 3,000,000 to Party A

  @id:givers-threshold-irrelevant @limb:excess-threshold
  Scenario: The giver's own threshold does not create an excess
    Party A holds 1,000,000 against 4,000,000 and has no threshold. Party B's threshold concerns
    only Party B's calls.

    Given an Exposure Threshold of CZK 5,000,000 for Party B
    And a derivative worth CZK 4,000,000 to Party A
    And Party A holds CZK 1,000,000 in cash as Margin
    When the rights to a return are determined
    Then no Margin need be returned

  @id:excess-before-or-after-margin @limb:return-of-excess @reading:excess-basis
  Scenario: Party B has given more than the exposure
    Party A holds 8,000,000 against 5,000,000, so the gross excess is 3,000,000. After Margin,
    Party B owes nothing, so on the net option all 8,000,000 comes back.

    Given a derivative worth CZK 5,000,000 to Party A
    And Party A holds CZK 8,000,000 in cash as Margin
    When the rights to a return are determined
    Then on the "gross" reading, Party A must return an excess of CZK 3,000,000 to Party B
    But on the "net" reading, Party A must return an excess of CZK 8,000,000 to Party B

  @id:exactly-covered @limb:return-of-excess @reading:excess-basis
  Scenario: Party A has given exactly the exposure
    Party B holds 5,000,000 against 5,000,000, which leaves no gross excess. The exposure after
    Margin is zero, so on the net option all of it is excess.

    Given a derivative worth CZK 5,000,000 to Party B
    And Party B holds CZK 5,000,000 in cash as Margin
    When the rights to a return are determined
    Then on the "gross" reading, no Margin need be returned
    But on the "net" reading, Party B must return an excess of CZK 5,000,000 to Party A

  @id:excess-above-threshold @limb:return-of-excess @limb:excess-threshold @reading:excess-basis
  Scenario: The holder's threshold lowers the cover required
    Gross, the cover required is 9,000,000 less Party A's threshold of 2,000,000, and the
    5,000,000 held falls short. Net, it is 4,000,000 less 2,000,000, which leaves an excess of
    3,000,000.

    Given an Exposure Threshold of CZK 2,000,000 for Party A
    And an Exposure Threshold of CZK 500,000 for Party B
    And a derivative worth CZK 9,000,000 to Party A
    And Party A holds CZK 5,000,000 in cash as Margin
    When the rights to a return are determined
    Then on the "gross" reading, no Margin need be returned
    But on the "net" reading, Party A must return an excess of CZK 3,000,000 to Party B

  @id:excess-with-threshold @limb:return-of-excess @limb:excess-threshold @reading:excess-basis
  Scenario: The excess can be more than an ordinary call would bring back
    Gross, the cover required is 5,000,000 less Party B's threshold of 2,000,000, so 5,000,000
    of the 8,000,000 is excess. Net, no cover is required. An ordinary call would bring back
    only 2,000,000.

    Given an Exposure Threshold of CZK 1,000,000 for Party A
    And an Exposure Threshold of CZK 2,000,000 for Party B
    And a derivative worth CZK 5,000,000 to Party B
    And Party B holds CZK 8,000,000 in cash as Margin
    When the rights to a return are determined
    Then on the "gross" reading, Party B must return an excess of CZK 5,000,000 to Party A
    But on the "net" reading, Party B must return an excess of CZK 8,000,000 to Party A

  @id:excess-with-independent-amounts @limb:return-of-excess @reading:excess-basis
  Scenario: Independent Amounts count in the cover required
    Gross, the cover required is 5,000,000 plus 1,500,000 less 500,000, which leaves 2,000,000
    of the 8,000,000 as excess. Net, no cover is required.

    Given an Independent Amount of CZK 1,500,000 in favour of Party A
    And an Independent Amount of CZK 500,000 in favour of Party B
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds CZK 8,000,000 in cash as Margin
    When the rights to a return are determined
    Then on the "gross" reading, Party A must return an excess of CZK 2,000,000 to Party B
    But on the "net" reading, Party A must return an excess of CZK 8,000,000 to Party B

  @id:independent-amount-prevents-excess @limb:return-of-excess
  Scenario: The holder's Independent Amount can leave no excess
    Party B holds 2,000,000 against a derivative of 1,000,000. Its Independent Amount raises the
    cover required to 5,000,000 before Margin and 3,000,000 after it.

    Given an Independent Amount of CZK 4,000,000 in favour of Party B
    And a derivative worth CZK 1,000,000 to Party B
    And Party B holds CZK 2,000,000 in cash as Margin
    When the rights to a return are determined
    Then no Margin need be returned

  @id:excess-of-securities @limb:return-of-excess @reading:excess-measure
  Scenario: Excess securities are measured before or after their Valuation Percentage
    No cover is required from Party B. Its bonds are worth 2,000,000, or 1,800,000 at 90%.

    Given "Vltava bond" is eligible at a Valuation Percentage of 90%
    And "Vltava bond" is priced at CZK 10,000
    And a derivative worth CZK 1,000,000 to Party B
    And Party A holds 200 of "Vltava bond" as Margin
    When the rights to a return are determined
    Then on the "margin-value" reading, Party A must return an excess of CZK 1,800,000 to Party B
    But on the "market-value" reading, Party A must return an excess of CZK 2,000,000 to Party B

  @id:excess-of-foreign-cash @limb:return-of-excess @reading:excess-measure
  Scenario: Excess euros are measured before or after their Valuation Percentage
    No cover is required from Party A. Its EUR 40,000 is worth 1,000,000, or 900,000 at 90%.

    Given cash in EUR is eligible at a Valuation Percentage of 90%
    And EUR 1 is worth CZK 25
    And a derivative worth CZK 1,000,000 to Party A
    And Party B holds EUR 40,000 in cash as Margin
    When the rights to a return are determined
    Then on the "margin-value" reading, Party B must return an excess of CZK 900,000 to Party A
    But on the "market-value" reading, Party B must return an excess of CZK 1,000,000 to Party A

  @id:measure-decides-minimum @limb:return-of-excess @limb:excess-minimum @open:excess-details
  Scenario: The reference tests the minimum on the excess as it has measured it
    No cover is required from Party A. Its EUR 40,000 is worth 1,000,000, or 900,000 at 90%, and the
    minimum of 950,000 lies between the two. By default the reference tests the 900,000, so nothing
    comes back. Another system may test the Market Value of what would be returned.

    Given cash in EUR is eligible at a Valuation Percentage of 90%
    And EUR 1 is worth CZK 25
    And a Minimum Transfer Amount of CZK 950,000
    And a derivative worth CZK 1,000,000 to Party A
    And Party B holds EUR 40,000 in cash as Margin
    When the rights to a return are determined
    Then no Margin need be returned

  @id:excess-of-home-government-bonds @limb:return-of-excess @limb:home-government
  Scenario: Unlisted bonds of the holder's government can be excess
    No cover is required from Party B. Its three-year Czech bonds are Margin in Party A's hands
    under 2(5)(b), with no Valuation Percentage, so all 2,000,000 is excess.

    Given Party A has its head office in CZ
    And Party B has its head office in DE
    And "State bond" is priced at CZK 10,000
    And "State bond" was issued by the central government of CZ on 15 January 2025 and matures on 15 January 2028
    And a derivative worth CZK 1,000,000 to Party B
    And Party A holds 200 of "State bond" as Margin
    When the rights to a return are determined
    Then Party A must return an excess of CZK 2,000,000 to Party B

  @id:never-eligible-is-no-excess @limb:return-of-excess @open:excess-details
  Scenario: The reference adds nothing to an excess for what was never eligible
    No cover is required from Party A, so its 3,000,000 in cash is excess. The shares, worth
    500,000, were never eligible, and by default the reference counts them as nil. Another system
    may have them come back too.

    Given "Morava share" is priced at CZK 1,000
    And a derivative worth CZK 1,000,000 to Party A
    And Party B holds CZK 3,000,000 in cash as Margin
    And Party B holds 500 of "Morava share" as Margin
    When the rights to a return are determined
    Then Party B must return an excess of CZK 3,000,000 to Party A

  @id:excess-equal-to-minimum @limb:excess-minimum
  Scenario: An excess equal to the giver's minimum stays
    Party B's excess of 500,000 is not more than the minimum for its own calls. Party A's lower
    minimum plays no part.

    Given a Minimum Transfer Amount of CZK 100,000 for calls by Party A
    And a Minimum Transfer Amount of CZK 500,000 for calls by Party B
    And a derivative worth CZK 1,000,000 to Party B
    And Party A holds CZK 500,000 in cash as Margin
    When the rights to a return are determined
    Then no Margin need be returned

  @id:excess-just-above-minimum @limb:excess-minimum @limb:returns-excepted
  Scenario: An excess one haléř above the giver's minimum comes back whole
    Party A's two payments total 500,000.01, which is more than its minimum. Neither its own
    threshold nor Party B's higher minimum holds the excess back.

    Given a Minimum Transfer Amount of CZK 500,000 for calls by Party A
    And a Minimum Transfer Amount of CZK 900,000 for calls by Party B
    And an Exposure Threshold of CZK 2,000,000 for Party A
    And a derivative worth CZK 1,000,000 to Party A
    And Party B holds CZK 300,000 in cash as Margin
    And Party B holds CZK 200,000.01 in cash as Margin
    When the rights to a return are determined
    Then Party B must return an excess of CZK 500,000.01 to Party A

  @id:no-excess-for-repos-or-loans @limb:return-of-excess
  Scenario: The right is for derivatives only
    Party A holds 1,000,000 in each group, and each exposure now favours Party B. Only the
    Margin for the derivatives is excess. For the rest, Party B must make an ordinary call.

    Given "Vltava bond" is priced at CZK 10,000
    And "Morava share" is priced at CZK 1,000
    And a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    And a securities loan in which Party A borrowed 500 of "Morava share"
    And its Margin Ratio is 100%
    And a derivative worth CZK 300,000 to Party B
    And Party A holds CZK 1,000,000 in cash as Margin for the repos
    And Party A holds CZK 1,000,000 in cash as Margin for the securities loans
    And Party A holds CZK 1,000,000 in cash as Margin for the derivatives
    When the rights to a return are determined
    Then Party A must return an excess of CZK 1,000,000 to Party B for the derivatives

  @id:no-excess-in-mixed-group @limb:return-of-excess @reading:excess-mixed-group
  Scenario: Party B's Margin was given for a securities loan as well as a derivative
    The loan's 500,000 and the derivative's 300,000 both favour Party B, so no cover is required
    from it. Its 1,000,000 is all excess, unless the loan in the group takes that right away.

    Given the parties calculate margin for all Transactions together
    And "Morava share" is priced at CZK 1,000
    And a securities loan in which Party A borrowed 500 of "Morava share"
    And its Margin Ratio is 100%
    And a derivative worth CZK 300,000 to Party B
    And Party A holds CZK 1,000,000 in cash as Margin
    When the rights to a return are determined
    Then on the "no-right" reading, no Margin need be returned
    But on the "whole-group" reading, Party A must return an excess of CZK 1,000,000 to Party B

  @id:excess-beside-a-repo @limb:return-of-excess @reading:excess-mixed-group
  Scenario: Party A's Margin was given for a repo as well as a derivative
    The repo favours Party A by 10,200,000 less 10,000,000, and the derivative by 700,000, so no
    cover is required from it. Its 2,000,000 is all excess, unless the repo in the group takes that
    right away.

    Given the parties calculate margin for all Transactions together
    And "Vltava bond" is priced at CZK 10,000
    And a repo in which Party B sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    And a derivative worth CZK 700,000 to Party A
    And Party B holds CZK 2,000,000 in cash as Margin
    When the rights to a return are determined
    Then on the "no-right" reading, no Margin need be returned
    But on the "whole-group" reading, Party B must return an excess of CZK 2,000,000 to Party A

  @id:excess-for-one-derivative @limb:return-of-excess
  Scenario: Derivatives margined one by one each have their own excess
    The swap now favours Party B, so the 2,000,000 given for it comes back. The 6,000,000 that
    Party B owes on the forward does not prevent that.

    Given the parties calculate margin for each Transaction separately
    And a derivative "Swap" worth CZK 1,000,000 to Party B
    And a derivative "Forward" worth CZK 6,000,000 to Party A
    And Party A holds CZK 2,000,000 in cash as Margin for group "Swap"
    When the rights to a return are determined
    Then Party A must return an excess of CZK 2,000,000 to Party B for group "Swap"

  @id:minimum-on-the-excess @limb:excess-minimum @reading:excess-basis
  Scenario: The minimum is tested on the excess and not on all the Margin held
    The gross excess of 400,000 is below the minimum. Net, no cover is required, so all
    5,400,000 comes back.

    Given a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds CZK 5,400,000 in cash as Margin
    When the rights to a return are determined
    Then on the "gross" reading, no Margin need be returned
    But on the "net" reading, Party A must return an excess of CZK 5,400,000 to Party B
