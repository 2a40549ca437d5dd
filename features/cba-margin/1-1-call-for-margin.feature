@clause:1(1)
Feature: The call for Margin
  The party that an exposure favours is the Recipient. It may call on the other party, the
  Provider, for enough Margin to cover that exposure.

  Background:
    Given an agreement in CZK

  @id:party-a-calls @limb:right-to-call
  Scenario: Party A is the Recipient where the exposure favours it
    Party B would owe 5,000,000 on a close-out and has given no Margin, so it must provide
    5,000,000.

    Given a derivative worth CZK 5,000,000 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 5,000,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 5,000,000 in favour of Party A
    And Party B must transfer CZK 5,000,000 to Party A

  @id:party-b-calls @limb:right-to-call
  Scenario: Party B is the Recipient where the exposure favours it
    Party A would owe 3,000,000 on a close-out and has given no Margin, so it must provide
    3,000,000.

    Given a derivative worth CZK 3,000,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 3,000,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 3,000,000 in favour of Party B
    And Party A must transfer CZK 3,000,000 to Party B

  @id:fully-covered @limb:right-to-call
  Scenario: An exposure that is exactly covered gives no call
    The derivative's 5,000,000 less Margin of 5,000,000 leaves nothing.

    Given a derivative worth CZK 5,000,000 to Party A
    And Party A holds CZK 5,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is zero
    And the Adjusted Net Exposure is zero
    And no Margin is due

  @id:not-rounded @limb:right-to-call
  Scenario: A call is not rounded to a multiple
    The annex has no rounding amount. 1,234,567.89 less Margin of 1,000,000 is called as
    234,567.89.

    Given a derivative worth CZK 1,234,567.89 to Party A
    And Party A holds CZK 1,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 234,567.89 in favour of Party A
    And Party B must transfer CZK 234,567.89 to Party A

  @id:too-much-margin @limb:exposure-from-margin
  Scenario: A party that has given too much Margin becomes the Recipient
    Party A holds 5,000,000 against a derivative now worth 3,000,000. The other 2,000,000 is an
    exposure in Party B's favour.

    Given a derivative worth CZK 3,000,000 to Party A
    And Party A holds CZK 5,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 2,000,000 in favour of Party B
    And Party A must transfer CZK 2,000,000 to Party B

  @id:margin-alone @limb:exposure-from-margin
  Scenario: Margin with no Transaction behind it is itself an exposure
    No repo is left, but Party B still holds 800,000 given for the repos. Party A may call for
    all of it.

    Given Party B holds CZK 800,000 in cash as Margin for the repos
    When margin is calculated
    Then the Net Exposure for the repos is CZK 800,000 in favour of Party A
    And Party B must transfer CZK 800,000 to Party A for the repos

  @id:cash-at-face-amount @limb:cash-market-value @limb:cover
  Scenario: Koruna cash is worth its face amount
    No Valuation Percentage is agreed, so 2,000,000 in cash meets a call for 2,000,000.

    Given Party A has called for CZK 2,000,000
    And the other party offers CZK 2,000,000 in cash
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 2,000,000
    And it is worth CZK 2,000,000 after Valuation Percentages
    And the delivery is enough
    And the delivery is acceptable

  @id:foreign-cash-converted @limb:cash-market-value @limb:cover
  Scenario: Other cash is worth its face amount in koruna
    EUR 80,000 at 25 is 2,000,000, which meets the call.

    Given cash in EUR is eligible
    And EUR 1 is worth CZK 25
    And Party B has called for CZK 2,000,000
    And the other party offers EUR 80,000 in cash
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 2,000,000
    And it is worth CZK 2,000,000 after Valuation Percentages
    And the delivery is enough
    And the delivery is acceptable

  @id:cover-after-percentage @limb:cover
  Scenario: Securities cover a call at Market Value times the Valuation Percentage
    200 bonds at 10,000 are worth 2,000,000. At 90% they count for 1,800,000, exactly the amount
    called.

    Given "Vltava bond" is eligible at a Valuation Percentage of 90%
    And "Vltava bond" is priced at CZK 10,000
    And Party A has called for CZK 1,800,000
    And the other party offers 200 of "Vltava bond"
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 2,000,000
    And it is worth CZK 1,800,000 after Valuation Percentages
    And the delivery is enough
    And the delivery is acceptable

  @id:cover-by-several-items @limb:cover @limb:cash-market-value
  Scenario: Each item in a delivery takes its own Valuation Percentage
    EUR 40,000 at 25 is 1,000,000 and counts for 950,000. The bonds are EUR 80,000 at 100 per
    100, or 2,000,000, and count for 1,800,000. Together they give the 2,750,000 called.

    Given cash in EUR is eligible at a Valuation Percentage of 95%
    And "Vltava bond" is eligible at a Valuation Percentage of 90%
    And EUR 1 is worth CZK 25
    And "Vltava bond" is priced at EUR 100 per 100
    And Party B has called for CZK 2,750,000
    And the other party offers EUR 40,000 in cash
    And the other party offers 80,000 of "Vltava bond"
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 3,000,000
    And it is worth CZK 2,750,000 after Valuation Percentages
    And the delivery is enough
    And the delivery is acceptable

  @id:surplus-shares-with-cash @limb:cover @reading:surplus-ineligible
  Scenario: Party B offers enough cash, and adds shares that are not eligible
    The 2,000,000 in cash covers the call for 2,000,000 by itself. The shares, worth 100,000, are
    not eligible. They either spoil the delivery or are simply left out of account.

    Given "Morava share" is priced at CZK 1,000
    And Party A has called for CZK 2,000,000
    And the other party offers CZK 2,000,000 in cash
    And the other party offers 100 of "Morava share"
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 2,000,000
    And the delivery is enough
    And on the "spoils" reading, the delivery is not acceptable
    But on the "disregarded" reading, the delivery is acceptable

  @id:surplus-shares-with-bonds @limb:cover @reading:surplus-ineligible
  Scenario: Party A offers enough eligible bonds, and adds shares that are not eligible
    120 bonds at 10,000 are worth 1,200,000, which is more than the 1,000,000 called. The shares,
    worth 300,000, are not eligible and add nothing. The options differ on whether Party B may
    refuse.

    Given "Vltava bond" is eligible
    And "Vltava bond" is priced at CZK 10,000
    And "Morava share" is priced at CZK 1,000
    And Party B has called for CZK 1,000,000
    And the other party offers 300 of "Morava share"
    And the other party offers 120 of "Vltava bond"
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 1,200,000
    And the delivery is enough
    And on the "spoils" reading, the delivery is not acceptable
    But on the "disregarded" reading, the delivery is acceptable

  @id:oral-call-in-the-morning @limb:form-of-call @limb:next-business-day
  Scenario: A call by telephone starts the clock
    The annex allows a call to be oral. This one is received before 11:00 on Monday, so it must be
    met on Tuesday.

    Given Business Days follow the CZ calendar
    And the call is made orally
    When a call is received at 09:30 Prague time on Monday 2 March 2026
    Then the transfer is due by Tuesday 3 March 2026

  @id:oral-call-in-the-afternoon @limb:form-of-call @limb:second-business-day
  Scenario: An oral call needs no written confirmation
    The call is received by word of mouth on Thursday afternoon, and nothing follows in writing.
    Friday is the first Business Day after it, so it must be met on Monday, the second.

    Given Business Days follow the CZ calendar
    And the call is made orally
    When a call is received at 15:00 Prague time on Thursday 5 March 2026
    Then the transfer is due by Monday 9 March 2026
